package dev.crcsmith.testing;

import java.util.Arrays;
import java.util.Random;

/** Seeded damage for parsers. */
public final class Mutations {
  private Mutations() {}

  public static byte[] randomBytes(Random random, int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return bytes;
  }

  /** The sample with a few bytes changed and perhaps cut short; now and then, pure noise. */
  public static byte[] of(byte[] sample, long seed) {
    Random random = new Random(seed);
    if (random.nextInt(8) == 0) {
      return randomBytes(random, random.nextInt(sample.length + 1));
    }
    byte[] bytes =
        Arrays.copyOf(
            sample, random.nextBoolean() ? sample.length : random.nextInt(sample.length + 1));
    for (int changes = random.nextInt(5); changes > 0 && bytes.length > 0; changes--) {
      bytes[random.nextInt(bytes.length)] =
          (byte) (random.nextInt(3) == 0 ? -random.nextInt(2) : random.nextInt());
    }
    return bytes;
  }
}
