package dev.crcsmith.processor.plan;

import dev.crcsmith.processor.model.Polynomial;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Finds multiples of eight terms for a 64-bit polynomial, by Wagner's generalised birthday method:
 * two pairs of powers that agree in their low bits make a quadruple, and two quadruples with the
 * same sum make a multiple. It takes seconds and 150 MB, so only stored multiples come from it.
 */
final class BirthdaySearch {
  private static final int SPAN = 4096;
  private static final int BUCKETS = 1 << 21;
  private static final int MOST_QUADRUPLES = 3 * BUCKETS;

  private interface Visitor {
    void visit(long sum, int lowPair, int highPair);
  }

  private final long[] powers = new long[SPAN];

  /** Every pair of exponents, sorted by the low bits of its sum. */
  private final int[] pairs = new int[SPAN * (SPAN - 1) / 2];

  private final int[] bucketStart = new int[BUCKETS + 1];

  BirthdaySearch(Polynomial polynomial) {
    // Low powers have few bits set and would crowd some buckets; a shift changes no multiple.
    powers[0] = polynomial.powerOfX(1L << 40);
    for (int i = 1; i < SPAN; i++) {
      powers[i] = polynomial.timesX(powers[i - 1]);
    }
    forEachPair(pair -> bucketStart[bucket(pair)]++);
    Arrays.parallelPrefix(bucketStart, Integer::sum);
    forEachPair(pair -> pairs[--bucketStart[bucket(pair)]] = pair);
  }

  /** Each round looks among the quadruples whose low bits spell its number. */
  void run(int rounds, Consumer<Multiple> found) {
    for (int round = 1; round <= rounds; round++) {
      Set<Long> repeated = repeatedSums(round);
      Map<Long, BitSet> first = new HashMap<>();
      forEachQuadruple(
          round,
          (sum, low, high) -> {
            if (repeated.contains(sum)) {
              BitSet terms = new BitSet();
              IntStream.of(low / SPAN, low % SPAN, high / SPAN, high % SPAN).forEach(terms::set);
              BitSet other = first.putIfAbsent(sum, terms);
              if (other != null) {
                terms.xor(other);
                found.accept(Multiple.of(terms));
              }
            }
          });
    }
  }

  private Set<Long> repeatedSums(int lowBits) {
    LongStream.Builder all = LongStream.builder();
    forEachQuadruple(lowBits, (sum, low, high) -> all.add(sum));
    long[] sums = all.build().limit(MOST_QUADRUPLES).sorted().toArray();
    return IntStream.range(1, sums.length)
        .filter(i -> sums[i] == sums[i - 1])
        .mapToObj(i -> sums[i])
        .collect(Collectors.toSet());
  }

  private void forEachQuadruple(int lowBits, Visitor visitor) {
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      int partner = bucket ^ lowBits;
      for (int a = bucketStart[bucket]; a < bucketStart[bucket + 1]; a++) {
        for (int b = bucketStart[partner]; b < bucketStart[partner + 1]; b++) {
          // Ascending exponents, so that each quadruple comes once.
          if (pairs[a] % SPAN < pairs[b] / SPAN) {
            visitor.visit(sum(pairs[a]) ^ sum(pairs[b]), pairs[a], pairs[b]);
          }
        }
      }
    }
  }

  private static void forEachPair(IntConsumer action) {
    for (int low = 0; low < SPAN; low++) {
      for (int high = low + 1; high < SPAN; high++) {
        action.accept(low * SPAN + high);
      }
    }
  }

  private long sum(int pair) {
    return powers[pair / SPAN] ^ powers[pair % SPAN];
  }

  private int bucket(int pair) {
    return (int) sum(pair) & (BUCKETS - 1);
  }
}
