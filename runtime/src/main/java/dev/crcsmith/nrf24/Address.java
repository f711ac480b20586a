package dev.crcsmith.nrf24;

import java.util.HexFormat;

/**
 * A radio address, or the first bytes of one. The most significant byte is the first on air.
 *
 * @param value the bytes as a number
 * @param width how many bytes: 3 to 5 for a whole address, fewer for a prefix
 */
public record Address(long value, int width) {
  /** The most bytes in an address. */
  public static final int MAX_WIDTH = 5;

  /** Checks that the value fits the width. */
  public Address {
    if (width < 0 || width > MAX_WIDTH || value >>> (8 * width) != 0) {
      throw new IllegalArgumentException(
          String.format("%X is not an address of %s bytes; the most is 5", value, width));
    }
  }

  /** Reads hex such as {@code E7E7E7E7E7} or {@code 0xE7:E7:E7}, in the order on air. */
  public static Address parse(String hex) {
    String digits = hex.replaceAll("0[xX]|[\\s:,-]", "");
    if (!digits.matches("(\\p{XDigit}{2}){1,5}")) {
      throw new IllegalArgumentException("an address is 1 to 5 bytes of hex, such as E7E7E7");
    }
    return new Address(Long.parseLong(digits, 16), digits.length() / 2);
  }

  /** The bytes in the order on air. SPI has them the other way round. */
  public byte[] bytes() {
    byte[] bytes = new byte[width];
    for (int i = 0; i < width; i++) {
      bytes[i] = (byte) (value >>> (8 * (width - 1 - i)));
    }
    return bytes;
  }

  /** Upper-case hex. */
  @Override
  public String toString() {
    return HexFormat.of().withUpperCase().formatHex(bytes());
  }
}
