package dev.crcsmith.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Checks that all contestants agree, measures them, and writes the tables and the chart. */
public final class Comparison {
  private static final String USAGE =
      """
      Usage: java -jar benchmarks.jar FOLDER [MODEL...]
      Writes jdk<release>.md and jdk<release>.svg to FOLDER. With models, measures only those
      and draws no chart. Models:""";

  private static final int ROUNDS = 3;

  private Comparison() {}

  public static void main(String[] arguments) throws IOException {
    List<String> names = Stream.of(arguments).skip(1).toList();
    List<Subject> subjects =
        Stream.of(Subject.values())
            .filter(s -> names.isEmpty() || names.contains(s.name()))
            .toList();
    if (arguments.length == 0 || arguments[0].startsWith("-") || subjects.size() < names.size()) {
      System.err.println(USAGE + " " + Arrays.toString(Subject.values()));
      System.exit(2);
    }
    subjects.forEach(Comparison::requireAgreement);
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    int release = Runtime.version().feature();
    Measurements measured = new Measurements();
    Report report = new Report(measured, subjects);
    for (int round = 0; round < ROUNDS; round++) {
      measured.startRound();
      Files.writeString(folder.resolve("jdk" + release + ".md"), report.page());
      if (names.isEmpty()) {
        Files.writeString(
            folder.resolve("jdk" + release + ".svg"),
            Chart.draw(
                measured, "GB/s by input length: one thread, JDK " + release + ", no JVM flags"));
      }
    }
  }

  /** Throws unless every contestant gives the same CRC, at a length for each kernel. */
  static void requireAgreement(Subject subject) {
    for (int size : List.of(1, 32, 4099, 100_003)) {
      Point reference = new Point(subject, Contestant.SNKSOFT, size);
      for (Contestant contestant : Contestant.values()) {
        Point point = reference.by(contestant);
        if (point.exists() && point.value() != reference.value()) {
          throw new IllegalStateException(point + " disagrees with snksoft");
        }
      }
    }
  }
}
