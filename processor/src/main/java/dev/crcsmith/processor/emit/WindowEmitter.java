package dev.crcsmith.processor.emit;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.crcsmith.processor.plan.Plan;
import java.util.Collections;

/** The fold for long input and streams, in a sliding window of words. */
final class WindowEmitter extends Emitter {
  private final BlockLoopEmitter loops;
  private final WholeArrayEmitter array;
  private final Plan.BlockFold fold;

  WindowEmitter(Context context, Plan.BlockFold fold) {
    super(context);
    this.fold = fold;
    loops = new BlockLoopEmitter(context, fold);
    array = new WholeArrayEmitter(context, fold, loops);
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
            .addField(
                field(
                    "Those, and room for more.",
                    "private static final int CAPACITY = %s",
                    fold.capacity()))
            .addField(field("The quotient's latest words.", "private long[] words = {}"))
            .addField(
                field("Where the next word goes; 0 while the window is closed.", "private int end"))
            .addField(
                field(
                    "Short pieces gather here until they are worth a pass.",
                    "private byte[] stage = {}"))
            .addField(field("How many bytes have gathered.", "private int staged"))
            .addMethod(
                method("Whether it holds a message.", "boolean isOpen()", "return end != 0;"));
    array.emit(window);
    window
        .addMethod(open())
        .addMethod(
            method(
                "Reads a byte.",
                "void feed(int b)",
                """
                    stage[staged++] = (byte) b;
                    drain();
                    """))
        .addMethod(feedArray())
        .addMethod(feedBuffer())
        .addMethod(close())
        .addMethod(
            method(
                "Folds the stage if it is full.",
                "private void drain()",
                """
                    if (staged == stage.length) {
                      staged = 0;
                      feed(stage, 0, stage.length);
                    }
                    """));
    loops.emit(window.addMethod(room()));
    if (halves()) {
      loops.emitReach(window);
    }
    type.addType(window.build());
  }

  private boolean halves() {
    return plan.folds().orElseThrow().halvesRemainder();
  }

  private MethodSpec open() {
    return method(
        "Starts a message.",
        "Window open(V register)",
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
        return this;
        """,
        fold.stage(),
        register.asLittleEndianLong());
  }

  private MethodSpec feedArray() {
    String direct =
        Layout.fill(
            """
            for (int n; length > 0; offset += n, length -= n) {
              if (staged > 0 || length < stage.length) {
                n = Math.min(length, stage.length - staged);
                System.arraycopy(data, offset, stage, staged, n);
                staged += n;
                drain();
              } else {
                int count = Math.min(length / 8, room());
                divide(words, end, end + count, data, offset - 8 * end);
                %s
                end += count;
                n = 8 * count;
              }
            }
            return this;
            """,
            loops.secondPass());
    return method(
        "Reads a range.",
        "Window feed(byte[] data, int offset, int length)",
        plan.isJava8() ? "return feed(ByteBuffer.wrap(data, offset, length));" : direct);
  }

  private MethodSpec feedBuffer() {
    String viaArray =
        """
        if (buffer.hasArray()) {
          feed(buffer.array(), buffer.arrayOffset() + buffer.position(), buffer.remaining());
          buffer.position(buffer.limit());
        }
        """;
    return method(
        "Consumes a buffer. It copies words in: the JIT vectorises only arrays.",
        "Window feed(ByteBuffer buffer)",
        """
        %s
        while (buffer.hasRemaining()) {
          if (staged > 0 || buffer.remaining() < stage.length) {
            int n = Math.min(buffer.remaining(), stage.length - staged);
            buffer.get(stage, staged, n);
            staged += n;
            drain();
          } else {
            int count = Math.min(buffer.remaining() / 8, room());
            buffer.slice().order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().get(words, end, count);
            %s
            divide(words, end, end + count);
            %s
            end += count;
          }
        }
        return this;
        """,
        when(!plan.isJava8(), viaArray),
        moveTo("buffer.position() + 8 * count"),
        loops.secondPass());
  }

  private MethodSpec close() {
    int bytes = 8 * fold.depth();
    return method(
        "Returns the register. The remainder is the quotient's last words times Q.",
        "V close()",
        """
        System.arraycopy(words, end - DEPTH, words, DEPTH, DEPTH);
        Arrays.fill(words, 0, DEPTH, 0);
        timesQ(words);
        end = 0;
        %s
        """,
        halves()
            ? "return advance(Halving.reduce(words, 0, DEPTH), stage, 0, staged);"
            : Layout.fill(
                """
                byte[] remainder = Scratch.get().copy;
                ByteBuffer.wrap(remainder).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().put(words, 0, DEPTH);
                return advance(%s(0, remainder, 0, 8 * DEPTH), stage, 0, staged);
                """,
                kernelFor(bytes)));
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
        loops.twoPasses() ? "Math.min(CAPACITY - end, " + nearestFarTap + ")" : "CAPACITY - end");
  }
}
