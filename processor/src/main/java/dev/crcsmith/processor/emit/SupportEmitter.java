package dev.crcsmith.processor.emit;

import com.palantir.javapoet.TypeSpec;

/** Conversions between register and CRC, and range checks. */
final class SupportEmitter extends Emitter {
  SupportEmitter(Context context) {
    super(context);
  }

  @Override
  void emit(TypeSpec.Builder type) {
    if (register.needsFinish()) {
      type.addMethod(
          method(
              "The CRC that a register stands for.",
              "private static V finish(V register)",
              "return %s;",
              register.xor(
                  register.isCrossed() ? register.reversed("register") : "register",
                  model.xorOut())));
    }
    if (register.needsFinish() || !register.fillsType()) {
      String bare = register.xor("crc", model.xorOut());
      type.addMethod(
          method(
              "The register that a CRC stands for."
                  + when(
                      !register.fillsType(), " Bits above the width, such as a sign, are dropped."),
              "private static V resume(V crc)",
              "return %s;",
              register.isCrossed() ? register.reversed(bare) : register.masked(bare)));
    }
    type.addMethod(
            method(
                "",
                "private static void checkRange(byte[] data, int offset, int length)",
                """
                if ((offset | length) < 0 || length > data.length - offset) {
                  throw outOfBounds(offset, length, data.length, " bytes");
                }
                """))
        .addMethod(
            method(
                "",
                "private static IndexOutOfBoundsException outOfBounds(long at, long n, long size, String unit)",
                """
                return new IndexOutOfBoundsException(
                    "offset " + at + " and length " + n + " do not fit in " + size + unit);
                """));
  }
}
