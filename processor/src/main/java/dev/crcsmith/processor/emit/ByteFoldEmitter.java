package dev.crcsmith.processor.emit;

import com.palantir.javapoet.TypeSpec;
import dev.crcsmith.processor.plan.Plan;
import java.util.ArrayList;
import java.util.List;

/** The fold for medium input, a {@code long} at a time. */
final class ByteFoldEmitter extends LinearFoldEmitter {
  private static final int COLUMNS = 92;

  ByteFoldEmitter(Context context, Plan.ByteFold fold) {
    super(context, fold);
  }

  @Override
  void emit(TypeSpec.Builder type) {
    List<String> terms = new ArrayList<>(List.of("Words.get(data, offset + i)"));
    fold.multiple().gaps().forEach(gap -> terms.add("Words.get(q, at + i - " + gap + ")"));
    String doc =
        Layout.fill(
            """
            The fold for medium input. The polynomial divides %s, and so it divides Q(x^8), whose \
            terms lie whole bytes apart. Dividing a message by that takes only loads and XORs, and \
            leaves a short remainder with the same CRC.
            """,
            multiple());
    String loop =
        Layout.fill(
            """
            for (int i = 0; i < length; i += 8) {
              %s
              Words.set(q, to + i, word);
            }
            """,
            Layout.xorStatement("long word =", terms, COLUMNS));
    type.addType(foldClass(doc, "ByteFold", loop).build());
  }
}
