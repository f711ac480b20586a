package dev.crcsmith.nrf24.radio;

import dev.crcsmith.nrf24.EsbFormat;
import dev.crcsmith.nrf24.EsbResult;
import java.time.Instant;

/** A frame that a sniffer heard. Immutable. */
public final class Sighting {
  private final Instant time;
  private final byte[] bits;
  private final EsbResult result;
  private final int lostBefore;

  /** The bits start at the address; the array is taken over. */
  Sighting(Instant time, byte[] bits, EsbFormat format, int lostBefore) {
    this.time = time;
    this.bits = bits;
    this.result = format.decode(bits);
    this.lostBefore = lostBefore;
  }

  /** When it was heard. */
  public Instant time() {
    return time;
  }

  /** A copy of its bits from the address on, perhaps with noise after them. */
  public byte[] bits() {
    return bits.clone();
  }

  /** Its fields, and what its CRC says. */
  public EsbResult result() {
    return result;
  }

  /** How many frames the sniffer knows that it dropped just before this one. */
  public int lostBefore() {
    return lostBefore;
  }
}
