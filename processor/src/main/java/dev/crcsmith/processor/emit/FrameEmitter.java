package dev.crcsmith.processor.emit;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The methods for a message that is followed by its CRC. */
final class FrameEmitter extends Emitter {
  FrameEmitter(Context context) {
    super(context);
  }

  @Override
  void emit(TypeSpec.Builder type) {
    if (model.width() % 8 == 0) {
      type.addMethod(append()).addMethod(verify());
    }
    if (plan.spec().tailBits() > 0) {
      type.addMethod(computeTail()).addMethod(verifyTail());
    }
  }

  private int bytes() {
    return model.width() / 8;
  }

  private String order() {
    return when(bytes() > 1, plan.spec().lowByteFirst() ? ", low byte first" : ", high byte first");
  }

  private String stored(int index) {
    return "data[" + Register.plus("end", index) + "]";
  }

  private String crcByte(int index) {
    int shift = 8 * (plan.spec().lowByteFirst() ? index : bytes() - 1 - index);
    return "(byte) " + Register.operand(Register.right("crc", shift));
  }

  private String eachByte(String operator, String separator) {
    return IntStream.range(0, bytes())
        .mapToObj(i -> stored(i) + operator + crcByte(i))
        .collect(Collectors.joining(separator));
  }

  private MethodSpec append() {
    return method(
        "Writes the CRC of a range after it" + order() + ", and returns the new length.",
        "public static int append(byte[] data, int offset, int length)",
        """
        V crc = compute(data, offset, length);
        int end = offset + length;
        checkRange(data, end, %s);
        %s;
        return length + %s;
        """,
        bytes(),
        eachByte(" = ", ";\n"),
        bytes());
  }

  private MethodSpec verify() {
    return method(
        "Returns whether a range ends in the CRC of the rest of it" + order() + ".",
        "public static boolean verify(byte[] data, int offset, int length)",
        """
        checkRange(data, offset, length);
        if (length < %s) {
          return false;
        }
        int end = offset + length - %s;
        V crc = compute(data, offset, end - offset);
        return %s;
        """,
        bytes(),
        bytes(),
        eachByte(" == ", bytes() > 2 ? "\n    && " : " && "));
  }

  private MethodSpec computeTail() {
    int tail = plan.spec().tailBits();
    String bits = "data[offset + length]" + when(!model.reflect(), " >> " + (8 - tail));
    return method(
        "Returns the CRC of a range and the first "
            + (tail == 1 ? "bit" : tail + " bits")
            + " of the byte after it.",
        "public static V computeTail(byte[] data, int offset, int length)",
        """
        checkRange(data, offset, length);
        checkRange(data, offset + length, 1);
        V register = %s(START, data, offset, length);
        return %s;
        """,
        fastest(),
        register.finished("readBits(register, " + bits + ", " + tail + ")"));
  }

  private MethodSpec verifyTail() {
    int tail = plan.spec().tailBits();
    return method(
        "Returns whether {@link #computeTail} equals the CRC that starts at the very next bit, "
            + (model.reflectOut() ? "least" : "most")
            + " significant bit first.",
        "public static boolean verifyTail(byte[] data, int offset, int length)",
        """
        V crc = computeTail(data, offset, length);
        int end = offset + length;
        checkRange(data, end, %s);
        V stored = 0;
        for (int i = %s; i < %s; i++) {
          int bit = (data[end + (i >>> 3)] >> %s) & 1;
          %s
        }
        return stored == crc;
        """,
        (tail + model.width() + 7) / 8,
        tail,
        tail + model.width(),
        model.reflect() ? "(i & 7)" : "(7 - (i & 7))",
        model.reflectOut()
            ? "stored |= " + register.widened("bit") + " << (i - " + tail + ");"
            : "stored = (stored << 1) | bit;");
  }
}
