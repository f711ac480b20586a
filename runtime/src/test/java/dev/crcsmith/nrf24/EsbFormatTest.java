package dev.crcsmith.nrf24;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crcsmith.capture.CaptureReader;
import dev.crcsmith.capture.Packet;
import dev.crcsmith.capture.PcapWriter;
import dev.crcsmith.capture.Status;
import dev.crcsmith.testing.Mutations;
import dev.crcsmith.testing.Outside;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EsbFormatTest {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final EsbFormat USUAL = EsbFormat.dynamic(5, 2);
  private static final Address NODE = Address.parse("E7E7E7E7E1");

  @Test
  void realFramesGiveTheirFieldsAndEncodeToTheSameBits() throws IOException {
    List<Map<String, String>> rows = Outside.table("esb-frames.tsv");
    assertThat(rows).hasSize(49);
    for (Map<String, String> row : rows) {
      Address address = Address.parse(row.get("address"));
      int crcBytes = Integer.parseInt(row.get("crc_bytes"));
      int length = Integer.parseInt(row.get("length"));
      EsbFormat format =
          switch (row.get("mode")) {
            case "ESB dynamic" -> EsbFormat.dynamic(address.width(), crcBytes);
            case "ESB static" -> EsbFormat.fixed(address.width(), crcBytes, length);
            default -> EsbFormat.legacy(address.width(), crcBytes, length);
          };
      byte[] raw = HEX.parseHex(row.get("raw_hex"));
      EsbFrame recorded =
          format.frame(
              address,
              Integer.parseInt(row.get("pid").replace("-", "0")),
              row.get("no_ack").equals("1"),
              HEX.parseHex(row.get("payload").replace("-", "")));
      EsbResult result = format.decode(raw);
      assertThat(result.status()).as("%s", row).isEqualTo(Status.GOOD);
      assertThat(result.frame()).contains(recorded);
      assertThat(result.crc()).hasValue(Integer.parseInt(row.get("crc"), 16));
      assertThat(format.encode(recorded)).isEqualTo(raw);
    }
  }

  @Test
  void realFifoDumpsAreDecodedFromThePrefixsCrc() throws IOException {
    List<Map<String, String>> rows = Outside.table("esb-fifo-dumps.tsv");
    assertThat(rows).hasSize(3);
    for (Map<String, String> row : rows) {
      byte[] fifo = HEX.parseHex(row.get("rx_fifo_32_bytes"));
      EsbResult result = USUAL.afterPrefix(Address.parse(row.get("matched_prefix"))).decode(fifo);
      if (row.get("verdict").equals("good")) {
        assertThat(result.status()).isEqualTo(Status.GOOD);
        byte[] again = USUAL.encode(result.frame().orElseThrow());
        assertThat(HEX.formatHex(again, 0, again.length - 1))
            .isEqualTo("E7E7E7" + HEX.formatHex(fifo, 0, again.length - 4));
      } else {
        assertThat(result.status()).isEqualTo(Status.BAD);
        assertThat(result.reason()).contains("length field 43");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"26, GOOD", "27, UNCHECKED"})
  void aFifoHoldsPayloadsOfUpTo26Bytes(int length, Status status) {
    byte[] bits = USUAL.encode(USUAL.frame(NODE, 0, false, new byte[length]));
    assertThat(
            USUAL
                .afterPrefix(Address.parse("E7E7E7"))
                .decode(Arrays.copyOfRange(bits, 3, 35))
                .status())
        .isEqualTo(status);
  }

  @Test
  void aStaticLinksEmptyAckIsGoodThoughItsLengthFieldIs51() {
    EsbFormat fixed = EsbFormat.fixed(5, 2, 10);
    EsbFrame ack = fixed.frame(NODE, 2, false, new byte[0]);
    assertThat(ack.lengthField()).isEqualTo(51);
    for (EsbFormat reader : List.of(fixed, USUAL)) {
      byte[] fifo = Mutations.randomBytes(new Random(1), 35);
      System.arraycopy(fixed.encode(ack), 0, fifo, 0, 9);
      EsbResult result = reader.decode(fifo);
      assertThat(result.status()).isEqualTo(Status.GOOD);
      assertThat(result.length()).isZero();
    }
    assertThat(USUAL.decode(fixed.encode(fixed.frame(NODE, 2, false, new byte[10]))).reason())
        .contains("static length");
  }

  private static EsbFormat randomFormat(Random random, int length) {
    int width = 3 + random.nextInt(3);
    int crcBytes = 1 + random.nextInt(2);
    return List.of(
            EsbFormat.dynamic(width, crcBytes),
            EsbFormat.fixed(width, crcBytes, length),
            EsbFormat.legacy(width, crcBytes, length))
        .get(random.nextInt(3));
  }

  private static EsbFrame randomFrame(Random random, EsbFormat format, int length) {
    Address address =
        new Address(random.nextLong() >>> (64 - 8 * format.addressWidth()), format.addressWidth());
    return format.frame(
        address, random.nextInt(4), random.nextBoolean(), Mutations.randomBytes(random, length));
  }

  @Property(seed = "1", tries = 300)
  void tellsWholeFromTruncatedFromCorrupt(
      @ForAll long seed, @ForAll @IntRange(max = 32) int length) {
    Random random = new Random(seed);
    EsbFormat format = randomFormat(random, length);
    EsbFrame frame = randomFrame(random, format, length);
    byte[] bits = format.encode(frame);
    assertThat(format.decode(bits).frame()).contains(frame);
    assertThat(format.decode(bits).status()).isEqualTo(Status.GOOD);
    int kept = random.nextInt(format.addressWidth() + 1);
    Address prefix =
        new Address(frame.address().value() >>> (8 * (format.addressWidth() - kept)), kept);
    assertThat(format.afterPrefix(prefix).decode(Arrays.copyOfRange(bits, kept, bits.length)))
        .isEqualTo(format.decode(bits));
    if (format.crcBytes() == 2) {
      assertThat(format.decode(Arrays.copyOf(bits, random.nextInt(bits.length))).reason())
          .startsWith("truncated");
      bits[random.nextInt(format.addressWidth())] ^= (byte) (1 << random.nextInt(8));
      assertThat(format.decode(bits).status()).isEqualTo(Status.BAD);
    }
  }

  @Property(seed = "2")
  void anyBytesGiveAResultAndAReason(@ForAll long seed) {
    Random random = new Random(seed);
    EsbFormat format = randomFormat(random, 9);
    EsbResult result =
        format.decode(Mutations.of(format.encode(randomFrame(random, format, 9)), seed));
    assertThat(result.reason().isEmpty()).isEqualTo(result.status() == Status.GOOD);
  }

  @Property(seed = "3", tries = 30)
  void findsFramesAtAnyBitOffset(@ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int known)
      throws IOException {
    Random random = new Random(seed);
    byte[] stream = Mutations.randomBytes(random, 20_000);
    Map<Long, EsbFrame> planted = new LinkedHashMap<>();
    long end = 0;
    for (long at = random.nextInt(9);
        at < 8L * stream.length - 400;
        at = end + random.nextInt(200)) {
      EsbFrame frame =
          USUAL.frame(
              Address.parse("A8419EB50F"),
              1,
              false,
              Mutations.randomBytes(random, random.nextInt(33)));
      byte[] bits = USUAL.encode(frame);
      end = at + USUAL.bitLength(frame.payload().length);
      for (long i = at; i < end; i++) {
        int bit = (bits[(int) (i - at) / 8] >> (7 - (i - at) % 8)) & 1;
        stream[(int) i / 8] =
            (byte) ((stream[(int) i / 8] & ~(0x80 >> i % 8)) | (bit << (7 - i % 8)));
      }
      planted.put(at, frame);
    }
    Map<Long, EsbFrame> found = new LinkedHashMap<>();
    new EsbScanner(USUAL, Address.parse("A8419EB50F".substring(0, 2 * known)))
        .scan(
            new ByteArrayInputStream(stream, 0, (int) (end + 7) / 8),
            match -> {
              if (match.result().status() == Status.GOOD) {
                found.put(match.bitOffset(), match.result().frame().orElseThrow());
              }
            });
    assertThat(found).isEqualTo(planted);
  }

  @ParameterizedTest
  @CsvSource({"147, 0000C8C8C4138581828012710055", "148, AAC8C8C41385818280127100"})
  void readsBothCaptureLayouts(int linkType, String packet) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    new PcapWriter(file, linkType).write(Instant.EPOCH, HEX.parseHex(packet));
    Packet read =
        new CaptureReader(new ByteArrayInputStream(file.toByteArray())).next().orElseThrow();
    assertThat(EsbCapture.decode(read, EsbFormat.dynamic(3, 2)))
        .hasToString("good C8C8C4 pid 3 no-ack 0B030500");
  }

  @Test
  void refusesWhatDoesNotFit() {
    assertThatThrownBy(() -> EsbFormat.dynamic(6, 2))
        .hasMessage("address width is 6, and must be 3 to 5");
    assertThatThrownBy(() -> USUAL.frame(NODE, 0, false, new byte[33]))
        .hasMessage("payload length is 33, and must be 0 to 32");
    assertThatThrownBy(() -> EsbFormat.fixed(5, 2, 4).frame(NODE, 0, false, new byte[3]))
        .hasMessage("payload length is 3, and must be 4");
  }
}
