package dev.crcsmith.nrf24.sim;

import dev.crcsmith.nrf24.chip.Chip;
import java.util.Random;

/** A run of bits on the air, after its preamble. */
final class Transmission {
  /** A receiver that expects more than was sent reads noise: at most a longest frame's worth. */
  private static final int NOISE_BYTES = 44;

  final int channel;
  final int nanosPerBit;
  final long start;
  final int bitCount;
  private final byte[] bits;
  boolean collided;

  Transmission(int channel, int nanosPerBit, long start, byte[] bits, int bitCount) {
    this.channel = channel;
    this.nanosPerBit = nanosPerBit;
    this.start = start;
    this.bits = bits;
    this.bitCount = bitCount;
  }

  long nanos() {
    return (long) (Chip.PREAMBLE_BITS + bitCount) * nanosPerBit;
  }

  /** What one receiver demodulates: the bits, some flipped, and then noise. */
  byte[] asReceived(Random random, double errorRate) {
    byte[] received = new byte[bits.length + NOISE_BYTES];
    random.nextBytes(received);
    int last = bits.length - 1;
    int noiseInLast = received[last] & ((1 << (8 * bits.length - bitCount)) - 1);
    System.arraycopy(bits, 0, received, 0, bits.length);
    received[last] |= (byte) noiseInLast;
    for (double at = run(random, errorRate); at < bitCount; at += 1 + run(random, errorRate)) {
      received[(int) at / 8] ^= (byte) (0x80 >>> ((int) at % 8));
    }
    return received;
  }

  /** The good bits before the next error. They are geometric, which saves a throw for each bit. */
  private static double run(Random random, double errorRate) {
    return errorRate == 0
        ? Double.POSITIVE_INFINITY
        : Math.floor(StrictMath.log(1 - random.nextDouble()) / StrictMath.log1p(-errorRate));
  }
}
