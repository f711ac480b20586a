package dev.crcsmith.processor.emit;

import com.palantir.javapoet.TypeSpec;
import dev.crcsmith.processor.plan.WordFold;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The fold for short input, whose history is a few local variables. */
final class WordFoldEmitter extends Emitter {
  private static final int COLUMNS = 94;

  private final WordFold fold;

  /** Taps that move whole bytes work in either byte order, so only the remainder is turned. */
  private final boolean turnsLate;

  WordFoldEmitter(Context context, WordFold fold) {
    super(context);
    this.fold = fold;
    turnsLate =
        !model.reflect()
            && !plan.isJava8()
            && fold.multiple().gaps().stream().allMatch(gap -> gap % Byte.SIZE == 0);
  }

  @Override
  void emit(TypeSpec.Builder type) {
    List<String> owed = new ArrayList<>();
    StringJoiner turn = new StringJoiner("\n");
    StringJoiner remainder = new StringJoiner("\n");
    String first = turnsLate ? register.asLittleEndianLong() : register.asLong();
    for (int k = 1; k <= fold.depth(); k++) {
      owed.add("next" + k + " = " + (k == 1 ? first : "0"));
      turn.add(Layout.xorStatement("next" + k + " =", owedTo(k), COLUMNS));
      String word = load(Register.plus("end", 8 * (k - 1))) + " ^ next" + k;
      remainder.add(
          Layout.fill(
              "register = Slices.word(%s, %s);",
              k == 1 ? "0" : "register", turnsLate ? "Long.reverseBytes(" + word + ")" : word));
    }
    int span = 8 * fold.depth();
    type.addMethod(
        method(
            Layout.fill(
                """
                The fold for short input. The polynomial divides Q~=~%s, so dividing a message by Q \
                leaves a remainder with the same CRC. Each word is XORed into the next few.
                """,
                Layout.polynomial(fold.multiple().exponents().stream())),
            "private static V foldWords(V register, byte[] data, int offset, int length)",
            """
            %s
            int end = offset + (length & -8) - %s;
            %s
            // The bounds never bite, but let the JIT simplify addresses.
            for (int i = Math.max(offset, 0); i < Math.min(end, Integer.MAX_VALUE - %s); i += 8) {
              long word = %s ^ next1;
              %s
            }
            %s
            return Slices.advance(register, data, end + %s, length & 7);
            """,
            when(
                plan.isJava8(),
                "ByteBuffer words = ByteBuffer.wrap(data).order(" + register.byteOrder() + ");"),
            span,
            "long " + Layout.declarations(owed, COLUMNS - 5),
            span,
            load("i"),
            turn,
            remainder,
            span));
  }

  private String load(String index) {
    if (turnsLate) {
      return "Slices.get(data, " + index + ")";
    }
    return plan.isJava8() ? "words.getLong(" + index + ")" : register.loaded(index);
  }

  /** What the word k places ahead has gathered, once this word's taps have reached it. */
  private List<String> owedTo(int k) {
    List<String> terms = new ArrayList<>();
    if (k < fold.depth()) {
      terms.add("next" + (k + 1));
    }
    for (int gap : fold.multiple().gaps()) {
      int later = gap - Long.SIZE * k;
      if (Math.abs(later) < Long.SIZE) {
        int bits = model.reflect() || turnsLate ? later : -later;
        terms.add(Register.operand(Register.left("word", bits)));
      }
    }
    return terms;
  }
}
