package dev.crcsmith.processor.model;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Polynomials over GF(2) of any degree. Bit i of a number is the coefficient of x^i. */
public final class BigPolynomials {
  private static final BigInteger X = BigInteger.TWO;

  private BigPolynomials() {}

  public static int degree(BigInteger a) {
    return a.bitLength() - 1;
  }

  public static BigInteger unsigned(long value) {
    return new BigInteger(1, ByteBuffer.allocate(Long.BYTES).putLong(value).array());
  }

  public static BigInteger multiply(BigInteger a, BigInteger b) {
    BigInteger product = BigInteger.ZERO;
    for (int i = 0; i < b.bitLength(); i++) {
      if (b.testBit(i)) {
        product = product.xor(a.shiftLeft(i));
      }
    }
    return product;
  }

  public static BigInteger mod(BigInteger a, BigInteger divisor) {
    return divide(a, divisor, new BitSet());
  }

  public static BigInteger gcd(BigInteger a, BigInteger b) {
    while (b.signum() != 0) {
      BigInteger rest = mod(a, b);
      a = b;
      b = rest;
    }
    return a;
  }

  /** The irreducible factors of up to this degree, other than x, each as often as it divides. */
  public static List<BigInteger> smallFactors(BigInteger a, int mostDegree) {
    List<BigInteger> factors = new ArrayList<>();
    BigInteger rest = a.shiftRight(a.getLowestSetBit());
    BigInteger power = X;
    // x^(2^d) + x is the product of all irreducibles whose degree divides d.
    for (int d = 1; d <= mostDegree && d <= degree(rest); d++) {
      power = mod(square(power), rest);
      for (BigInteger factor : split(gcd(rest, power.xor(X)), d, new Random(d))) {
        while (mod(rest, factor).signum() == 0) {
          factors.add(factor);
          rest = quotient(rest, factor);
        }
      }
    }
    return factors;
  }

  /** Cantor and Zassenhaus: the trace of a random value is 0 modulo about half of the factors. */
  private static List<BigInteger> split(BigInteger product, int factorDegree, Random random) {
    if (degree(product) <= factorDegree) {
      return degree(product) < factorDegree ? List.of() : List.of(product);
    }
    while (true) {
      BigInteger term = new BigInteger(degree(product), random);
      BigInteger trace = term;
      for (int i = 1; i < factorDegree; i++) {
        term = mod(square(term), product);
        trace = trace.xor(term);
      }
      BigInteger part = gcd(product, trace);
      if (degree(part) > 0 && degree(part) < degree(product)) {
        return Stream.of(part, quotient(product, part))
            .flatMap(half -> split(half, factorDegree, random).stream())
            .toList();
      }
    }
  }

  /** Over GF(2), squaring puts a zero between every two coefficients. */
  private static BigInteger square(BigInteger a) {
    BitSet spread = new BitSet();
    bits(a).stream().forEach(i -> spread.set(2 * i));
    return number(spread);
  }

  private static BigInteger quotient(BigInteger a, BigInteger divisor) {
    BitSet quotient = new BitSet();
    divide(a, divisor, quotient);
    return number(quotient);
  }

  /** Returns the remainder. In place on words, as this is where identifying spends its time. */
  private static BigInteger divide(BigInteger a, BigInteger divisor, BitSet quotient) {
    int degree = degree(divisor);
    if (degree(a) < degree) {
      return a;
    }
    long[] rest = Arrays.copyOf(bits(a).toLongArray(), degree(a) / 64 + 2);
    long[] words = bits(divisor).toLongArray();
    for (int top = degree(a); top >= degree; top--) {
      if (((rest[top / 64] >>> top) & 1) != 0) {
        int shift = top - degree;
        quotient.set(shift);
        for (int i = 0; i < words.length; i++) {
          rest[shift / 64 + i] ^= words[i] << shift;
          rest[shift / 64 + i + 1] ^= (words[i] >>> 1) >>> ~shift;
        }
      }
    }
    return number(BitSet.valueOf(rest));
  }

  private static BitSet bits(BigInteger a) {
    return BitSet.valueOf(reversed(a.toByteArray()));
  }

  private static BigInteger number(BitSet bits) {
    return new BigInteger(1, reversed(bits.toByteArray()));
  }

  private static byte[] reversed(byte[] bytes) {
    byte[] result = new byte[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      result[i] = bytes[bytes.length - 1 - i];
    }
    return result;
  }
}
