package dev.crcsmith.benchmarks;

import java.util.Random;
import java.util.function.LongSupplier;

/** One measurement to take. */
record Point(Subject subject, Contestant contestant, int size) {
  static final int KIB = 1024;
  static final int MIB = 1024 * KIB;

  /** The call to measure, on seeded random bytes. */
  LongSupplier task() {
    byte[] data = new byte[size];
    new Random(size).nextBytes(data);
    return contestant
        .task(subject, data)
        .orElseThrow(() -> new IllegalArgumentException("there is no " + this));
  }

  boolean exists() {
    return contestant.task(subject, new byte[0]).isPresent();
  }

  /** The CRC, unsigned. */
  long value() {
    return task().getAsLong() & (-1L >>> (64 - subject.width));
  }

  Point by(Contestant other) {
    return new Point(subject, other, size);
  }

  static String label(int size) {
    return size >= MIB ? size / MIB + " MiB" : size >= KIB ? size / KIB + " KiB" : size + " B";
  }
}
