package dev.crcsmith.processor.emit;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.crcsmith.processor.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Slicing by sixteen, with steps of eight and four for what is left. */
final class SlicedEmitter extends Emitter {
  /** The room on a line in a loop of a nested class's method. */
  private static final int COLUMNS = 92;

  SlicedEmitter(Context context) {
    super(context);
  }

  @Override
  void emit(TypeSpec.Builder type) {
    TypeSpec.Builder slices =
        nested(
            "Slicing: slice k holds what a byte leaves in the register when k more follow it, so "
                + "the lookups for sixteen bytes need not wait for each other.",
            "Slices");
    if (!plan.isJava8()) {
      addWordView(slices);
    }
    slices
        .addField(
            field(
                "The sixteen slices, one after another.",
                "private static final V[] SLICES = Arrays.copyOf(TABLE, 16 * 256)"))
        .addStaticBlock(
            code(
                """
                for (int i = 256; i < SLICES.length; i++) {
                  SLICES[i] = step(SLICES[i - 256], 0);
                }
                """))
        .addMethod(advance())
        // Apart, it leaves advance small enough for the JIT to inline.
        .addMethod(
            method(
                "Returns the register after sixteen bytes.",
                "private static V sixteen(V register, byte[] data, int i)",
                arrayStep(16, "return")))
        .addMethod(word())
        .addMethod(
            method(
                "Looks the low byte up in a slice.",
                "private static V at(int slice, long bits)",
                "return SLICES[256 * slice + ((int) bits & 0xFF)];"));
    type.addMethod(upToThree()).addType(slices.build());
  }

  private void addWordView(TypeSpec.Builder slices) {
    slices
        .addField(
            field(
                "Eight bytes at a time, at any alignment.",
                "private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(\n"
                    + "    long[].class, ByteOrder.LITTLE_ENDIAN)"))
        .addMethod(
            method(
                "Reads eight bytes, the lowest first.",
                "static long get(byte[] bytes, int index)",
                "return (long) WORDS.get(bytes, index);"));
    if (plan.folds().flatMap(Plan.Folds::bytes).isPresent()) {
      slices.addMethod(
          method(
              "Writes eight bytes, the lowest first.",
              "static void set(byte[] bytes, int index, long word)",
              "WORDS.set(bytes, index, word);"));
    }
  }

  private MethodSpec upToThree() {
    return method(
        "For so few bytes, setting up a loop would take as long as reading them.",
        "private static V upToThree(V register, byte[] data, int offset, int length)",
        """
        if (length > 0) {
          register = step(register, data[offset]);
        }
        if (length > 1) {
          register = step(register, data[offset + 1]);
        }
        return length > 2 ? step(register, data[offset + 2]) : register;
        """);
  }

  private MethodSpec advance() {
    return method(
        "Returns the register after a range.",
        "static V advance(V register, byte[] data, int offset, int length)",
        """
        int end = offset + length;
        int i = offset;
        %s
        // In this form the JIT spares short input the set-up that it gives a counted loop.
        for (; end - i >= 16; i += 16) {
          register = sixteen(register, data, i);
        }
        if (end - i >= 8) {
          %s
          i += 8;
        }
        if (end - i >= 4) {
          %s
          i += 4;
        }
        return upToThree(register, data, i, end - i);
        """,
        when(
            hasCountedLoop(),
            """
            if (length >= 128) {
              for (; i < end - 15; i += 16) {
                register = sixteen(register, data, i);
              }
            }
            """),
        plan.isJava8()
            ? arrayStep(8, "register =")
            : "register = word(register, " + register.loaded("i") + ");",
        arrayStep(4, "register ="));
  }

  /** It spares Java 8's code, which reads only bytes, their bounds tests. It slows the other. */
  private boolean hasCountedLoop() {
    return plan.isJava8() && plan.intrinsic().isEmpty();
  }

  private String arrayStep(int size, String start) {
    int wordBytes = register.typeBits() / 8;
    boolean asWord = !plan.isJava8() && size >= 8;
    int meeting = asWord ? wordBytes : Math.min(size, (model.width() + 7) / 8);
    // The terms that wait for the register come last, in pairs, to keep its chain short.
    List<String> terms = new ArrayList<>();
    for (int k = meeting; k < size; k++) {
      terms.add(lookup(size, k, input(k)));
    }
    register.leftAfter(size).ifPresent(terms::add);
    IntFunction<String> index =
        k ->
            asWord
                ? byteOfWord(k, wordBytes)
                : input(k) + " ^ " + Register.operand(register.meeting(k));
    terms.addAll(inPairs(meeting, k -> lookup(size, k, index.apply(k))));
    String linedUp =
        Register.left("register", model.reflect() ? 0 : register.typeBits() - model.width());
    String first = register.isLong() ? "get(data, i)" : "(int) get(data, i)";
    if (!model.reflect()) {
      first = (register.isLong() ? "Long" : "Integer") + ".reverseBytes(" + first + ")";
    }
    return when(asWord, "V word = " + first + " ^ " + Register.operand(linedUp) + ";\n")
        + Layout.xorStatement(start, terms, COLUMNS);
  }

  private MethodSpec word() {
    // Only the bytes that meet the register wait for it.
    int meeting = (model.width() + 7) / 8;
    List<String> terms = new ArrayList<>();
    for (int k = meeting; k < 8; k++) {
      terms.add(lookup(8, k, byteOfWord(k, 8)));
    }
    terms.addAll(inPairs(meeting, k -> lookup(8, k, byteOfWord(k, 8).replace("word", "sum"))));
    return method(
        "Returns the register after eight bytes, the first in the "
            + (model.reflect() ? "low" : "high")
            + " bits.",
        "static V word(V register, long word)",
        "long sum = word ^ %s;\n%s",
        Register.operand(register.asLong()),
        Layout.xorStatement("return", terms, COLUMNS));
  }

  private String byteOfWord(int k, int wordBytes) {
    return Register.right("word", 8 * (model.reflect() ? k : wordBytes - 1 - k));
  }

  private static String input(int k) {
    return "data[" + Register.plus("i", k) + "]";
  }

  private static String lookup(int size, int k, String index) {
    return "at(" + (size - 1 - k) + ", " + index + ")";
  }

  private static List<String> inPairs(int count, IntFunction<String> term) {
    return IntStream.iterate(0, k -> k < count, k -> k + 2)
        .mapToObj(
            k ->
                k + 1 < count
                    ? "(" + term.apply(k) + " ^ " + term.apply(k + 1) + ")"
                    : term.apply(k))
        .toList();
  }
}
