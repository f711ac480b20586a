package dev.crcsmith.xmodem;

import static dev.crcsmith.xmodem.ScriptedLine.SILENCE;
import static dev.crcsmith.xmodem.ScriptedLine.say;
import static dev.crcsmith.xmodem.Wire.ACK;
import static dev.crcsmith.xmodem.Wire.CAN;
import static dev.crcsmith.xmodem.Wire.NAK;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crcsmith.testing.Mutations;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * In what the line heard, {@code 128#1} is block 1 with a CRC, and {@code 128+1} with a checksum.
 */
class SenderTest {
  private static final Xmodem XMODEM =
      new Xmodem().withTimeout(Duration.ofMillis(200)).withTries(3);

  private static String send(Xmodem xmodem, int size, int[]... turns) throws IOException {
    ScriptedLine line = new ScriptedLine(turns);
    xmodem.send(line, new ByteArrayInputStream(new byte[size]));
    return String.join(" ", line.heard);
  }

  @Test
  void anEmptyFileIsOnlyItsEnd() throws IOException {
    assertThat(send(XMODEM, 0, say('C'), say(ACK))).isEqualTo("EOT");
  }

  @Test
  void aNakedEndIsRepeatedAndNeverAnsweredWithData() throws IOException {
    assertThat(send(XMODEM, 5, say('C'), say(ACK), say(NAK), say(ACK))).isEqualTo("128#1 EOT EOT");
  }

  @Test
  void aReceiverThatWantsChecksumsGetsSmallBlocks() throws IOException {
    int[][] turns =
        Stream.concat(Stream.of(say(NAK)), Stream.generate(() -> say(ACK)).limit(9))
            .toArray(int[][]::new);
    assertThat(send(XMODEM.with1k(true), 1024, turns))
        .startsWith("128+1 128+2")
        .endsWith("128+8 EOT");
  }

  @Test
  void aBootLoadersTextIsNoRequest() throws IOException {
    int[] text = say("CPU: Cortex\r\n".getBytes(US_ASCII));
    int[] first = IntStream.concat(IntStream.of(text), IntStream.of(SILENCE, NAK)).toArray();
    assertThat(send(XMODEM, 5, first, say(ACK), say(ACK))).isEqualTo("128+1 EOT");
  }

  @Test
  void retriesAfterARepeatedRequestANakOrALostAck() throws IOException {
    assertThat(
            send(
                XMODEM, 300, say('C'), say('C'), say(ACK), say(NAK), say(ACK), say(), say(ACK),
                say(ACK)))
        .isEqualTo("128#1 128#1 128#2 128#2 128#3 128#3 EOT");
  }

  @Test
  void aRepeatedAckIsNotTakenForTheNextBlocks() throws IOException {
    assertThat(send(XMODEM, 200, say('C'), say(ACK, ACK), say(NAK), say(ACK), say(ACK)))
        .isEqualTo("128#1 128#2 128#2 EOT");
  }

  @Test
  void twoCansCancelAndOneDoesNot() throws IOException {
    assertThat(send(XMODEM, 5, say('C'), say(CAN, ACK), say(ACK))).isEqualTo("128#1 EOT");
    assertThatThrownBy(() -> send(XMODEM, 5, say('C'), say(CAN, CAN)))
        .isInstanceOf(XmodemException.class)
        .hasMessageContaining("cancelled");
  }

  @Test
  void givesUpAndCancels() {
    ScriptedLine line = new ScriptedLine(say('C'));
    assertThatThrownBy(() -> XMODEM.send(line, new ByteArrayInputStream(new byte[5])))
        .hasMessageContaining("block 1 in 3 tries");
    assertThat(line.heard).containsExactly("128#1", "128#1", "128#1", "CAN");
  }

  @Test
  void losesNoBytesWhereTheBlockSizeChanges() throws IOException {
    byte[] data = Mutations.randomBytes(new Random(1), 1024 + 256);
    ScriptedLine line = new ScriptedLine(say('C'), say(ACK), say(ACK), say(ACK), say(ACK));
    List<Long> progress = new ArrayList<>();
    XMODEM.with1k(true).withProgress(progress::add).send(line, new ByteArrayInputStream(data));
    assertThat(line.heard).containsExactly("1024#1", "128#2", "128#3", "EOT");
    assertThat(line.payload.toByteArray()).isEqualTo(data);
    assertThat(progress).containsExactly(1024L, 1152L, 1280L);
  }
}
