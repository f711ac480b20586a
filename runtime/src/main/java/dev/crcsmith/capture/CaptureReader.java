package dev.crcsmith.capture;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;

/** Reads pcap or pcapng a packet at a time, in constant memory. */
public final class CaptureReader implements Closeable {
  /** The longest packet that is read: libpcap's own limit. */
  public static final int MAX_PACKET_BYTES = 262_144;

  /** How one file format yields packets. */
  interface Format {
    Optional<Packet> next() throws IOException;
  }

  private final InputStream in;
  private final Format format;

  /**
   * Reads the file's header. Closing the reader closes the stream.
   *
   * @throws CaptureException if the stream is not a capture
   */
  public CaptureReader(InputStream in) throws IOException {
    BufferedInputStream buffered = new BufferedInputStream(in, 1 << 16);
    this.in = buffered;
    int magic = peekMagic(buffered);
    if (!isCapture(magic)) {
      throw new CaptureException(
          magic >>> 16 == 0x1F8B
              ? "is compressed with gzip; unpack it first"
              : "is neither a pcap nor a pcapng capture");
    }
    Records records = new Records(buffered);
    format =
        magic == Pcapng.SECTION
            ? new Pcapng(records)
            : new Pcap(
                records, Pcap.isMagic(magic) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  /** Whether the stream starts like a capture. It is left where it was. */
  public static boolean isCapture(BufferedInputStream in) throws IOException {
    return isCapture(peekMagic(in));
  }

  private static boolean isCapture(int magic) {
    return magic == Pcapng.SECTION
        || Pcap.isMagic(magic)
        || Pcap.isMagic(Integer.reverseBytes(magic));
  }

  /**
   * The next packet, or empty at the end.
   *
   * @throws CaptureException if the file is cut off or malformed from here on
   */
  public Optional<Packet> next() throws IOException {
    return format.next();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private static int peekMagic(BufferedInputStream in) throws IOException {
    in.mark(Integer.BYTES);
    byte[] start = Arrays.copyOf(in.readNBytes(Integer.BYTES), Integer.BYTES);
    in.reset();
    return ByteBuffer.wrap(start).getInt();
  }
}
