package dev.crcsmith.processor.emit;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.crcsmith.processor.plan.Plan;
import java.util.stream.Collectors;

/** The fold for long arrays on the Vector API, and the test of whether it may run. */
final class VectorFoldEmitter extends Emitter {
  private final Plan.ByteFold fold;

  VectorFoldEmitter(Context context, Plan.ByteFold fold) {
    super(context);
    this.fold = fold;
  }

  @Override
  void emit(TypeSpec.Builder type) {
    String doc =
        "The fold for long arrays: as in {@link ByteFold}, but a vector at a time and in a sliding window. Q~=~"
            + Layout.polynomial(fold.multiple().exponents().stream())
            + " has wide gaps, which leave stores time to land.";
    type.addType(
            nested(doc, "VectorFold")
                .addField(
                    field(
                        "",
                        "private static final VectorSpecies<Byte> SPECIES = ByteVector.SPECIES_PREFERRED"))
                .addField(
                    field(
                        "The widest vector, in bytes.",
                        "private static final int STEP = %s",
                        fold.step()))
                .addField(
                    field(
                        ByteFoldEmitter.SPAN_DOC,
                        "private static final int SPAN = %s",
                        fold.span()))
                .addField(
                    field(
                        "Where the window slides.",
                        "private static final int END = SPAN + %s",
                        Plan.ROOM))
                .addMethod(
                    method(
                        "",
                        "static boolean hasRealVectors()",
                        "return SPECIES.length() >= 16 && SPECIES.length() <= STEP;"))
                .addMethod(advance())
                .addMethod(divide())
                .build())
        .addType(gate());
  }

  private MethodSpec advance() {
    return method(
        "",
        "static V advance(V register, byte[] data, int offset, int length)",
        """
        int whole = length & -STEP;
        int body = whole - SPAN;
        byte[] q = Scratch.get().lanes(END + SPAN);
        Arrays.fill(q, 0, SPAN, (byte) 0);
        System.arraycopy(data, offset, q, SPAN, STEP);
        Words.set(q, SPAN, Words.get(data, offset) ^ %s);
        int at = SPAN + STEP;
        for (int done = STEP; done < body; ) {
          if (at == END) {
            System.arraycopy(q, END - SPAN, q, 0, SPAN);
            at = SPAN;
          }
          int n = Math.min(body - done, END - at);
          divide(data, offset + done, q, at, at, n);
          at += n;
          done += n;
        }
        Arrays.fill(q, at, at + SPAN, (byte) 0);
        divide(data, offset + body, q, at, 0, SPAN);
        register = advanceMedium(0, q, 0, SPAN);
        return Slices.advance(register, data, offset + whole, length - whole);
        """,
        Register.operand(register.asLittleEndianLong()));
  }

  private MethodSpec divide() {
    return method(
        ByteFoldEmitter.DIVIDE_DOC,
        ByteFoldEmitter.DIVIDE,
        """
        for (int i = 0; i < length; i += SPECIES.length()) {
          ByteVector.fromArray(SPECIES, data, offset + i)
              %s
              .intoArray(q, to + i);
        }
        """,
        fold.multiple().gaps().stream()
            .map(
                gap ->
                    ".lanewise(VectorOperators.XOR, ByteVector.fromArray(SPECIES, q, at + i - "
                        + gap
                        + "))")
            .collect(Collectors.joining("\n")));
  }

  private TypeSpec gate() {
    return nested("Keeps the Vector API from loading on a JVM that lacks it.", "Vectors")
        .addField(field("", "static final boolean USABLE = isUsable()"))
        .addMethod(
            method(
                "",
                "private static boolean isUsable()",
                """
                // Without the optimising compiler, every vector would be an object on the heap.
                String mode = System.getProperty("java.vm.info", "");
                if (mode.contains("interpreted") || mode.contains("emulated-client")) {
                  return false;
                }
                try {
                  return VectorFold.hasRealVectors();
                } catch (LinkageError moduleIsAbsent) {
                  return false;
                }
                """))
        .build();
  }
}
