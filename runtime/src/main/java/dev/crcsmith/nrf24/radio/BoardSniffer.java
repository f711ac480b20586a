package dev.crcsmith.nrf24.radio;

import dev.crcsmith.capture.Status;
import dev.crcsmith.serial.Line;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Talks to a sniffer board, and finds its place again after noise or a reset. */
final class BoardSniffer implements Sniffer {
  /** An Arduino's boot loader takes up to two seconds after a reset. */
  private static final Duration ANSWER = Duration.ofMillis(2500);

  private final Line line;
  private final BoardRecords records;
  private final BoardClock clock = new BoardClock();
  private final byte[] buffer = new byte[BoardRecords.LONGEST];
  private int filled;
  private boolean configured;

  private BoardSniffer(Line line, Network network) {
    this.line = line;
    records = new BoardRecords(network);
  }

  static Sniffer open(Line line, Network network) throws IOException, InterruptedException {
    try {
      RadioConfig.require(
          network.format().payloadLength().isEmpty(),
          "the sniffer firmware knows only dynamic payload lengths");
      BoardSniffer sniffer = new BoardSniffer(line, network);
      sniffer.shakeHands();
      return sniffer;
    } catch (IOException | InterruptedException | RuntimeException failure) {
      try (line) {
        throw failure;
      }
    }
  }

  /** A board that was reset speaks first. One that was not must be spoken to. */
  private void shakeHands() throws IOException, InterruptedException {
    for (int tries = 0; tries < 3 && !configured; tries++) {
      if (tries > 0) {
        line.write(records.configuration());
      }
      long start = System.nanoTime();
      while (!configured) {
        Optional<byte[]> record = read(start, ANSWER.toNanos());
        if (record.isEmpty()) {
          break;
        }
        take(record.get());
      }
    }
    if (!configured) {
      throw new RadioException(
          "no sniffer board answers. Check the port, and that the board runs the NRF24_Sniffer firmware with binary output.");
    }
  }

  @Override
  public Optional<Sighting> next(Duration timeout) throws IOException, InterruptedException {
    long start = System.nanoTime();
    while (true) {
      Optional<byte[]> record = read(start, TimeUnit.NANOSECONDS.convert(timeout));
      Optional<Sighting> sighting = record.isPresent() ? take(record.get()) : Optional.empty();
      if (record.isEmpty() || sighting.isPresent()) {
        return sighting;
      }
    }
  }

  private Optional<Sighting> take(byte[] record) throws IOException {
    if (record[0] == BoardRecords.CONFIGURATION) {
      // As below: a record may have been cut short, and hold the start of the next.
      drop(1);
      if (!BoardRecords.endsLikeConfiguration(record)) {
        return Optional.empty();
      }
      clock.restart();
      // Any other than ours is the board's default: it has been reset.
      configured = Arrays.equals(record, records.configuration());
      if (!configured) {
        line.write(records.configuration());
      }
      return Optional.empty();
    }
    Sighting sighting =
        records.sighting(record, clock.timeOf(BoardRecords.micros(record), Instant.now()));
    // A record that lost bytes has swallowed the start of the next, so the search goes on inside
    // it.
    // Even a good one may have lost its last byte, of which only one bit counts.
    drop(sighting.result().status() == Status.GOOD ? record.length - 1 : 1);
    return Optional.of(sighting);
  }

  /** The next whole record, which stays in the buffer. */
  private Optional<byte[]> read(long start, long nanos) throws IOException, InterruptedException {
    for (int dropped = 0; ; ) {
      int length = filled < BoardRecords.HEADER ? BoardRecords.HEADER : records.lengthOf(buffer);
      long left = nanos - (System.nanoTime() - start);
      if (length == 0) {
        drop(1);
        // Endless noise never makes a read time out.
        if (++dropped > BoardRecords.LONGEST && left < 0) {
          return Optional.empty();
        }
      } else if (filled >= length) {
        return Optional.of(Arrays.copyOf(buffer, length));
      } else if (!fill(Duration.ofNanos(Math.max(0, left)))) {
        return Optional.empty();
      }
    }
  }

  private boolean fill(Duration timeout) throws IOException, InterruptedException {
    try {
      int value = line.read(timeout);
      if (value != Line.TIMED_OUT) {
        buffer[filled++] = (byte) value;
      }
      return value != Line.TIMED_OUT;
    } catch (InterruptedIOException e) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      throw e;
    }
  }

  private void drop(int count) {
    filled -= count;
    System.arraycopy(buffer, count, buffer, 0, filled);
  }

  @Override
  public void close() throws IOException {
    line.close();
  }
}
