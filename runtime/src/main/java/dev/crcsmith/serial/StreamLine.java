package dev.crcsmith.serial;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** A stream's read cannot time out, so another thread does the waiting. */
final class StreamLine implements Line {
  private final InputStream in;
  private final OutputStream out;
  private final byte[] buffer = new byte[4096];
  private int position;
  private int limit;
  private @Nullable Future<Integer> pending;

  private final ExecutorService reader =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "crcsmith line reader");
            thread.setDaemon(true);
            return thread;
          });

  StreamLine(InputStream in, OutputStream out) {
    this.in = in;
    this.out = out;
  }

  @Override
  public int read(Duration timeout) throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("interrupted");
    }
    if (position == limit) {
      int count = fill(timeout);
      if (count < 0) {
        throw new EOFException("the other end closed the line");
      }
      position = 0;
      limit = count;
    }
    return position < limit ? buffer[position++] & 0xFF : TIMED_OUT;
  }

  private int fill(Duration timeout) throws IOException {
    if (pending == null) {
      int waiting = in.available();
      if (waiting > 0 || timeout.isZero()) {
        return in.read(buffer, 0, Math.min(waiting, buffer.length));
      }
      // One byte only: InputStream's own bulk read would wait to fill the buffer.
      pending = reader.submit(() -> in.read(buffer, 0, 1));
    }
    try {
      int count = pending.get(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS);
      pending = null;
      return count;
    } catch (TimeoutException e) {
      return 0;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    out.write(bytes);
    out.flush();
  }

  @Override
  public void close() throws IOException {
    reader.shutdownNow();
    try (in) {
      out.close();
    }
  }
}
