package dev.crcsmith.processor.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crcsmith.processor.model.Bits;
import dev.crcsmith.processor.model.Catalogue;
import dev.crcsmith.processor.model.Polynomial;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MultipleSearchTest {
  @ParameterizedTest
  @EnumSource(FoldKind.class)
  void everyCataloguePolynomialHasAStoredMultiple(FoldKind kind) {
    Map<Polynomial, Multiple> stored = StoredMultiples.read(kind);
    for (Catalogue.Entry entry : Catalogue.entries()) {
      Polynomial polynomial = entry.model().polynomial();
      assertUsable(stored.get(polynomial), polynomial, kind);
    }
  }

  @ParameterizedTest
  @EnumSource(FoldKind.class)
  void theSearchFindsTheStoredMultiplesAgain(FoldKind kind) {
    for (Polynomial polynomial :
        List.of(new Polynomial(8, 7), new Polynomial(16, 0x1021), new Polynomial(24, 0x65B))) {
      assertThat(StoredMultiples.search(polynomial, kind))
          .isEqualTo(StoredMultiples.read(kind).get(polynomial));
    }
  }

  @Property(seed = "2", tries = 30)
  void findsAMultipleOfAnyPolynomial(
      @ForAll @IntRange(min = 1, max = 34) int width, @ForAll long low, @ForAll FoldKind kind) {
    Polynomial polynomial = new Polynomial(width, (low & Bits.mask(width)) | 1);
    assertUsable(MultipleSearch.find(polynomial, kind, false), polynomial, kind);
  }

  @Property(seed = "3", tries = 60)
  void theVectorFoldFitsTheRegisters(
      @ForAll @IntRange(min = 1, max = 64) int width, @ForAll long low) {
    Polynomial polynomial = new Polynomial(width, (low & Bits.mask(width)) | 1);
    VectorFold fold = VectorFold.find(polynomial);
    assertThat(fold.multiple().isMultipleOf(polynomial)).isTrue();
    assertThat(fold.multiple().smallestGap()).isGreaterThanOrEqualTo(fold.parts());
    assertThat(fold.depth()).isLessThanOrEqualTo(26);
  }

  private static void assertUsable(Multiple multiple, Polynomial polynomial, FoldKind kind) {
    assertThat(multiple.isMultipleOf(polynomial)).isTrue();
    assertThat(multiple.smallestGap()).isGreaterThanOrEqualTo(kind.minGap);
    assertThat(multiple.degree()).isLessThanOrEqualTo(kind.maxDegree);
  }
}
