package dev.crcsmith.processor.emit;

import com.palantir.javapoet.TypeSpec;
import dev.crcsmith.processor.plan.Plan;
import java.util.stream.Collectors;

/** The fold for medium input on the Vector API, and the test of whether it may run. */
final class VectorFoldEmitter extends LinearFoldEmitter {
  VectorFoldEmitter(Context context, Plan.ByteFold fold) {
    super(context, fold);
  }

  @Override
  void emit(TypeSpec.Builder type) {
    String taps =
        fold.multiple().gaps().stream()
            .map(
                gap ->
                    ".lanewise(VectorOperators.XOR, ByteVector.fromArray(SPECIES, q, at + i - "
                        + gap
                        + "))")
            .collect(Collectors.joining("\n"));
    String loop =
        Layout.fill(
            """
            for (int i = 0; i < length; i += SPECIES.length()) {
              ByteVector.fromArray(SPECIES, data, offset + i)
                  %s
                  .intoArray(q, to + i);
            }
            """,
            taps);
    String doc =
        "The same fold a vector at a time, by "
            + multiple()
            + ". Its wider gaps leave stores time to land.";
    type.addType(
            foldClass(doc, "VectorFold", loop)
                .addField(
                    field(
                        "",
                        "private static final VectorSpecies<Byte> SPECIES = ByteVector.SPECIES_PREFERRED"))
                .addMethod(
                    method(
                        "",
                        "static boolean hasRealVectors()",
                        "return SPECIES.length() >= 16 && SPECIES.length() <= %s;",
                        fold.step()))
                .build())
        .addType(gate());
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
