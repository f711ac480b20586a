package dev.crcsmith.nrf24.radio;

import java.util.concurrent.locks.LockSupport;

/** Parks, as {@code Thread.sleep} rounds up to a millisecond on Java 17. */
final class SystemClock implements Wiring.Clock {
  @Override
  public long nanos() {
    return System.nanoTime();
  }

  @Override
  public void sleep(long nanos) throws InterruptedException {
    long start = nanos();
    for (long left = nanos; !Thread.interrupted(); left = nanos - (nanos() - start)) {
      if (left <= 0) {
        return;
      }
      LockSupport.parkNanos(left);
    }
    throw new InterruptedException();
  }
}
