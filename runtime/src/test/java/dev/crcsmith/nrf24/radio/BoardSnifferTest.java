package dev.crcsmith.nrf24.radio;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crcsmith.capture.Status;
import dev.crcsmith.nrf24.Address;
import dev.crcsmith.nrf24.EsbFormat;
import dev.crcsmith.serial.Line;
import dev.crcsmith.serial.SerialLine;
import dev.crcsmith.testing.Mutations;
import dev.crcsmith.testing.Pty;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BoardSnifferTest {
  private static final HexFormat HEX = HexFormat.of();
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final EsbFormat FORMAT = EsbFormat.dynamic(5, 2);
  private static final Network NETWORK =
      new Network(5, DataRate.KBPS_250, Address.parse("F0F0F0"), FORMAT);

  /** A real board's default, and what ours must look like. */
  private static final byte[] DEFAULT = HEX.parseHex("4E4C00050400FCE1A8A80000000220");

  private static final byte[] OURS = HEX.parseHex("4E050205030000F0F0F00000000220");

  private static byte[] packet(int micros, int lost, byte... payload) {
    byte[] bits = FORMAT.encode(FORMAT.frame(Address.parse("F0F0F0F0E1"), 0, false, payload));
    return ByteBuffer.allocate(6 + bits.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put((byte) (5 + bits.length))
        .putInt(micros)
        .put((byte) lost)
        .put(bits)
        .array();
  }

  private static byte[] join(byte[]... pieces) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Stream.of(pieces).forEach(all::writeBytes);
    return all.toByteArray();
  }

  private static void say(Pty pty, byte[]... pieces) throws IOException {
    pty.farSide().getOutputStream().write(join(pieces));
    pty.farSide().getOutputStream().flush();
  }

  @Test
  void followsABoardThroughNoiseAWrapAResetAndUnplugging(@TempDir Path folder) throws Exception {
    try (Pty pty = Pty.piped(folder)) {
      SerialLine line = SerialLine.open(pty.port(), 115_200);
      line.resetDevice();
      FutureTask<Sniffer> opening = new FutureTask<>(() -> Sniffer.withBoard(line, NETWORK));
      new Thread(opening).start();
      say(pty, "boot".getBytes(US_ASCII), DEFAULT);
      assertThat(pty.farSide().getInputStream().readNBytes(15)).isEqualTo(OURS);
      say(pty, OURS);
      try (Sniffer sniffer = opening.get()) {
        byte[] cutShort = Arrays.copyOf(packet(0x60, 0, new byte[8]), 16);
        say(
            pty,
            packet(-0x100, 0, (byte) 1),
            Mutations.randomBytes(new Random(1), 500),
            packet(0x50, 7, (byte) 2),
            cutShort,
            packet(0x70, 0, (byte) 3));
        Sighting first = sniffer.next(PATIENCE).orElseThrow();
        Sighting second = sniffer.next(PATIENCE).orElseThrow();
        assertThat(second.result()).hasToString("good F0F0F0F0E1 pid 0 02");
        assertThat(second.lostBefore()).isEqualTo(7);
        assertThat(Duration.between(first.time(), second.time()))
            .isEqualTo(Duration.ofNanos(0x150 * 1000));
        assertThat(sniffer.next(PATIENCE).orElseThrow().result().status()).isEqualTo(Status.BAD);
        assertThat(sniffer.next(PATIENCE).orElseThrow().result())
            .hasToString("good F0F0F0F0E1 pid 0 03");

        say(pty, DEFAULT, OURS, packet(5, 0, new byte[30]));
        Sighting afterReset = sniffer.next(PATIENCE).orElseThrow();
        assertThat(pty.farSide().getInputStream().readNBytes(15)).isEqualTo(OURS);
        assertThat(afterReset.result().reason()).startsWith("truncated");
        assertThat(afterReset.time()).isBetween(second.time(), second.time().plusSeconds(60));

        pty.farSide().destroy();
        assertThatThrownBy(() -> sniffer.next(PATIENCE))
            .isInstanceOf(EOFException.class)
            .hasMessageContaining("unplugged");
      }
    }
  }

  @Test
  void theClockSurvivesACorruptStampAndALongSilence() {
    BoardClock clock = new BoardClock();
    Instant start = Instant.parse("2030-01-01T00:00:00Z");
    clock.timeOf(1_000_000, start);
    clock.timeOf(0x7000_0000, start.plusSeconds(1));
    assertThat(clock.timeOf(3_000_000, start.plusSeconds(2))).isEqualTo(start.plusSeconds(2));
    assertThat(clock.timeOf(4_000_000, start.plusSeconds(3))).isEqualTo(start.plusSeconds(3));
    Instant later = start.plusSeconds(10_000);
    assertThat(clock.timeOf((int) 10_001_000_000L, later.plusMillis(40))).isEqualTo(later);
  }

  @Property(seed = "9", tries = 300)
  void aWholeRecordIsFoundAfterAnyDamage(@ForAll long seed) throws Exception {
    byte[] damaged = Mutations.of(join(packet(1, 0, new byte[20]), DEFAULT, packet(2, 0)), seed);
    byte[] stream = join(OURS, damaged, packet(3, 0, (byte) 0x42), new byte[64]);
    List<String> seen = new ArrayList<>();
    try (Sniffer sniffer =
        Sniffer.withBoard(
            Line.of(new ByteArrayInputStream(stream), new ByteArrayOutputStream()), NETWORK)) {
      assertThatThrownBy(
              () -> {
                while (seen.size() < stream.length) {
                  seen.add(sniffer.next(PATIENCE).orElseThrow().result().toString());
                }
              })
          .isInstanceOf(EOFException.class);
    }
    assertThat(seen).endsWith("good F0F0F0F0E1 pid 0 42");
  }
}
