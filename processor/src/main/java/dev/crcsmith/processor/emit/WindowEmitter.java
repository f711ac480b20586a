package dev.crcsmith.processor.emit;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.crcsmith.processor.plan.Plan;
import java.util.Collections;

/** The fold for long input and streams, in a sliding window of words. */
final class WindowEmitter extends Emitter {
  private final BlockLoopEmitter loops;

  private final Plan.BlockFold fold;

  WindowEmitter(Context context, Plan.BlockFold fold) {
    super(context);
    this.fold = fold;
    loops = new BlockLoopEmitter(context, fold);
  }

  @Override
  void emit(TypeSpec.Builder type) {
    String doc =
        Layout.fill(
            """
            The fold for long input and streams. The polynomial divides Q~=~%s, and so it divides \
            Q(x^512), whose terms lie whole 64-byte blocks apart. The window holds the latest words \
            of the message divided by that. Its taps are all aligned alike, which lets the JIT \
            turn the loops into vector code.
            """,
            Layout.polynomial(fold.multiple().exponents().stream()));
    TypeSpec.Builder window =
        nested(doc, "Window")
            .addField(
                field(
                    "The words of history that the taps reach.",
                    "private static final int DEPTH = %s",
                    fold.depth()))
            .addField(field("", "private static final int CAPACITY = %s", fold.capacity()))
            .addField(field("", "private long[] words = {}"))
            .addField(
                field("Where the next word goes; 0 while the window is closed.", "private int end"))
            .addField(
                field(
                    "Short pieces gather here until they are worth a pass.",
                    "private byte[] stage = {}"))
            .addField(field("", "private int staged"))
            .addMethod(method("", "boolean isOpen()", "return end != 0;"))
            .addMethod(open())
            .addMethod(
                method(
                    "",
                    "void feed(int b)",
                    """
                    stage[staged++] = (byte) b;
                    drainIfFull();
                    """))
            .addMethod(feedArray())
            .addMethod(feedBuffer())
            .addMethod(close())
            .addMethod(method("", "void discard()", "end = 0;"))
            .addMethod(
                method(
                    "",
                    "private boolean drainIfFull()",
                    """
                    if (staged < stage.length) {
                      return false;
                    }
                    staged = 0;
                    %s
                    return true;
                    """,
                    plan.isJava8()
                        ? "fold(ByteBuffer.wrap(stage));"
                        : "fold(stage, 0, stage.length / 8);"));
    if (!plan.isJava8()) {
      window.addMethod(foldArray());
    }
    loops.emit(window.addMethod(foldBuffer()).addMethod(room()));
    type.addType(window.build());
  }

  private MethodSpec open() {
    return method(
        "",
        "void open(V register)",
        """
        if (words.length == 0) {
          words = new long[CAPACITY];
          stage = new byte[%s];
        }
        Arrays.fill(words, 0, DEPTH, 0);
        // The farthest tap XORs this into the message's first word, and no other tap reads it.
        words[0] = %s;
        end = DEPTH;
        staged = 0;
        """,
        fold.stage(),
        register.asLittleEndianLong());
  }

  private MethodSpec feedArray() {
    String direct =
        """
        if (staged > 0 || length < stage.length) {
          int n = Math.min(length, stage.length - staged);
          System.arraycopy(data, offset, stage, staged, n);
          staged += n;
          if (!drainIfFull()) {
            return;
          }
          offset += n;
          length -= n;
        }
        fold(data, offset, length / 8);
        staged = length & 7;
        System.arraycopy(data, offset + length - staged, stage, 0, staged);
        """;
    return method(
        "",
        "void feed(byte[] data, int offset, int length)",
        plan.isJava8() ? "feed(ByteBuffer.wrap(data, offset, length));" : direct);
  }

  private MethodSpec feedBuffer() {
    String viaArray =
        """
        if (buffer.hasArray()) {
          feed(buffer.array(), buffer.arrayOffset() + buffer.position(), buffer.remaining());
          buffer.position(buffer.limit());
          return;
        }
        """;
    return method(
        "",
        "void feed(ByteBuffer buffer)",
        """
        %s
        if (staged > 0 || buffer.remaining() < stage.length) {
          int n = Math.min(buffer.remaining(), stage.length - staged);
          buffer.get(stage, staged, n);
          staged += n;
          if (!drainIfFull()) {
            return;
          }
        }
        fold(buffer);
        staged = buffer.remaining();
        buffer.get(stage, 0, staged);
        """,
        when(!plan.isJava8(), viaArray));
  }

  private MethodSpec close() {
    return method(
        "Returns the register. The last words of the quotient, times Q, are the remainder.",
        "V close()",
        """
        long[] w = words;
        System.arraycopy(w, end - DEPTH, w, DEPTH, DEPTH);
        Arrays.fill(w, 0, DEPTH, 0);
        for (int i = DEPTH; i < 2 * DEPTH; i++) {
          w[i - DEPTH] = w[i] ^ taps(w, i)%s;
        }
        end = 0;
        byte[] remainder = Scratch.get().copy(8 * DEPTH);
        ByteBuffer.wrap(remainder).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().put(w, 0, DEPTH);
        V register = %s;
        return %s;
        """,
        when(twoPasses(), " ^ nearTaps(w, i)"),
        medium("0, remainder, 0, 8 * DEPTH"),
        medium("register, stage, 0, staged"));
  }

  private MethodSpec foldArray() {
    return method(
        "",
        "private void fold(byte[] data, int offset, int count)",
        """
        while (count > 0) {
          int n = Math.min(count, room());
          divide(words, end, end + n, data, offset - 8 * end);
          %s
          end += n;
          offset += 8 * n;
          count -= n;
        }
        """,
        secondPass());
  }

  private MethodSpec foldBuffer() {
    return method(
        "Folds a buffer's whole words. It copies them first, as the JIT vectorises only arrays.",
        "private void fold(ByteBuffer buffer)",
        """
        LongBuffer source = buffer.duplicate().order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
        %s
        while (source.hasRemaining()) {
          int n = Math.min(source.remaining(), room());
          source.get(words, end, n);
          divide(words, end, end + n);
          %s
          end += n;
        }
        """,
        moveTo("buffer.position() + 8 * source.remaining()"),
        secondPass());
  }

  private String secondPass() {
    return when(twoPasses(), "divideNear(words, end, end + n);");
  }

  private boolean twoPasses() {
    return !fold.nearTaps().isEmpty();
  }

  private MethodSpec room() {
    // The first pass must not reach words that still await the second.
    int nearestFarTap = Collections.min(fold.farTaps());
    return method(
        "Returns how many words may be folded at once, after sliding a full window.",
        "private int room()",
        """
        if (end == CAPACITY) {
          System.arraycopy(words, end - DEPTH, words, 0, DEPTH);
          end = DEPTH;
        }
        return %s;
        """,
        twoPasses() ? "Math.min(CAPACITY - end, " + nearestFarTap + ")" : "CAPACITY - end");
  }
}
