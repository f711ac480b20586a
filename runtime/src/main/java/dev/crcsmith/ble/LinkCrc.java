package dev.crcsmith.ble;

import dev.crcsmith.Crc;

/** The link layer's CRC, forwards and backwards. */
@Crc(name = "Crc24", value = "CRC-24/BLE", strategy = Crc.Strategy.SLICED)
final class LinkCrc {
  /** The polynomial is x + 1 times a primitive one of degree 23, so x to this power is 1. */
  private static final int PERIOD = (1 << 23) - 1;

  private LinkCrc() {}

  static int of(byte[] pdu, int init) {
    return Crc24.computeWithInit(init, pdu, 0, pdu.length);
  }

  /** Running back over n bytes is the same as running on over a whole period less n. */
  static int initFor(byte[] pdu, int crc) {
    int fromInitAlone = crc ^ of(pdu, 0);
    int register = Crc24.combine(fromInitAlone ^ Crc24.EMPTY, 0, (long) PERIOD - pdu.length);
    return Integer.reverse(register) >>> 8;
  }

  /** Three bytes, low first. */
  static int read(byte[] bytes, int at) {
    return (bytes[at] & 0xFF) | ((bytes[at + 1] & 0xFF) << 8) | ((bytes[at + 2] & 0xFF) << 16);
  }
}
