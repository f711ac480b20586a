package dev.crcsmith.xmodem;

import static dev.crcsmith.xmodem.Wire.ACK;
import static dev.crcsmith.xmodem.Wire.EOT;
import static dev.crcsmith.xmodem.Wire.NAK;
import static dev.crcsmith.xmodem.Wire.WANT_CRC;

import dev.crcsmith.serial.Line;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;

/** One receiving of one file. */
final class Receiver {
  /** Of every four requests that go unanswered, the last is for the checksum. */
  private static final int FALLBACK_EVERY = 4;

  /** Noise of this many bytes was a block. */
  private static final int BLOCK_SIZED = Blocks.SMALL / 2;

  private final Wire wire;
  private final Options options;
  private final Unpadder out;
  private final byte[] block = new byte[Blocks.HEADER + Blocks.LARGE + 2];

  private long blocks;
  private long received;
  private int errors;
  private int requests;
  private boolean crc;
  private boolean offeredChecksum;

  /** Whether an EOT has come since the last new block. */
  private boolean endSeen;

  /** Whether a block was damaged and no good one has come since. */
  private boolean owed;

  Receiver(Wire wire, Options options, Unpadder out) {
    this.wire = wire;
    this.options = options;
    this.out = out;
  }

  long receive() throws IOException {
    long startDeadline = Wire.deadline(options.startTimeout());
    wire.write(request());
    while (true) {
      boolean waitingToStart = blocks == 0 && !endSeen;
      // The protocol repeats a request every three seconds, at the usual time-out.
      int mark = wire.readControl(waitingToStart ? wire.pause.multipliedBy(3) : options.timeout);
      if (mark == Blocks.SOH || mark == Blocks.STX) {
        readBlock(mark == Blocks.STX ? Blocks.LARGE : Blocks.SMALL);
      } else if (mark == EOT) {
        if (isEnd()) {
          long size = out.finish();
          wire.write(ACK);
          return size;
        }
      } else if (waitingToStart) {
        if (Wire.isPast(startDeadline)) {
          throw new XmodemException(
              "no sender answered within " + options.startTimeout().toSeconds() + " s");
        }
        requests += mark == Line.TIMED_OUT ? 1 : 0;
        skipText(mark);
      } else {
        reject(mark == Line.TIMED_OUT ? 0 : 1 + purge());
      }
    }
  }

  /** A device may print or echo text before its first block, and that is not an error. */
  private void skipText(int mark) throws IOException {
    if (mark == Line.TIMED_OUT) {
      wire.write(request());
    } else if (mark > 0x7F) {
      // Perhaps a first block that lost its mark; nothing in it may be taken for one.
      owed |= purge() >= BLOCK_SIZED;
      wire.write(request());
    }
  }

  private int request() {
    boolean checksum =
        switch (options.check) {
          case CRC -> false;
          case CHECKSUM -> true;
          case CRC_OR_CHECKSUM -> requests % FALLBACK_EVERY == FALLBACK_EVERY - 1;
        };
    offeredChecksum |= checksum;
    return checksum ? NAK : WANT_CRC;
  }

  private void readBlock(int size) throws IOException {
    int end = Blocks.HEADER + size + 1;
    int count = fill(1, end, wire.pause);
    if (blocks == 0) {
      // After both kinds of request, only its length shows which one the sender answered.
      crc = options.check != Xmodem.Check.CHECKSUM;
      if (count == end && crc) {
        count = fill(end, end + 1, wire.pause);
        crc = count > end || !offeredChecksum;
      }
    } else if (count == end && crc) {
      count = fill(end, end + 1, wire.pause);
    }
    if (count < end + (crc ? 1 : 0) || !Blocks.isIntact(block, size, crc)) {
      reject(count + purge());
      return;
    }
    owed = false;
    if (block[1] == (byte) (blocks + 1)) {
      accept(size);
    } else if (blocks == 0 || block[1] != (byte) blocks) {
      throw new XmodemException(
          "block "
              + (block[1] & 0xFF)
              + " came in place of block "
              + ((blocks + 1) & 0xFF)
              + (blocks == 0 && block[1] == 0 ? "; the sender is using YMODEM" : ""));
    } else {
      // Our ACK was lost, and the sender has repeated the block.
      countError();
    }
    wire.write(ACK);
  }

  private void accept(int size) throws IOException {
    out.add(Arrays.copyOfRange(block, Blocks.HEADER, Blocks.HEADER + size));
    blocks++;
    received += size;
    errors = 0;
    endSeen = false;
    options.progress.accept(Math.min(received, options.size.orElse(received)));
  }

  /** One byte of noise must not end a file, so an EOT has to stand alone and to come twice. */
  private boolean isEnd() throws IOException {
    int next = wire.read(wire.lull);
    if (next == EOT) {
      next = wire.read(wire.lull);
    }
    if (next != Line.TIMED_OUT) {
      reject(2 + purge());
      return false;
    }
    if (endSeen && owed) {
      throw new XmodemException("the sender ended the file without repeating a damaged block");
    }
    if (!endSeen) {
      endSeen = true;
      wire.write(NAK);
      return false;
    }
    return true;
  }

  private void reject(int bytes) throws IOException {
    owed |= bytes >= BLOCK_SIZED;
    countError();
    wire.write(blocks == 0 && !endSeen ? request() : NAK);
  }

  private void countError() throws XmodemException {
    if (++errors >= options.tries) {
      throw new XmodemException(
          "block " + (blocks + 1) + " did not arrive intact in " + options.tries + " tries");
    }
  }

  /** Reads into the block until it is full up to {@code to}, or the line pauses. */
  private int fill(int from, int to, Duration wait) throws IOException {
    int at = from;
    for (int value; at < to && (value = wire.read(wait)) != Line.TIMED_OUT; at++) {
      block[at] = (byte) value;
    }
    return at;
  }

  /** Waits for the sender to stop, so that it hears the answer; returns the bytes passed over. */
  private int purge() throws IOException {
    long deadline = Wire.deadline(options.timeout);
    int count = 0;
    while (!Wire.isPast(deadline) && wire.read(wire.pause) != Line.TIMED_OUT) {
      count++;
    }
    return count;
  }
}
