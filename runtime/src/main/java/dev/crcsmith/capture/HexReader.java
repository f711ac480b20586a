package dev.crcsmith.capture;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads one frame a line from hex text as people paste it: in any case, with or without {@code 0x},
 * separators, brackets and quotes; with blank lines, {@code #} or {@code //} comments and a title
 * line; with any line ending; in UTF-8, UTF-16 or UTF-32.
 */
public final class HexReader implements Closeable {
  /** The longest line that is read, in characters. */
  public static final int MAX_LINE = 65_536;

  private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\d])\\p{L}++(?!\\d)");
  private static final Pattern LONG_HEX = Pattern.compile("\\p{XDigit}{16}");
  private static final Pattern COMMENT = Pattern.compile("(#|//).*", Pattern.DOTALL);
  private static final Pattern GROUP =
      Pattern.compile("(0[xX])?((?:(?!0[xX])[^\\s\\p{Z}\\p{Pd}\\uFEFF\\u001A,:;\"'\\[\\]{}])*)");

  private final BufferedReader in;
  private long line;
  private boolean afterReturn;
  private boolean started;
  private Optional<String> title = Optional.empty();

  /** Works out the encoding. Closing the reader closes the stream. */
  public HexReader(InputStream in) throws IOException {
    BufferedInputStream buffered = new BufferedInputStream(in);
    buffered.mark(4);
    Charset charset = encoding(buffered.readNBytes(4));
    buffered.reset();
    this.in = new BufferedReader(new InputStreamReader(buffered, charset));
  }

  /**
   * The next frame, or empty at the end.
   *
   * @throws CaptureException with the line and the cause, if a line is not whole bytes of hex
   */
  public Optional<byte[]> next() throws IOException {
    for (Optional<String> raw = readLine(); raw.isPresent(); raw = readLine()) {
      String text = COMMENT.matcher(raw.get()).replaceFirst("");
      if (!started && isTitle(text)) {
        title = Optional.of(text.replace("\uFEFF", "").strip());
        started = true;
        continue;
      }
      byte[] frame = parse(text);
      if (frame.length > 0) {
        started = true;
        return Optional.of(frame);
      }
    }
    return Optional.empty();
  }

  /** The line of the last frame, from 1. */
  public long line() {
    return line;
  }

  /** The first line, if it was words and so was passed over. */
  public Optional<String> title() {
    return title;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /**
   * A frame with a typo must not pass for a title, so that takes a whole word, or no digit at all.
   */
  private static boolean isTitle(String text) {
    boolean digits = text.chars().anyMatch(Character::isDigit);
    return WORD.matcher(text)
            .results()
            .map(MatchResult::group)
            .anyMatch(
                word ->
                    (word.length() >= 3 || !digits)
                        && !word.chars().allMatch(HexFormat::isHexDigit))
        && !LONG_HEX.matcher(text).find();
  }

  private byte[] parse(String text) throws CaptureException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (Matcher group = GROUP.matcher(text); group.find(); ) {
      String digits = group.group(2);
      boolean marked = group.group(1) != null;
      for (int c : digits.codePoints().toArray()) {
        if (!HexFormat.isHexDigit(c)) {
          String shown = c > ' ' && c <= '~' ? "\"" + (char) c + "\"" : String.format("U+%04X", c);
          throw error(shown + " is not a hex digit; start a comment with #");
        }
      }
      // 0x5 can only be one byte, but a bare 5 may be half of one.
      if (marked
          ? digits.length() != 1 && (digits.isEmpty() || digits.length() % 2 != 0)
          : digits.length() % 2 != 0) {
        throw error(
            "the group at column "
                + (group.start() + 1)
                + " has "
                + digits.length()
                + " hex digits; write two for each byte");
      }
      bytes.writeBytes(HexFormat.of().parseHex(digits.length() == 1 ? "0" + digits : digits));
    }
    return bytes.toByteArray();
  }

  private Optional<String> readLine() throws IOException {
    StringBuilder text = new StringBuilder();
    int c = in.read();
    if (afterReturn && c == '\n') {
      c = in.read();
    }
    if (c < 0) {
      return Optional.empty();
    }
    line++;
    for (; c >= 0 && c != '\n' && c != '\r'; c = in.read()) {
      if (text.append((char) c).length() > MAX_LINE) {
        throw error("is longer than the limit of " + MAX_LINE + " characters");
      }
    }
    afterReturn = c == '\r';
    return Optional.of(text.toString());
  }

  private CaptureException error(String cause) {
    return new CaptureException("line " + line + ": " + cause);
  }

  /** By the byte-order mark, or else by where the first character has its zero bytes. */
  private static Charset encoding(byte[] start) {
    String hex = HexFormat.of().formatHex(start);
    if (hex.matches("(fffe|..00)0000")) {
      return Charset.forName("UTF-32LE");
    }
    if (hex.matches("0000(feff|00..)")) {
      return Charset.forName("UTF-32BE");
    }
    if (hex.matches("(fffe|..00).*")) {
      return StandardCharsets.UTF_16LE;
    }
    return hex.matches("(feff|00..).*") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
  }
}
