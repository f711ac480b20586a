package dev.crcsmith.processor.emit;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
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
      slices.addField(
          field(
              "",
              "private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(\n    V[].class, %s)",
              register.byteOrder()));
    }
    slices
        .addField(field("", "private static final V[] SLICES = Arrays.copyOf(TABLE, 16 * 256)"))
        .addStaticBlock(
            code(
                """
                for (int i = 256; i < SLICES.length; i++) {
                  SLICES[i] = step(SLICES[i - 256], 0);
                }
                """))
        .addMethod(advance())
        .addMethod(consume())
        .addMethod(
            method(
                "",
                "private static V at(int slice, long bits)",
                "return SLICES[256 * slice + ((int) bits & 0xFF)];"));
    type.addMethod(upToThree()).addType(slices.build());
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
        "",
        "static V advance(V register, byte[] data, int offset, int length)",
        """
        int end = offset + length;
        int i = offset;
        // In this form the JIT spares short input the set-up that it gives a counted loop.
        for (; end - i >= 16; i += 16) {
          %s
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
        arrayStep(16),
        arrayStep(8),
        arrayStep(4));
  }

  private String arrayStep(int size) {
    int wordBytes = register.typeBits() / 8;
    boolean asWord = !plan.isJava8() && size >= wordBytes;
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
    return when(asWord, "V word = (V) WORD.get(data, i) ^ " + Register.operand(linedUp) + ";\n")
        + Layout.xorStatement("register =", terms, COLUMNS);
  }

  private MethodSpec consume() {
    return method(
        "Reads whole words from a buffer that has no array.",
        "static V consume(V register, ByteBuffer buffer)",
        """
        boolean swap = buffer.order() != %s;
        while (buffer.remaining() >= 8) {
          long word = swap ? Long.reverseBytes(buffer.getLong()) : buffer.getLong();
          word ^= %s;
          %s
        }
        return register;
        """,
        register.byteOrder(),
        register.asLong(),
        Layout.xorStatement(
            "register =", inPairs(8, k -> lookup(8, k, byteOfWord(k, 8))), COLUMNS));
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
