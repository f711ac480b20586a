package dev.crcsmith.processor.emit;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.crcsmith.processor.plan.Plan;
import java.util.List;

/** The fold for medium input: one pass, a {@code long} at a time, into an array as long as it. */
final class ByteFoldEmitter extends Emitter {
  private static final int COLUMNS = 92;

  /** With no tap nearer, JDK 25 vectorises a fold in place, which repays copying the message. */
  private static final int VECTORISED_GAP = 128;

  private final Plan.ByteFold fold;

  ByteFoldEmitter(Context context, Plan.ByteFold fold) {
    super(context);
    this.fold = fold;
  }

  @Override
  void emit(TypeSpec.Builder type) {
    List<String> taps =
        fold.multiple().gaps().stream().map(gap -> "Slices.get(q, i - " + gap + ")").toList();
    String doc =
        Layout.fill(
            """
            The fold for medium input. The polynomial divides Q~=~%s, and so it divides Q(x^8), \
            whose terms lie whole bytes apart. Dividing a message by that takes only loads and \
            XORs, and leaves a short remainder with the same CRC.
            """,
            Layout.polynomial(fold.multiple().exponents().stream()));
    type.addType(
        nested(doc, "ByteFold")
            .addField(
                field(
                    "The remainder's length: the degree of Q, in whole words.",
                    "private static final int SPAN = %s",
                    fold.span()))
            .addField(
                field(
                    "Copying these is much faster than filling so few bytes.",
                    "static final byte[] ZEROS = new byte[%s]",
                    plan.folds().orElseThrow().longestSpan()))
            .addMethod(advance())
            .addMethod(
                method(
                    "What the quotient so far adds to the word at {@code i}.",
                    "private static long taps(byte[] q, int i)",
                    Layout.xorStatement("return", taps, COLUMNS)))
            .build());
  }

  private MethodSpec advance() {
    int untouched = fold.multiple().smallestGap() & -8;
    boolean inPlace = untouched >= VECTORISED_GAP;
    return method(
        "The bounds never bite. They let the JIT reach every tap from one index.",
        "static V advance(V register, byte[] data, int offset, int length)",
        """
        int whole = Math.max(SPAN, Math.min(length & -8, 1 << 20));
        // The quotient lies between two runs of zeros, so no tap needs a bounds test.
        byte[] q = Scratch.get().quotient(whole + SPAN);
        System.arraycopy(ZEROS, 0, q, 0, SPAN);
        System.arraycopy(data, offset, q, SPAN, %s);
        System.arraycopy(ZEROS, 0, q, whole, SPAN);
        Slices.set(q, SPAN, Slices.get(data, offset) ^ %s);
        for (int i = %s; i < whole - SPAN; i += 8) {
          Slices.set(q, SPAN + i, Slices.get(%s) ^ taps(q, SPAN + i));
        }
        // The remainder takes the place of words that no tap will read again.
        for (int i = whole - SPAN; i < whole; i += 8) {
          Slices.set(q, i, Slices.get(data, offset + i) ^ taps(q, SPAN + i));
        }
        register = %s(0, q, whole - SPAN, SPAN);
        return Slices.advance(register, data, offset + whole, length - whole);
        """,
        inPlace ? "whole - SPAN" : untouched,
        Register.operand(register.asLittleEndianLong()),
        untouched,
        inPlace ? "q, SPAN + i" : "data, offset + i",
        kernelFor(fold.span()));
  }
}
