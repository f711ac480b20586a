package dev.crcsmith.processor.emit;

import com.palantir.javapoet.TypeSpec;
import dev.crcsmith.processor.plan.Plan;
import java.util.ArrayList;
import java.util.List;

/** The fold for medium input: one pass, a {@code long} at a time, into an array as long as it. */
final class ByteFoldEmitter extends Emitter {
  private static final int COLUMNS = 92;

  private final Plan.ByteFold fold;

  ByteFoldEmitter(Context context, Plan.ByteFold fold) {
    super(context);
    this.fold = fold;
  }

  @Override
  void emit(TypeSpec.Builder type) {
    List<String> terms = new ArrayList<>(List.of("Words.get(data, offset + i)"));
    fold.multiple().gaps().forEach(gap -> terms.add("Words.get(q, at + i - " + gap + ")"));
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
                    "private static final byte[] ZEROS = new byte[SPAN]"))
            .addMethod(
                method(
                    "",
                    "static V advance(V register, byte[] data, int offset, int length)",
                    """
                    int whole = length & -8;
                    int body = whole - SPAN;
                    // The quotient lies between two runs of zeros, so no tap needs a bounds test.
                    byte[] q = Scratch.get().quotient(whole + SPAN);
                    System.arraycopy(ZEROS, 0, q, 0, SPAN);
                    System.arraycopy(ZEROS, 0, q, whole, SPAN);
                    Words.set(q, SPAN, Words.get(data, offset) ^ %s);
                    divide(data, offset + 8, q, SPAN + 8, SPAN + 8, body - 8);
                    // The remainder takes the place of the leading zeros.
                    divide(data, offset + body, q, whole, 0, SPAN);
                    register = Slices.advance(0, q, 0, SPAN);
                    return Slices.advance(register, data, offset + whole, length - whole);
                    """,
                    Register.operand(register.asLittleEndianLong())))
            .addMethod(
                method(
                    "XORs data with the taps behind {@code q[at]}, and stores it from {@code q[to]}.",
                    "private static void divide(byte[] data, int offset, byte[] q, int at, int to, int length)",
                    """
                    for (int i = 0; i < length; i += 8) {
                      %s
                      Words.set(q, to + i, word);
                    }
                    """,
                    Layout.xorStatement("long word =", terms, COLUMNS)))
            .build());
  }
}
