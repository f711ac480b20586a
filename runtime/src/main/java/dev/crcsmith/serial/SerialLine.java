package dev.crcsmith.serial;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** A serial port at 8N1 with no flow control. Needs the optional dependency jSerialComm. */
public final class SerialLine implements Line {
  /** Outside Windows, jSerialComm times out in tenths of a second. */
  private static final int WAIT_MILLIS = 100;

  private static final Duration RESET_PULSE = Duration.ofMillis(100);

  private final SerialPort port;
  private final String name;
  private final byte[] buffer = new byte[4096];
  private int position;
  private int limit;

  private SerialLine(SerialPort port, String name) {
    this.port = port;
    this.name = name;
  }

  /**
   * Opens a port.
   *
   * @param name such as {@code /dev/ttyUSB0} or {@code COM3}
   * @throws IOException with what to check, if it cannot be opened
   */
  public static SerialLine open(String name, int baud) throws IOException {
    if (baud <= 0) {
      throw new IllegalArgumentException("baud rate is " + baud + ", and must be positive");
    }
    // jSerialComm would try the last part of a wrong path in /dev, and so open another device.
    if (name.startsWith("/") && !new File(name).exists()) {
      throw new IOException(name + ": no such serial port");
    }
    SerialPort port;
    try {
      port = SerialPort.getCommPort(name);
    } catch (SerialPortInvalidPortException e) {
      throw new IOException(name + ": no such serial port", e);
    }
    port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
    port.setFlowControl(SerialPort.FLOW_CONTROL_DISABLED);
    port.setComPortTimeouts(
        SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, WAIT_MILLIS, 0);
    if (!port.openPort()) {
      throw new IOException(
          name
              + ": cannot open it (system error "
              + port.getLastErrorCode()
              + "). Check that it is a serial port, that nothing else has it open, and your permission (on Linux, the dialout group).");
    }
    return new SerialLine(port, name);
  }

  /** Pulses DTR, which restarts an Arduino. A port that has no such signal is left as it is. */
  public void resetDevice() throws IOException {
    port.clearDTR();
    pause(RESET_PULSE.toMillis());
    port.setDTR();
  }

  @Override
  public int read(Duration timeout) throws IOException {
    long start = System.nanoTime();
    long nanos = TimeUnit.NANOSECONDS.convert(timeout);
    while (position == limit) {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("interrupted");
      }
      long millisLeft = TimeUnit.NANOSECONDS.toMillis(nanos - (System.nanoTime() - start));
      int waiting = port.bytesAvailable();
      if (waiting == 0 && millisLeft <= 0) {
        return TIMED_OUT;
      } else if (waiting == 0 && millisLeft < WAIT_MILLIS) {
        pause(1);
      } else {
        int count =
            waiting < 0
                ? -1
                : port.readBytes(buffer, Math.max(1, Math.min(waiting, buffer.length)));
        // At exit, jSerialComm closes the port under a thread that is being interrupted.
        if (count < 0 && !Thread.currentThread().isInterrupted()) {
          throw new EOFException(name + " has gone; was it unplugged?");
        }
        position = 0;
        limit = Math.max(0, count);
      }
    }
    return buffer[position++] & 0xFF;
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    if (bytes.length > 0 && port.writeBytes(bytes, bytes.length) != bytes.length) {
      throw new IOException(name + " cannot be written to; was it unplugged?");
    }
  }

  @Override
  public void close() {
    port.closePort();
  }

  private static void pause(long millis) throws InterruptedIOException {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }
}
