package dev.crcsmith.xmodem;

import static dev.crcsmith.xmodem.Wire.ACK;
import static dev.crcsmith.xmodem.Wire.EOT;
import static dev.crcsmith.xmodem.Wire.NAK;
import static dev.crcsmith.xmodem.Wire.WANT_CRC;

import dev.crcsmith.serial.Line;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.Supplier;

/** One sending of one file. */
final class Sender {
  private final Wire wire;
  private final Options options;
  private boolean crc;
  private long sent;

  Sender(Wire wire, Options options) {
    this.wire = wire;
    this.options = options;
  }

  long send(InputStream in) throws IOException {
    crc = awaitStart() == WANT_CRC;
    int number = 1;
    for (byte[] chunk = in.readNBytes(Blocks.LARGE);
        chunk.length > 0;
        chunk = in.readNBytes(Blocks.LARGE)) {
      // Near the end, small blocks save padding. A one-byte sum is too weak for large ones.
      boolean large = options.oneK && crc && chunk.length > Blocks.LARGE - Blocks.SMALL;
      int size = large ? Blocks.LARGE : Blocks.SMALL;
      for (int at = 0; at < chunk.length; at += size, number++) {
        byte[] data = Arrays.copyOfRange(chunk, at, Math.min(at + size, chunk.length));
        int current = number;
        deliver("block " + number, () -> Blocks.encode(current, data, crc));
        sent += data.length;
        options.progress.accept(sent);
      }
    }
    deliver("the end of the file", () -> new byte[] {EOT});
    return sent;
  }

  /**
   * A request counts only as the last byte before a lull: a boot loader's text has Cs in it too.
   */
  private int awaitStart() throws IOException {
    long deadline = Wire.deadline(options.startTimeout());
    int last = Line.TIMED_OUT;
    while (!Wire.isPast(deadline)) {
      boolean requested = last == WANT_CRC || last == NAK;
      int value = requested ? wire.readControl(wire.lull) : wire.readControlUntil(deadline);
      if (requested && value == Line.TIMED_OUT) {
        return last;
      }
      last = value;
    }
    throw new XmodemException(
        "no receiver asked for the file within " + options.startTimeout().toSeconds() + " s");
  }

  private void deliver(String what, Supplier<byte[]> bytes) throws IOException {
    for (int tries = 0; tries < options.tries; tries++) {
      discardStale();
      wire.write(bytes.get());
      if (isAcknowledged()) {
        return;
      }
    }
    throw new XmodemException(
        "the receiver did not acknowledge " + what + " in " + options.tries + " tries");
  }

  /** Answers carry no number, so a leftover one would be taken for that of the next block. */
  private void discardStale() throws IOException {
    long deadline = Wire.deadline(wire.pause);
    while (wire.readControl(Duration.ZERO) != Line.TIMED_OUT) {
      if (Wire.isPast(deadline)) {
        return;
      }
    }
  }

  private boolean isAcknowledged() throws IOException {
    // Longer than the receiver's own wait, so that the two do not both retry at once.
    long deadline = Wire.deadline(options.timeout.multipliedBy(2));
    for (int value; (value = wire.readControlUntil(deadline)) != Line.TIMED_OUT; ) {
      if (value == ACK || value == NAK) {
        return value == ACK;
      }
      // Until it has the first block, a receiver may ask again in place of a NAK.
      if (value == WANT_CRC && sent == 0) {
        int next = wire.readControl(wire.lull);
        if (next == ACK || next == Line.TIMED_OUT) {
          crc |= next != ACK;
          return next == ACK;
        }
      }
    }
    return false;
  }
}
