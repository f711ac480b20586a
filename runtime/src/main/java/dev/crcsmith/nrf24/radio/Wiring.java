package dev.crcsmith.nrf24.radio;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;

/** How a chip is attached: by a Linux board, the simulator, or a binding of your own. */
public interface Wiring extends Closeable {
  /** An SPI bus in mode 0, at up to 10 MHz. */
  interface Spi {
    /** One transaction, with chip select low throughout. Returns as many bytes as it sends. */
    byte[] transfer(byte[] bytes) throws IOException;
  }

  /** A pin that the host drives. */
  interface OutputPin {
    /** Sets the level. */
    void set(boolean high) throws IOException;
  }

  /** A pin that the chip drives low. */
  interface InterruptPin {
    /** Waits until the pin is low, and returns whether it is. */
    boolean awaitLow(long nanos) throws IOException, InterruptedException;
  }

  /** The time that the chip lives in. */
  interface Clock {
    /** Real time. */
    Clock SYSTEM = new SystemClock();

    /** Nanoseconds from any fixed moment. */
    long nanos();

    /** Waits at least this long. */
    void sleep(long nanos) throws InterruptedException;
  }

  /** The bus. */
  Spi spi();

  /** The CE pin. */
  OutputPin chipEnable();

  /** The IRQ pin; without it, the driver polls. */
  default Optional<InterruptPin> irq() {
    return Optional.empty();
  }

  /** The clock for every wait. */
  default Clock clock() {
    return Clock.SYSTEM;
  }
}
