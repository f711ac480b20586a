package dev.crcsmith.processor.emit;

import com.palantir.javapoet.TypeSpec;
import dev.crcsmith.processor.plan.Plan;

/** The folds' working memory. */
final class ScratchEmitter extends Emitter {
  ScratchEmitter(Context context) {
    super(context);
  }

  @Override
  void emit(TypeSpec.Builder type) {
    TypeSpec.Builder scratch =
        nested(
                "Working memory, reused because allocating it would take as long as the fold. A thread "
                    + "holds it only weakly, so the next garbage collection takes it back.",
                "Scratch")
            .addField(
                field(
                    "Each thread's own.",
                    "private static final ThreadLocal<WeakReference<Scratch>> LAST = new ThreadLocal<>()"))
            .addField(field("For one-shot calls.", "final Window window = new Window()"))
            .addMethod(
                method(
                    "This thread's.",
                    "static Scratch get()",
                    """
                    WeakReference<Scratch> last = LAST.get();
                    Scratch scratch = last == null ? null : last.get();
                    if (scratch == null) {
                      scratch = new Scratch();
                      LAST.set(new WeakReference<>(scratch));
                    }
                    return scratch;
                    """));
    Plan.Folds folds = plan.folds().orElseThrow();
    if (folds.newThreadFrom() > folds.scratchFrom()) {
      scratch.addMethod(
          method(
              "Spares a thread that calls once, as a virtual one may, the memory.",
              "static boolean isFirstUse()",
              """
              boolean first = LAST.get() == null;
              if (first) {
                LAST.set(new WeakReference<>(null));
              }
              return first;
              """));
    }
    scratch.addField(
        field(
            "For a buffer's bytes, or a remainder.",
            "final byte[] copy = new byte[%s]",
            folds.copyLength()));
    if (folds.vectors().isPresent() || folds.halving().isPresent()) {
      addArray(scratch, "long", "words", "the words that a fold works on");
    }
    if (folds.bytes().isPresent()) {
      addArray(scratch, "byte", "quotient", "the fold by bytes");
    }
    if (folds.halving().isPresent()) {
      addArray(scratch, "byte", "head", "the bytes that the halving drops");
    }
    type.addType(scratch.build());
  }

  private void addArray(TypeSpec.Builder scratch, String element, String name, String use) {
    scratch
        .addField(field("For " + use + ".", "private " + element + "[] " + name + " = {}"))
        .addMethod(
            method(
                "That array, at least so long.",
                element + "[] " + name + "(int length)",
                """
                if (%s.length < length) {
                  %s = new %s[(length + 511) & -512];
                }
                return %s;
                """,
                name,
                name,
                element,
                name));
  }
}
