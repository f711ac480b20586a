package dev.crcsmith.nrf24.radio;

import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A received payload. Immutable. */
public final class Message {
  private final int pipe;
  private final byte[] payload;

  /** Takes over the array. */
  Message(int pipe, byte[] payload) {
    this.pipe = pipe;
    this.payload = payload;
  }

  /** Which of the addresses given to {@link Nrf24#listen} it was sent to, from 0. */
  public int pipe() {
    return pipe;
  }

  /** A copy of the payload. */
  public byte[] payload() {
    return payload.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Message that
        && pipe == that.pipe
        && Arrays.equals(payload, that.payload);
  }

  @Override
  public int hashCode() {
    return 31 * pipe + Arrays.hashCode(payload);
  }

  @Override
  public String toString() {
    return "pipe " + pipe + ": " + HexFormat.of().withUpperCase().formatHex(payload);
  }
}
