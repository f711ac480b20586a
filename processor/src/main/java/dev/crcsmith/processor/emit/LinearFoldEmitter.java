package dev.crcsmith.processor.emit;

import com.palantir.javapoet.TypeSpec;
import dev.crcsmith.processor.plan.Plan;

/** What the two folds for medium input share: one pass into an array as long as the input. */
abstract class LinearFoldEmitter extends Emitter {
  final Plan.ByteFold fold;

  LinearFoldEmitter(Context context, Plan.ByteFold fold) {
    super(context);
    this.fold = fold;
  }

  /**
   * The nested class, but for its loop.
   *
   * @param loop the body of {@code divide}
   */
  final TypeSpec.Builder foldClass(String doc, String name, String loop) {
    return nested(doc, name)
        .addField(
            field(
                "The remainder's length: the degree of Q, in whole steps.",
                "private static final int SPAN = %s",
                fold.span()))
        .addMethod(
            method(
                "",
                "static V advance(V register, byte[] data, int offset, int length)",
                """
                int whole = length & -%s;
                int body = whole - SPAN;
                // The quotient lies between two runs of zeros, so no tap needs a bounds test.
                byte[] q = Scratch.get().quotient(whole + SPAN);
                Arrays.fill(q, 0, SPAN, (byte) 0);
                Arrays.fill(q, whole, whole + SPAN, (byte) 0);
                %s
                Words.set(q, SPAN, Words.get(data, offset) ^ %s);
                divide(data, offset + %s, q, SPAN + %s, SPAN + %s, body - %s);
                // The remainder takes the place of the leading zeros.
                divide(data, offset + body, q, whole, 0, SPAN);
                register = Slices.advance(0, q, 0, SPAN);
                return Slices.advance(register, data, offset + whole, length - whole);
                """,
                fold.step(),
                when(
                    fold.step() > Long.BYTES,
                    "System.arraycopy(data, offset, q, SPAN, " + fold.step() + ");"),
                Register.operand(register.asLittleEndianLong()),
                fold.step(),
                fold.step(),
                fold.step(),
                fold.step()))
        .addMethod(
            method(
                "XORs data with the taps behind {@code q[at]}, and stores the result from {@code q[to]}.",
                "private static void divide(byte[] data, int offset, byte[] q, int at, int to, int length)",
                loop));
  }

  final String multiple() {
    return "Q~=~" + Layout.polynomial(fold.multiple().exponents().stream());
  }
}
