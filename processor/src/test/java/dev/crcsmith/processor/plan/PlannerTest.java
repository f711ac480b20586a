package dev.crcsmith.processor.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crcsmith.Crc;
import dev.crcsmith.processor.model.Bytes;
import dev.crcsmith.processor.model.Catalogue;
import dev.crcsmith.processor.model.Model;
import dev.crcsmith.processor.model.Spec;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlannerTest {
  private static final int BLOCK = 8;

  private final Planner planner = new Planner(Platform.JAVA_9);

  private Stream<Plan.BlockFold> blockFold(Model model) {
    return planner
        .plan(new Spec(model, Bytes.EMPTY, 0, false, Crc.Strategy.FASTEST))
        .folds()
        .map(Plan.Folds::blocks)
        .stream();
  }

  @Test
  void partsTheFarthestTapsWhenTheyAreAdjacent() {
    Model model = new Model(64, 0xF09B04B38DD7AEE5L, 0, false, false, 0);
    Plan.BlockFold fold = blockFold(model).findFirst().orElseThrow();
    assertThat(fold.multiple().gaps()).startsWith(189, 188, 126);
    assertThat(fold.farTaps()).startsWith(189 * BLOCK, 126 * BLOCK, 188 * BLOCK);
    assertThat(fold.depth()).isEqualTo(189 * BLOCK);
  }

  @Test
  void noCatalogueLoopStartsWithAdjacentTaps() {
    List<List<Integer>> loops =
        Catalogue.entries().stream()
            .flatMap(entry -> blockFold(entry.model()))
            .flatMap(fold -> Stream.of(fold.farTaps(), fold.nearTaps()))
            .filter(taps -> taps.size() > 1)
            .toList();
    assertThat(loops).isNotEmpty().noneMatch(taps -> Math.abs(taps.get(0) - taps.get(1)) == BLOCK);
  }
}
