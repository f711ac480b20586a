package dev.crcsmith.ble;

/** The scrambling of a packet's PDU and CRC on air. */
public final class Whitening {
  private Whitening() {}

  /**
   * Whitens the bytes, or undoes it: the two are the same.
   *
   * @param channel the channel index, 0 to 39; the advertising channels are 37 to 39
   */
  public static byte[] apply(int channel, byte[] pduAndCrc) {
    if (channel < 0 || channel > 39) {
      throw new IllegalArgumentException("channel index is " + channel + ", and must be 0 to 39");
    }
    byte[] result = pduAndCrc.clone();
    int register = 0x40 | channel;
    for (int i = 0; i < result.length; i++) {
      for (int bit = 0; bit < 8; bit++) {
        result[i] ^= (byte) ((register & 1) << bit);
        // x^7 + x^4 + 1, shifting right.
        register = (register >>> 1) ^ (-(register & 1) & 0x44);
      }
    }
    return result;
  }
}
