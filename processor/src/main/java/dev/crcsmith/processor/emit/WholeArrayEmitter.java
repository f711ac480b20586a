package dev.crcsmith.processor.emit;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.crcsmith.processor.plan.Plan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The window's way through an array that it has whole, and so may read out of order. */
final class WholeArrayEmitter extends Emitter {
  private static final int COLUMNS = 92;

  private final Plan.BlockFold fold;
  private final BlockLoopEmitter loops;

  WholeArrayEmitter(Context context, Plan.BlockFold fold, BlockLoopEmitter loops) {
    super(context);
    this.fold = fold;
    this.loops = loops;
  }

  @Override
  void emit(TypeSpec.Builder window) {
    window.addMethod(
        method(
            "Returns the register after a range.",
            "V fold(V register, byte[] data, int offset, int length)",
            """
            open(register);
            %s
            %s
            """,
            fold.period().isPresent() ? byPeriod(fold.period().getAsInt()) : touchedFirst(),
            rest()));
    if (fold.period().isPresent()) {
      window.addMethod(merge());
    } else {
      window
          .addField(
              field(
                  "Keeps the JIT from dropping reads that only fill the cache.", "private int sum"))
          .addMethod(touch());
    }
  }

  private String byPeriod(int period) {
    String oddBytes =
        Layout.fill(
            """
            for (int i = run & -8; i < run; i++) {
              int b = 0;
              for (int k = 0; k < %s; k++) {
                b ^= data[offset + k * run + i];
              }
              feed(b);
            }
            """,
            Plan.RUNS);
    return Layout.fill(
        """
        // The polynomial divides x^%s + 1, so runs of such lengths may be XORed into one.
        int run = length < (%s << 20) ? 0 : %s / %s / %s * %s;
        for (int at = 0, count; (count = Math.min((run - at) / 8, room())) > 0; at += 8 * count) {
          merge(words, end, end + count, data, offset + at - 8 * end, run);
          divide(words, end, end + count);
          %s
          end += count;
        }
        %s
        """,
        period,
        Plan.PERIODIC >> 20,
        halves() ? "(length - 8 * DEPTH)" : "length",
        Plan.RUNS,
        period,
        period,
        loops.secondPass(),
        when(period % Long.BYTES != 0, oddBytes));
  }

  private MethodSpec merge() {
    List<String> terms = new ArrayList<>();
    for (int k = 0; k < Plan.RUNS; k++) {
      String start = k == 0 ? "at" : "(at + " + when(k > 1, k + " * ") + "run)";
      terms.add("Slices.get(data, 8 * i + " + start + ")");
    }
    return method(
        "XORs the runs together.",
        "private static void merge(long[] w, int from, int to, byte[] data, int at, int run)",
        """
        int stop = Math.min(to, CAPACITY);
        for (int i = from & 0xFFFF; i < stop; i++) {
          %s
        }
        """,
        Layout.xorStatement("w[i] =", terms, COLUMNS));
  }

  private String touchedFirst() {
    return Layout.fill(
        """
        boolean uncached = length >= (%s << 20);
        for (int n = 1 << 18; uncached && length > 2 * n; offset += n, length -= n) {
          sum = touch(sum, data, offset, n);
          feed(data, offset, n);
        }
        """,
        Plan.UNCACHED >> 20);
  }

  private MethodSpec touch() {
    return method(
        "Goes ahead of the fold: memory delivers fastest to a loop that only reads.",
        "private static int touch(int sum, byte[] data, int offset, int length)",
        """
        for (int i = offset; i < offset + length; i += 64) {
          sum ^= data[i];
        }
        return sum;
        """);
  }

  private String rest() {
    String runs = Plan.RUNS + " * run";
    String range =
        fold.period().isPresent() ? "offset + " + runs + ", length - " + runs : "offset, length";
    if (!halves()) {
      return "return feed(data, " + range + ").close();";
    }
    int split = fold.thinsAt();
    int zeros =
        Math.max(
            split - Collections.min(fold.tapsBeyond(0)),
            fold.depth() - Collections.min(fold.tapsBeyond(split)));
    return Layout.fill(
        """
        // The last words need no dividing: with the taps that reach them, they are the remainder.
        feed(data, %s - 8 * DEPTH);
        int last = offset + length - 8 * DEPTH - staged;
        System.arraycopy(words, end - DEPTH, words, 0, DEPTH);
        Arrays.fill(words, DEPTH, DEPTH + %s, 0);
        reach(words, DEPTH, DEPTH + %s, data, last - 8 * DEPTH);
        reachFar(words, DEPTH + %s, 2 * DEPTH, data, last - 8 * DEPTH);
        return advance(Halving.reduce(words, 0, DEPTH), data, last + 8 * DEPTH, staged);
        """,
        range, zeros, split, split);
  }

  private boolean halves() {
    return plan.folds().orElseThrow().halvesRemainder();
  }
}
