package dev.crcsmith.quickstart;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HexFormat;

/** Uses the classes that {@link Crcs} declares. */
public final class Quickstart {
  private Quickstart() {}

  public static void main(String[] arguments) throws URISyntaxException {
    byte[] digits = "123456789".getBytes(US_ASCII);
    System.out.println("CRCs of \"123456789\":");
    System.out.printf("  CCITT, init FFFF   %04X%n", CcittCrc.compute(digits));
    System.out.printf("  XMODEM             %04X%n", XmodemCrc.compute(digits));
    System.out.printf("  Bluetooth LE       %06X%n", BleCrc.compute(digits));
    System.out.printf("  CRC-32 IEEE        %08X%n", IeeeCrc.compute(digits));
    System.out.printf("  CRC-32 Castagnoli  %08X%n", CastagnoliCrc.compute(digits));
    System.out.printf("  CRC-32 Koopman     %08X%n", KoopmanCrc.compute(digits));

    // A frame off the air, from the README of michael-betz/nRF24L01-sniffer. The CRC covers a
    // 5-byte address, a 9-bit control field and a 12-byte payload: 18 bytes and one bit.
    byte[] frame = HexFormat.of().parseHex("E7E7E7E7E13302003087541523AA40002D745D7700");
    System.out.println("A real nRF24 frame:");
    System.out.println("  as received        " + verdict(frame));
    frame[9] ^= 0x10;
    System.out.println("  one bit flipped    " + verdict(frame));

    Path jar =
        Path.of(Quickstart.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    System.out.println(
        "The generated sources are in "
            + jar.resolveSibling("generated-sources").resolve("annotations"));
  }

  private static String verdict(byte[] frame) {
    return String.format(
        "%04X, %s",
        Nrf24Crc.computeTail(frame, 0, 18), Nrf24Crc.verifyTail(frame, 0, 18) ? "good" : "bad");
  }
}
