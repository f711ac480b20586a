package dev.crcsmith.serial;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;

/** A two-way byte link whose reads can time out. For one thread at a time. */
public interface Line extends Closeable {
  /** What {@link #read} returns when nothing came in time. */
  int TIMED_OUT = -1;

  /**
   * The next byte, 0 to 255, or {@link #TIMED_OUT}. With a time-out of zero, only a byte that has
   * already arrived.
   *
   * @throws java.io.EOFException if the other end has gone
   * @throws java.io.InterruptedIOException if the thread is interrupted; it stays so
   */
  int read(Duration timeout) throws IOException;

  /** Sends the bytes now. */
  void write(byte[] bytes) throws IOException;

  /**
   * A line over two streams, such as a process's or a socket's. Closing it closes them. A read that
   * times out stays pending on a daemon thread, so do not read the stream yourself afterwards.
   */
  static Line of(InputStream in, OutputStream out) {
    return new StreamLine(in, out);
  }
}
