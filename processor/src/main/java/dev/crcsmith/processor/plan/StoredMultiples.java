package dev.crcsmith.processor.plan;

import dev.crcsmith.processor.model.Bits;
import dev.crcsmith.processor.model.Catalogue;
import dev.crcsmith.processor.model.Polynomial;
import dev.crcsmith.processor.model.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * Multiples for the catalogue's polynomials, found by a longer search than a build should wait for.
 */
final class StoredMultiples {

  private StoredMultiples() {}

  static Map<Polynomial, Multiple> read(FoldKind kind) {
    Map<Polynomial, Multiple> multiples = new HashMap<>();
    for (List<String> row : Resources.rows(StoredMultiples.class, "multiples.txt")) {
      if (row.get(2).equals(kind.name())) {
        multiples.put(
            new Polynomial(Integer.parseInt(row.get(0)), Long.parseUnsignedLong(row.get(1), 16)),
            new Multiple(row.stream().skip(3).map(Integer::valueOf).toList()));
      }
    }
    return multiples;
  }

  static Multiple search(Polynomial polynomial, FoldKind kind) {
    return MultipleSearch.find(polynomial, kind, true);
  }

  /** Searches again, and writes the table to the file that is named. */
  public static void main(String[] arguments) throws IOException {
    Stream<String> header =
        Stream.of(
            "# Written by StoredMultiples; docs/architecture.md has the command.",
            "# width, poly, kind of fold, exponents of a multiple");
    Stream<String> rows =
        Catalogue.entries().stream()
            .map(entry -> entry.model().polynomial())
            .distinct()
            .flatMap(polynomial -> Stream.of(FoldKind.values()).map(kind -> row(polynomial, kind)));
    Files.write(Path.of(arguments[0]), Stream.concat(header, rows).toList());
  }

  private static String row(Polynomial polynomial, FoldKind kind) {
    StringJoiner row = new StringJoiner(" ");
    row.add(Integer.toString(polynomial.width()));
    row.add(Bits.digits(polynomial.low(), polynomial.width())).add(kind.name());
    search(polynomial, kind).exponents().forEach(exponent -> row.add(exponent.toString()));
    return row.toString();
  }
}
