package dev.crcsmith.capture;

import java.time.Instant;

/** One record of a capture. Immutable. */
public final class Packet {
  private final Instant time;
  private final int linkType;
  private final byte[] data;
  private final boolean whole;

  /** Takes over the array. */
  Packet(Instant time, int linkType, byte[] data, boolean whole) {
    this.time = time;
    this.linkType = linkType;
    this.data = data;
    this.whole = whole;
  }

  /** When it was captured; the epoch if the file does not say. */
  public Instant time() {
    return time;
  }

  /** The tcpdump.org link type, which says how to read the data. */
  public int linkType() {
    return linkType;
  }

  /** A copy of the bytes that were captured. */
  public byte[] data() {
    return data.clone();
  }

  /** False if the capturing tool kept only the start of the packet. */
  public boolean isWhole() {
    return whole;
  }
}
