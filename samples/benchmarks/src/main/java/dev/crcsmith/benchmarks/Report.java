package dev.crcsmith.benchmarks;

import static dev.crcsmith.benchmarks.Point.KIB;
import static dev.crcsmith.benchmarks.Point.MIB;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables of the comparison, in Markdown. A ratio below its target is in bold. */
final class Report {
  static final List<Integer> SIZES =
      List.of(1, 3, 8, 32, 256, KIB, 4 * KIB, 16 * KIB, 64 * KIB, MIB, 64 * MIB);

  /** Where it is false, the Vector API contestant would only measure the plain fold again. */
  private static final boolean VECTORS =
      Integer.parseInt(
              ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                  .getVMOption("MaxVectorSize")
                  .getValue())
          >= 64;

  private final Measurements measured;
  private final List<Subject> subjects;

  Report(Measurements measured, List<Subject> subjects) {
    this.measured = measured;
    this.subjects = subjects;
  }

  /** The whole page. Writing it takes every measurement that the round still lacks. */
  String page() {
    return "# Measurements on JDK "
        + System.getProperty("java.version")
        + "\n\nWritten by the comparison that [Performance](../performance.md) describes."
        + " A ratio in bold is below its target.\n"
        + (VECTORS
            ? ""
            : "This JVM has no 512-bit vectors, so the Vector API kernel is left out.\n")
        + targets()
        + intrinsics()
        + sizes()
        + kernels()
        + frames();
  }

  private String targets() {
    List<List<String>> rows = new ArrayList<>();
    Point jdk = new Point(Subject.ZIP, Contestant.JDK, MIB);
    for (Subject subject : subjects.stream().filter(s -> !s.hasJdkPolynomial()).toList()) {
      Point large = new Point(subject, Contestant.COMPUTE, MIB);
      rows.add(
          List.of(
              subject.title,
              speed(large),
              ratio(large, large.by(Contestant.SNKSOFT), byWidth(subject, 50, 40, 25)),
              overSnksoft(subject, 4 * KIB, byWidth(subject, 25, 8, 6)),
              overSnksoft(subject, 32, 4),
              ratio(large, jdk, 0),
              VECTORS
                  ? ratio(large.by(Contestant.VECTOR), jdk, byWidth(subject, 0.65, 0.45, 0.45))
                  : "",
              ratio(large.by(Contestant.STREAM), large, 0.7),
              ratio(large.by(Contestant.DIRECT), large, 0.7),
              ratio(large.by(Contestant.PEEKING), large.by(Contestant.TABLE), 1)));
    }
    return table(
        "Any polynomial",
        "Model | 1 MiB, GB/s | 1 MiB ÷ snksoft | 4 KiB ÷ snksoft | 32 B ÷ snksoft | 1 MiB ÷ JDK | Vector API ÷ JDK"
            + " | Stream ÷ one-shot | Direct ÷ one-shot | Peeking ÷ table",
        rows);
  }

  private String intrinsics() {
    List<List<String>> rows = new ArrayList<>();
    for (Subject subject : subjects.stream().filter(Subject::hasJdkPolynomial).toList()) {
      List<String> row = new ArrayList<>(List.of(subject.title));
      Subject jdk = subject == Subject.ISCSI ? subject : Subject.ZIP;
      for (int size : List.of(4 * KIB, 64 * KIB, MIB)) {
        row.add(
            ratio(
                new Point(subject, Contestant.COMPUTE, size),
                new Point(jdk, Contestant.JDK, size),
                0.9));
      }
      Point large = new Point(subject, Contestant.COMPUTE, MIB);
      row.add(ratio(large.by(Contestant.STREAM), large, 0.7));
      row.add(ratio(large.by(Contestant.DIRECT), large, 0.7));
      rows.add(row);
    }
    return table(
        "The JDK's polynomials",
        "Model | 4 KiB ÷ JDK | 64 KiB ÷ JDK | 1 MiB ÷ JDK | Stream ÷ one-shot | Direct ÷ one-shot",
        rows);
  }

  private String sizes() {
    StringBuilder tables = new StringBuilder();
    for (Subject subject :
        subjects.stream().filter(s -> new Point(s, Contestant.PEER, 0).exists()).toList()) {
      List<List<String>> rows = new ArrayList<>();
      for (int size : SIZES) {
        Point point = new Point(subject, Contestant.COMPUTE, size);
        rows.add(
            List.of(
                Point.label(size),
                speed(point),
                ratio(point, point.by(Contestant.TABLE), 0.9),
                ratio(point, point.by(Contestant.PEER), 0.9),
                !VECTORS || subject.hasJdkPolynomial() || size < 4 * KIB
                    ? ""
                    : speed(point.by(Contestant.VECTOR)),
                Long.toString(Math.round(measured.allocation(point)))));
      }
      String peer = subject == Subject.XZ ? "xz-java" : "commons-codec";
      tables.append(
          table(
              subject.title + " by length",
              "Length | GB/s | ÷ computeTable | ÷ "
                  + peer
                  + " | Vector API, GB/s | Bytes allocated",
              rows));
    }
    return tables.toString();
  }

  private String kernels() {
    List<List<String>> rows = new ArrayList<>();
    for (Subject subject :
        subjects.stream().filter(List.of(Subject.XMODEM, Subject.NVME)::contains).toList()) {
      Stream<String> speeds =
          Stream.of(Contestant.BITWISE, Contestant.TABLE, Contestant.SNKSOFT, Contestant.COMPUTE)
              .map(contestant -> speed(new Point(subject, contestant, MIB)));
      rows.add(Stream.concat(Stream.of(subject.title), speeds).toList());
    }
    return table(
        "Kernels on 1 MiB, GB/s",
        "Model | computeBitwise | computeTable | snksoft | compute",
        rows);
  }

  private String frames() {
    List<List<String>> rows = new ArrayList<>();
    for (int payload : List.of(0, 12, 32)) {
      rows.add(List.of(payload + " B", marked(measured.frames(payload) / 1e6, 10)));
    }
    return table("nRF24 frames decoded and checked", "Payload | Millions a second", rows);
  }

  private static String marked(double value, double target) {
    return value < target ? "**" + number(value) + "**" : number(value);
  }

  private static double byWidth(Subject subject, double upTo24, double at32, double at64) {
    return subject.width <= 24 ? upTo24 : subject.width == 32 ? at32 : at64;
  }

  private String overSnksoft(Subject subject, int size, double target) {
    Point point = new Point(subject, Contestant.COMPUTE, size);
    return ratio(point, point.by(Contestant.SNKSOFT), target);
  }

  private String speed(Point point) {
    return number(measured.speed(point));
  }

  private String ratio(Point point, Point rival, double target) {
    return marked(measured.speed(point) / measured.speed(rival), target);
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%." + (value < 1 ? 2 : value < 100 ? 1 : 0) + "f", value);
  }

  /** Leaves out a column that has nothing in it. */
  static String table(String title, String header, List<List<String>> rows) {
    if (rows.isEmpty()) {
      return "";
    }
    List<Integer> columns =
        IntStream.range(0, rows.get(0).size())
            .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
            .boxed()
            .toList();
    Function<List<String>, String> line =
        row -> columns.stream().map(row::get).collect(Collectors.joining(" | ", "| ", " |\n"));
    return "\n## "
        + title
        + "\n\n"
        + line.apply(List.of(header.split(" \\| ")))
        + "|---|"
        + "--:|".repeat(columns.size() - 1)
        + "\n"
        + rows.stream().map(line).collect(Collectors.joining());
  }
}
