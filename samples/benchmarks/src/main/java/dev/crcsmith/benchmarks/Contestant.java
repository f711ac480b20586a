package dev.crcsmith.benchmarks;

import com.github.snksoft.crc.CRC;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.apache.commons.codec.digest.Crc16;
import org.apache.commons.codec.digest.PureJavaCrc32;
import org.apache.commons.codec.digest.PureJavaCrc32C;
import org.tukaani.xz.check.CRC64;

/** One way to get a CRC of an array. */
public enum Contestant {
  COMPUTE,
  /** The same call, on a JVM that has the Vector API. */
  VECTOR,
  TABLE,
  BITWISE,
  /** A {@code Checksum}, in updates of 8 KiB. */
  STREAM,
  /** A {@code Checksum}, with a {@code getValue()} after each update of 16 bytes. */
  PEEKING,
  DIRECT,
  SNKSOFT,
  /** The pure-Java class that commons-codec or xz-java has for the model. */
  PEER,
  JDK;

  /** The call to measure, with all that can be set up beforehand done; empty if there is none. */
  Optional<LongSupplier> task(Subject subject, byte[] data) {
    Subject.Entries ours = subject.generated();
    return switch (this) {
      case COMPUTE, VECTOR -> over(ours.compute(), data);
      case TABLE -> over(ours.table(), data);
      case BITWISE -> over(ours.bitwise(), data);
      case STREAM -> inPieces(ours.stream().get(), data, 8192, false);
      case PEEKING -> inPieces(ours.stream().get(), data, 16, true);
      case DIRECT -> {
        ByteBuffer buffer = ByteBuffer.allocateDirect(data.length).put(data);
        ToLongFunction<ByteBuffer> compute = ours.buffer();
        yield Optional.of(() -> compute.applyAsLong(buffer.clear()));
      }
      case SNKSOFT -> {
        CRC table = subject.snksoft();
        yield Optional.of(() -> table.calculateCRC(data));
      }
      case PEER ->
          switch (subject) {
            case MODBUS -> whole(Crc16.modbus(), data);
            case ZIP -> whole(new PureJavaCrc32(), data);
            case ISCSI -> whole(new PureJavaCrc32C(), data);
            case XZ -> xz(data);
            default -> Optional.empty();
          };
      case JDK ->
          switch (subject) {
            case ZIP -> whole(new CRC32(), data);
            case ISCSI -> whole(new CRC32C(), data);
            default -> Optional.empty();
          };
    };
  }

  private static Optional<LongSupplier> over(Subject.Kernel kernel, byte[] data) {
    return Optional.of(() -> kernel.apply(data, 0, data.length));
  }

  private static Optional<LongSupplier> whole(Checksum checksum, byte[] data) {
    return Optional.of(
        () -> {
          checksum.reset();
          checksum.update(data, 0, data.length);
          return checksum.getValue();
        });
  }

  private static Optional<LongSupplier> inPieces(
      Checksum checksum, byte[] data, int piece, boolean peek) {
    // The peeks are stored, so that the JIT cannot drop them.
    long[] last = new long[1];
    return Optional.of(
        () -> {
          checksum.reset();
          for (int at = 0; at < data.length; at += piece) {
            checksum.update(data, at, Math.min(piece, data.length - at));
            if (peek) {
              last[0] ^= checksum.getValue();
            }
          }
          return checksum.getValue();
        });
  }

  private static Optional<LongSupplier> xz(byte[] data) {
    CRC64 crc = new CRC64();
    return Optional.of(
        () -> {
          crc.update(data, 0, data.length);
          return ByteBuffer.wrap(crc.finish()).order(ByteOrder.LITTLE_ENDIAN).getLong();
        });
  }
}
