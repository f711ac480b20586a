package dev.crcsmith.xmodem;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crcsmith.serial.Line;
import dev.crcsmith.serial.SerialLine;
import dev.crcsmith.testing.Mutations;
import dev.crcsmith.testing.Outside;
import dev.crcsmith.testing.Pty;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Files go both ways with the real sx and rx. */
@Execution(ExecutionMode.CONCURRENT)
class LrzszTest {
  private static final byte PAD = 0x1A;

  @TempDir Path folder;

  static Stream<Arguments> transfers() {
    return Stream.of("sx", "sx -k", "rx", "rx -c")
        .flatMap(
            peer ->
                Stream.of(0, 128, 1001, 270_000)
                    .flatMap(
                        size -> Stream.of(false, true).map(pty -> Arguments.of(peer, size, pty))));
  }

  @ParameterizedTest
  @MethodSource("transfers")
  void arrivesWhole(String peer, int size, boolean overPty) throws Exception {
    byte[] data = Mutations.randomBytes(new Random(size), size);
    if (size == 1001) {
      Arrays.fill(data, 998, size, PAD);
    }
    boolean theySend = peer.startsWith("sx");
    Path theirs = folder.resolve("theirs");
    Path ours = folder.resolve("ours");
    Files.write(theySend ? theirs : ours, data);
    String command =
        Outside.program(peer.substring(0, 2)) + peer.substring(2) + " -q theirs && touch succeeded";
    if (overPty) {
      try (Pty pty = Pty.running(folder, command);
          Line line = SerialLine.open(pty.port(), 115_200)) {
        transfer(line, theySend, ours, pty.farSide());
      }
    } else {
      Process process =
          new ProcessBuilder("sh", "-c", command)
              .directory(folder.toFile())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try (Line line = Line.of(process.getInputStream(), process.getOutputStream())) {
        transfer(line, theySend, ours, process);
      } finally {
        process.destroy();
      }
    }
    byte[] padded = Arrays.copyOf(data, (size + 127) / 128 * 128);
    Arrays.fill(padded, size, padded.length, PAD);
    assertThat(folder.resolve("succeeded")).exists();
    assertThat(Files.readAllBytes(theySend ? ours : theirs)).isEqualTo(padded);
  }

  private static void transfer(Line line, boolean receive, Path file, Process peer)
      throws Exception {
    Xmodem xmodem = new Xmodem().with1k(true);
    if (receive) {
      xmodem.receive(line, file);
    } else {
      xmodem.send(line, new ByteArrayInputStream(Files.readAllBytes(file)));
    }
    assertThat(peer.waitFor(30, TimeUnit.SECONDS)).isTrue();
  }
}
