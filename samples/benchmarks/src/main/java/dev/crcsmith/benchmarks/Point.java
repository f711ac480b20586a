package dev.crcsmith.benchmarks;

import java.util.Random;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/**
 * One measurement to take.
 *
 * @param size the input's bytes, or {@link #MIXED}
 */
record Point(Subject subject, Contestant contestant, int size) {
  static final int KIB = 1024;
  static final int MIB = 1024 * KIB;

  /** More than a processor's caches hold. */
  static final int UNCACHED = 256 * MIB;

  /** For a size: calls of 8 to 1500 bytes, too many for the processor to learn their order. */
  static final int MIXED = 0;

  /** Spread evenly on a logarithmic scale. */
  private static final int[] MIXED_LENGTHS =
      new Random(1).doubles(16 * KIB).mapToInt(u -> (int) (8 * Math.pow(1501 / 8.0, u))).toArray();

  /** The call to measure, on seeded random bytes. */
  LongSupplier task() {
    byte[] data = data(size == MIXED ? 4 * KIB : size + Long.BYTES);
    Subject.Kernel kernel =
        contestant
            .kernel(subject, data)
            .orElseThrow(() -> new IllegalArgumentException("there is no " + this));
    if (size != MIXED) {
      // Where an array lands is chance, and the JDK's CRC-32 takes up to three times as long on a
      // short one that is 8 bytes off a multiple of 16. So the calls take turns at both places.
      int[] offset = {0};
      return () -> kernel.apply(data, offset[0] ^= Long.BYTES, size);
    }
    return () -> {
      long sum = 0;
      for (int i = 0; i < MIXED_LENGTHS.length; i++) {
        sum += kernel.apply(data, i % KIB, MIXED_LENGTHS[i]);
      }
      return sum;
    };
  }

  /** The bytes that one run of the task reads. */
  int bytes() {
    return size == MIXED ? IntStream.of(MIXED_LENGTHS).sum() : size;
  }

  boolean exists() {
    return contestant.kernel(subject, new byte[0]).isPresent();
  }

  /** Throws unless the CRC is snksoft's. */
  void requireRight() {
    long difference = task().getAsLong() ^ by(Contestant.SNKSOFT).task().getAsLong();
    if ((difference << (64 - subject.width)) != 0) {
      throw new IllegalStateException(this + " disagrees with snksoft");
    }
  }

  Point by(Contestant other) {
    return new Point(subject, other, size);
  }

  Point at(int other) {
    return new Point(subject, contestant, other);
  }

  static String label(int size) {
    if (size == MIXED) {
      return "mixed";
    }
    return size % MIB == 0
        ? size / MIB + " MiB"
        : size % KIB == 0 ? size / KIB + " KiB" : size + " B";
  }

  /** Past 1 MiB the bytes repeat: drawing them all would take longer than measuring. */
  static byte[] data(int size) {
    byte[] random = new byte[Math.min(size, MIB)];
    new Random(size).nextBytes(random);
    byte[] data = new byte[size];
    for (int at = 0; at < size; at += MIB) {
      System.arraycopy(random, 0, data, at, Math.min(MIB, size - at));
    }
    return data;
  }

  @Override
  public String toString() {
    return subject.title + ", " + label(size) + ", " + contestant.title;
  }
}
