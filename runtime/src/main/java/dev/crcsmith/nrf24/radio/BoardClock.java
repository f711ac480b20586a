package dev.crcsmith.nrf24.radio;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;

/** Turns a board's 32-bit microseconds, which wrap every 71.6 minutes, into real time. */
final class BoardClock {
  private static final long WRAP = 1L << 32;

  /** A board's stamp, the host's time when it came, and the time that it was given. */
  private record Anchor(int stamp, Instant host, Instant time) {
    /** The host's clock shows how many whole wraps went by in silence. */
    Instant timeOf(int later, Instant hostLater) {
      long micros = Integer.toUnsignedLong(later - stamp);
      long elapsed = 1000 * Duration.between(host, hostLater).toMillis();
      long wraps = Math.max(0, Math.round((double) (elapsed - micros) / WRAP));
      return time.plusNanos(1000 * (micros + wraps * WRAP));
    }
  }

  private final Deque<Anchor> anchors = new ArrayDeque<>();
  private Instant beforeRestart = Instant.MIN;

  /** The board's clock has started again. */
  void restart() {
    if (!anchors.isEmpty()) {
      beforeRestart = anchors.getLast().time();
    }
    anchors.clear();
  }

  Instant timeOf(int stamp, Instant host) {
    // Counted from a corrupt stamp, the next seems a whole wrap late; the one before it knows
    // better.
    Instant time =
        anchors.stream()
            .map(anchor -> anchor.timeOf(stamp, host))
            .min(Comparator.naturalOrder())
            .orElse(host.isAfter(beforeRestart) ? host : beforeRestart);
    anchors.addLast(new Anchor(stamp, host, time));
    if (anchors.size() > 2) {
      anchors.removeFirst();
    }
    return time;
  }
}
