package dev.crcsmith.nrf24;

import dev.crcsmith.capture.Status;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What came of decoding a frame. Immutable. */
public final class EsbResult {
  private final Status status;
  private final String reason;
  private final @Nullable EsbFrame frame;
  private final int length;
  private final int crc;

  /** A {@code crc} of -1 stands for none. */
  EsbResult(Status status, String reason, @Nullable EsbFrame frame, int length, int crc) {
    this.status = status;
    this.reason = reason;
    this.frame = frame;
    this.length = length;
    this.crc = crc;
  }

  /** Bad if the frame is corrupt; unchecked if it is truncated or has no CRC. */
  public Status status() {
    return status;
  }

  /** Why it is not good; empty if it is. */
  public String reason() {
    return reason;
  }

  /**
   * The fields as received, with as much payload as there is. Empty if even the header is cut off.
   */
  public Optional<EsbFrame> frame() {
    return Optional.ofNullable(frame);
  }

  /** The payload length that the frame or its format claims. */
  public int length() {
    return length;
  }

  /** The CRC as received, if it was. */
  public OptionalInt crc() {
    return crc < 0 ? OptionalInt.empty() : OptionalInt.of(crc);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EsbResult that
        && status == that.status
        && reason.equals(that.reason)
        && Objects.equals(frame, that.frame)
        && length == that.length
        && crc == that.crc;
  }

  @Override
  public int hashCode() {
    return Objects.hash(status, reason, frame, length, crc);
  }

  @Override
  public String toString() {
    return status + (frame == null ? "" : " " + frame) + (reason.isEmpty() ? "" : ": " + reason);
  }
}
