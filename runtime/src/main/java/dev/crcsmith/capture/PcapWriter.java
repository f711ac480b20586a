package dev.crcsmith.capture;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;

/**
 * Writes classic pcap, little-endian, with microsecond times. Each record goes out in one write and
 * is flushed, so a reader of the stream or a crash of the program finds only whole records.
 */
public final class PcapWriter implements Closeable {
  private final OutputStream out;

  /** Writes the file's header. Closing the writer closes the stream. */
  public PcapWriter(OutputStream out, int linkType) throws IOException {
    if (linkType < 0 || linkType > 0xFFFF) {
      throw new IllegalArgumentException("link type " + linkType + " is not 0 to 65535");
    }
    this.out = out;
    ByteBuffer header = allocate(Pcap.FILE_HEADER_BYTES).putInt(Pcap.MICROSECONDS);
    // Version 2.4, then two fields that no reader uses.
    header.putShort((short) 2).putShort((short) 4).putLong(0);
    send(header.putInt(CaptureReader.MAX_PACKET_BYTES).putInt(linkType));
  }

  /**
   * Writes one packet.
   *
   * @param time from 1970 to 2106, which is what the format holds
   * @param data at most {@link CaptureReader#MAX_PACKET_BYTES}
   */
  public void write(Instant time, byte[] data) throws IOException {
    if (time.getEpochSecond() >>> 32 != 0 || data.length > CaptureReader.MAX_PACKET_BYTES) {
      throw new IllegalArgumentException("pcap cannot hold " + data.length + " bytes at " + time);
    }
    send(
        allocate(Pcap.RECORD_HEADER_BYTES + data.length)
            .putInt((int) time.getEpochSecond())
            .putInt(time.getNano() / 1000)
            .putInt(data.length)
            .putInt(data.length)
            .put(data));
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  private static ByteBuffer allocate(int length) {
    return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
  }

  private void send(ByteBuffer bytes) throws IOException {
    out.write(bytes.array(), bytes.arrayOffset(), bytes.position());
    out.flush();
  }
}
