package dev.crcsmith.processor.model;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Reads hex bytes as people write them. */
public final class Hex {
  private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Z},:;-]+");
  private static final Pattern BEFORE_MARKER = Pattern.compile("(?=0[xX])");

  private Hex() {}

  /**
   * Reads bytes in any letter case, with or without {@code 0x}, run together or parted by spaces,
   * commas, colons, semicolons or dashes.
   *
   * @throws IllegalArgumentException with the cause, if the text is not whole bytes of hex
   */
  public static Bytes parse(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    SEPARATORS
        .splitAsStream(text)
        .flatMap(BEFORE_MARKER::splitAsStream)
        .forEach(group -> bytes.writeBytes(parseGroup(group)));
    return Bytes.of(bytes.toByteArray());
  }

  private static byte[] parseGroup(String group) {
    boolean marked = group.startsWith("0x") || group.startsWith("0X");
    String digits = marked ? group.substring(2) : group;
    OptionalInt stray = digits.codePoints().filter(c -> !HexFormat.isHexDigit(c)).findFirst();
    if (stray.isPresent()) {
      throw new IllegalArgumentException(
          Text.quote(Character.toString(stray.getAsInt()))
              + " in "
              + Text.quote(group)
              + " is not a hex digit");
    }
    if (marked && digits.isEmpty()) {
      throw new IllegalArgumentException(Text.quote(group) + " has no digits after it");
    }
    // 0x5 can only be one byte, but a bare 5 may be half of one.
    if (marked && digits.length() == 1) {
      return new byte[] {(byte) HexFormat.fromHexDigits(digits)};
    }
    if (digits.length() % 2 != 0) {
      throw new IllegalArgumentException(Text.quote(group) + " has an odd number of hex digits");
    }
    return HexFormat.of().parseHex(digits);
  }
}
