package dev.crcsmith.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crcsmith.testing.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Classes with the Vector API kernel are right on every JVM, and use it only where it is real. */
class VectorIT {
  private static final String MODULE = "--add-modules=jdk.incubator.vector";

  @TempDir static Path folder;
  private static Project project;

  @BeforeAll
  static void compile() throws Exception {
    project =
        new Project(folder)
            .with("Subjects.java", Subject.source(Subject.everyKind()))
            .with(
                "Probe.java",
                """
                @dev.crcsmith.Crc("CRC-24/BLE")
                public class Probe {
                  public static void main(String[] arguments) throws Exception {
                    var usable = Class.forName("ProbeCrc$Vectors").getDeclaredField("USABLE");
                    System.out.print(usable.get(null));
                  }
                }
                """);
    project.javac(17, MODULE, "-Acrcsmith.vector=true").succeeded();
  }

  @ParameterizedTest
  @CsvSource({
    "17, '', false",
    "17, " + MODULE + ", true",
    "17, " + MODULE + " -XX:UseAVX=2, true",
    "17, " + MODULE + " -XX:UseAVX=0, true",
    "17, " + MODULE + " -XX:MaxVectorSize=8, false",
    "25, " + MODULE + ", true"
  })
  void conforms(int jdk, String options, boolean usesVectors) throws Exception {
    // Other processors have no UseAVX.
    String flags = "-XX:+IgnoreUnrecognizedVMOptions " + options;
    project.conforms(jdk, flags.split(" "));
    assertThat(project.run(jdk, (flags.strip() + " Probe").split(" ")))
        .isEqualTo(Boolean.toString(usesVectors));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Xint", "-XX:TieredStopAtLevel=1"})
  void staysOffWithoutTheOptimisingCompiler(String flag) throws Exception {
    assertThat(project.run(17, MODULE, flag, "Probe")).isEqualTo("false");
  }

  @ParameterizedTest
  @CsvSource({"true, --add-modules jdk.incubator.vector", "yes, must be true or false"})
  void aBadOptionSaysWhatToDo(String value, String advice, @TempDir Path other) throws Exception {
    Run run =
        new Project(other)
            .with("A.java", "@dev.crcsmith.Crc(\"CRC-8\") class A {}")
            .javac(17, "-Acrcsmith.vector=" + value);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains(advice);
  }
}
