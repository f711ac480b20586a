package dev.crcsmith.processor.emit;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.crcsmith.processor.plan.Plan;
import java.util.List;

/** The inner loops of the window, in the shape that HotSpot vectorises. */
final class BlockLoopEmitter extends Emitter {
  private static final int COLUMNS = 94;

  private final Plan.BlockFold fold;

  BlockLoopEmitter(Context context, Plan.BlockFold fold) {
    super(context);
    this.fold = fold;
  }

  @Override
  void emit(TypeSpec.Builder window) {
    String why = "The bounds never bite, but without them the JIT leaves the loop scalar.";
    window.addMethod(loop(why, "divide", "", "w[i] ^= taps(w, i);"));
    if (!plan.isJava8()) {
      window.addMethod(
          loop(
              "The same, reading the message as it goes.",
              "divide",
              ", byte[] data, int base",
              "w[i] = Slices.get(data, base + 8 * i) ^ taps(w, i);"));
    }
    if (twoPasses()) {
      window.addMethod(
          loop(
              "The JIT would not vectorise one loop with all the taps.",
              "divideNear",
              "",
              "w[i] ^= nearTaps(w, i);"));
    }
    window.addMethod(
        method(
            "The remainder. The JIT compiles a loop much sooner in a method of its own.",
            "private static void timesQ(long[] w)",
            """
            for (int i = DEPTH; i < 2 * DEPTH; i++) {
              w[i - DEPTH] = w[i] ^ %s;
            }
            """,
            allTaps()));
    window.addMethod(taps("taps", fold.farTaps()));
    if (twoPasses()) {
      window.addMethod(taps("nearTaps", fold.nearTaps()));
    }
  }

  boolean twoPasses() {
    return !fold.nearTaps().isEmpty();
  }

  /** The statement that follows the first pass over {@code count} words, if there is a second. */
  String secondPass() {
    return when(twoPasses(), "divideNear(words, end, end + count);");
  }

  /** The loops that make the remainder from the history and the message's last words. */
  void emitReach(TypeSpec.Builder window) {
    String parameters = ", byte[] data, int base";
    String statement = "w[i - DEPTH] = Slices.get(data, base + 8 * i) ^ ";
    window
        .addMethod(
            loop(
                "The remainder, from the history and the message's last words.",
                "reach",
                parameters,
                statement + allTaps() + ";"))
        .addMethod(
            loop(
                "The same where the nearer taps no longer reach the history.",
                "reachFar",
                parameters,
                statement + "lastTaps(w, i);"))
        .addMethod(taps("lastTaps", fold.tapsBeyond(fold.thinsAt())));
  }

  private String allTaps() {
    return "taps(w, i)" + when(twoPasses(), " ^ nearTaps(w, i)");
  }

  /** The start is masked: from a Math.max, JDK 21 leaves a loop of five taps or more scalar. */
  private MethodSpec loop(String doc, String name, String parameters, String statement) {
    return method(
        doc,
        "private static void " + name + "(long[] w, int from, int to" + parameters + ")",
        """
        int stop = Math.min(to, CAPACITY);
        for (int i = DEPTH + ((from - DEPTH) & 0xFFFF); i < stop; i++) {
          %s
        }
        """,
        statement);
  }

  private MethodSpec taps(String name, List<Integer> gaps) {
    List<String> terms = gaps.stream().map(gap -> "w[i - " + gap + "]").toList();
    return method(
        "What the quotient so far adds to word {@code i}.",
        "private static long " + name + "(long[] w, int i)",
        Layout.xorStatement("return", terms, COLUMNS));
  }
}
