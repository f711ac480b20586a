package dev.crcsmith.nrf24.radio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crcsmith.capture.Status;
import dev.crcsmith.nrf24.Address;
import dev.crcsmith.nrf24.EsbFormat;
import dev.crcsmith.nrf24.sim.Air;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkLogTest {
  private static final EsbFormat FORMAT = EsbFormat.dynamic(5, 2);
  private static final Address NODE = Address.parse("F0F0F0F001");

  private final NetworkLog log = new NetworkLog(FORMAT);

  private NetworkLog.Entry add(int millis, int pid, int... payload) {
    byte[] bytes = new byte[payload.length];
    IntStream.range(0, bytes.length).forEach(i -> bytes[i] = (byte) payload[i]);
    return log.add(
        new Sighting(
            Instant.ofEpochMilli(millis),
            FORMAT.encode(FORMAT.frame(NODE, pid, false, bytes)),
            FORMAT,
            2));
  }

  @Test
  void tellsMessagesRepeatsAcksAndGapsApart() {
    assertThat(
            List.of(
                add(0, 1, 7),
                add(2, 1, 7),
                add(4, 1, 7),
                add(5, 1),
                add(100, 2, 7),
                add(101, 2, 9, 9),
                add(200, 0, 8),
                add(300, 0, 6)))
        .map(entry -> entry.isAck() + " " + entry.retransmission() + " " + entry.missedBefore())
        .containsExactly(
            "false 0 0",
            "false 1 0",
            "false 2 0",
            "true 0 0",
            "false 0 0",
            "true 0 0",
            "false 0 1",
            "false 0 3");
    assertThat(log.totals()).containsExactly(new NetworkLog.Totals(NODE, 4, 2, 2, 0, 0, 4));
    assertThat(log.dropped()).isEqualTo(16);
  }

  @ParameterizedTest
  @CsvSource({"26, GOOD", "27, UNCHECKED"})
  void aRadioSniffsByItsRegistersAlone(int length, Status status) throws Exception {
    Air air = new Air(2);
    Nrf24 sender = Nrf24.open(air.newChip(), RadioConfig.builder().retries(2, 1000).build());
    try (Sniffer sniffer =
        Sniffer.withRadio(
            air.newChip(), new Network(76, DataRate.MBPS_1, Address.parse("F0F0F0"), FORMAT))) {
      air.sleep(1_000_000);
      assertThat(sender.send(NODE, new byte[length]).acknowledged())
          .as("a sniffer never answers")
          .isFalse();
      for (int copy = 0; copy < 3; copy++) {
        Sighting sighting = sniffer.next(Duration.ofMillis(1)).orElseThrow();
        assertThat(sighting.result().status()).isEqualTo(status);
        assertThat(log.add(sighting).retransmission()).isEqualTo(copy);
      }
    }
  }
}
