package dev.crcsmith.processor.emit;

import com.palantir.javapoet.TypeSpec;
import dev.crcsmith.processor.plan.Plan;

/** The folds' working memory, and their view of bytes as words. */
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
                    "",
                    "private static final ThreadLocal<WeakReference<Scratch>> LAST = new ThreadLocal<>()"))
            .addField(field("", "final Window window = new Window()"))
            .addMethod(
                method(
                    "",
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
    addArray(scratch, "byte", "copy");
    plan.folds()
        .flatMap(Plan.Folds::vectors)
        .ifPresent(fold -> addArray(scratch, "long", "history"));

    if (!plan.isJava8()) {
      addArray(scratch, "byte", "quotient");
      type.addType(words());
    }
    type.addType(scratch.build());
  }

  private void addArray(TypeSpec.Builder scratch, String element, String name) {
    scratch
        .addField(field("", "private " + element + "[] " + name + " = {}"))
        .addMethod(
            method(
                "",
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

  private TypeSpec words() {
    return nested("Eight bytes at a time, at any alignment.", "Words")
        .addField(
            field(
                "",
                "private static final VarHandle VIEW = MethodHandles.byteArrayViewVarHandle(\n"
                    + "    long[].class, ByteOrder.LITTLE_ENDIAN)"))
        .addMethod(
            method(
                "",
                "static long get(byte[] bytes, int index)",
                "return (long) VIEW.get(bytes, index);"))
        .addMethod(
            method(
                "",
                "static void set(byte[] bytes, int index, long word)",
                "VIEW.set(bytes, index, word);"))
        .build();
  }
}
