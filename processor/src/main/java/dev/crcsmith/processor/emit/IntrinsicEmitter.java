package dev.crcsmith.processor.emit;

import com.palantir.javapoet.TypeSpec;
import dev.crcsmith.processor.plan.Plan;

/** Hands input to the JDK's own CRC, from any register. */
final class IntrinsicEmitter extends Emitter {
  private final String jdk;

  IntrinsicEmitter(Context context, Plan.Intrinsic intrinsic) {
    super(context);
    jdk = intrinsic.name();
  }

  @Override
  void emit(TypeSpec.Builder type) {
    type.addMethod(
            method(
                "The JDK runs this polynomial in hardware, but always from a register of all ones. "
                    + "Any other register is the same as its difference XORed into the first four bytes.",
                "private static int intrinsic(int register, byte[] data, int offset, int length)",
                body("data[offset++]", "length -= 4;", RANGE)))
        .addMethod(
            method(
                "",
                "private static int intrinsic(int register, ByteBuffer buffer)",
                body("buffer.get()", "", "buffer")));
  }

  private String body(String nextByte, String afterFour, String rest) {
    return Layout.fill(
        """
        %s crc = new %s();
        if (register != ~0) {
          for (int shift = 0; shift < 32; shift += 8) {
            crc.update(%s ^ (~register >>> shift));
          }
          %s
        }
        crc.update(%s);
        return ~(int) crc.getValue();
        """,
        jdk, jdk, nextByte, afterFour, rest);
  }
}
