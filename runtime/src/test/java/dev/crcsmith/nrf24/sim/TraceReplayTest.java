package dev.crcsmith.nrf24.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crcsmith.nrf24.radio.Wiring;
import dev.crcsmith.testing.Outside;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * Replays what two real chips were sent, at the recorded times, and expects every byte they
 * returned.
 */
class TraceReplayTest {
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  /** The real IRQ pin follows its frame by about 6 µs, and the trace's own clock adds some. */
  private static final long IRQ_TOLERANCE = 15_000;

  @Test
  void twoSimulatedChipsAnswerAsTheRealOnesDid() throws Exception {
    Air air = new Air(0);
    Map<String, SimulatedChip> chips = Map.of("ptx", air.newChip(), "prx", air.newChip());
    air.sleep(100_000_000);
    // The sender did not start from reset: it was powered up.
    chips.get("ptx").transfer((byte) 0x20, (byte) 0x0A);
    Wiring.InterruptPin irq = chips.get("prx").irq().orElseThrow();
    List<String> expected = new ArrayList<>();
    List<String> actual = new ArrayList<>();
    for (Map<String, String> row : Outside.table("nrf24-spi-trace.tsv")) {
      SimulatedChip chip = chips.get(row.get("chip"));
      long start = nanos(row.get("start_us"));
      if (row.get("meaning").startsWith("IRQ")) {
        boolean falls = row.get("meaning").endsWith("low");
        for (long offset : new long[] {falls ? -IRQ_TOLERANCE : -100_000, 0}) {
          air.schedule(
              start + offset,
              () -> {
                expected.add(row + " " + offset + " " + (falls == (offset == 0)));
                actual.add(row + " " + offset + " " + isLow(irq));
              });
        }
        continue;
      }
      byte[] mosi = HEX.parseHex(row.get("mosi"));
      // A payload counts once it is all in; anything else answers from its first byte.
      air.schedule(
          row.get("meaning").equals("W_TX_PAYLOAD") ? nanos(row.get("end_us")) : start,
          () -> {
            expected.add(row + " " + row.get("miso"));
            actual.add(row + " " + HEX.formatHex(chip.transfer(mosi)));
          });
    }
    // CE was not recorded. Each chip gets it once it is set up.
    air.schedule(1_500_000, () -> chips.get("prx").setChipEnable(true));
    air.schedule(9_000_000, () -> chips.get("ptx").setChipEnable(true));
    air.sleep(200_000_000);
    assertThat(actual).hasSizeGreaterThan(122).isEqualTo(expected);
  }

  private static long nanos(String micros) {
    return Math.round(1000 * Double.parseDouble(micros));
  }

  private static boolean isLow(Wiring.InterruptPin pin) {
    try {
      return pin.awaitLow(0);
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
