package dev.crcsmith.ble;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crcsmith.capture.Status;
import dev.crcsmith.testing.Mutations;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.OptionalInt;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BlePacketTest {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  @Test
  void matchesTheWhiteningSample() {
    BlePacket packet =
        BlePacket.advertising(
            new Header.Advertising(2, false, true, false), HEX.parseHex("A6A5A4A3A2C1010203"));
    byte[] bytes = packet.encode(BlePacket.ADVERTISING_CRC_INIT);
    assertThat(HEX.formatHex(bytes)).isEqualTo("D6BE898E4209A6A5A4A3A2C1010203ADB4EB");
    assertThat(HEX.formatHex(Whitening.apply(38, Arrays.copyOfRange(bytes, 4, bytes.length))))
        .isEqualTo("94CCE285FD7D434E1AA7ACEFCFA5");
  }

  @Test
  void matchesARealConnectionsPacket() {
    BlePacket packet =
        BlePacket.data(
            0x11223344, new Header.Data(1, true, true, false, OptionalInt.empty()), new byte[0]);
    assertThat(HEX.formatHex(packet.encode(0xAC1369))).isEqualTo("443322110D00E4D6BA");
  }

  @Property(seed = "6", tries = 300)
  void encodesDecodesAndRunsBackwards(@ForAll long seed, @ForAll @IntRange(max = 255) int length) {
    Random random = new Random(seed);
    OptionalInt cte =
        random.nextBoolean() ? OptionalInt.of(random.nextInt(256)) : OptionalInt.empty();
    Header.Data header =
        new Header.Data(
            random.nextInt(4),
            random.nextBoolean(),
            random.nextBoolean(),
            random.nextBoolean(),
            cte);
    byte[] payload = Mutations.randomBytes(random, length);
    int init = random.nextInt(1 << 24);
    BleResult result =
        BlePacket.decode(BlePacket.data(random.nextInt(), header, payload).encode(init), init);
    assertThat(result.status()).isEqualTo(Status.GOOD);
    BlePacket packet = result.packet().orElseThrow();
    assertThat(packet.header()).isEqualTo(header);
    assertThat(packet.payload()).isEqualTo(payload);
    assertThat(packet.recoverCrcInit(result.crc().orElseThrow())).isEqualTo(init);
  }
}
