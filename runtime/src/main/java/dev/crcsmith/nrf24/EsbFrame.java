package dev.crcsmith.nrf24;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The fields of a frame. Immutable; made by {@link EsbFormat#frame} or by decoding. */
public final class EsbFrame {
  private final Address address;
  private final int control;
  private final byte[] payload;

  /** Takes over the array. */
  EsbFrame(Address address, int control, byte[] payload) {
    this.address = address;
    this.control = control;
    this.payload = payload;
  }

  /** The whole address. */
  public Address address() {
    return address;
  }

  /** The six length bits as sent: 51 from a chip with a static length, 0 in a legacy frame. */
  public int lengthField() {
    return control >>> 3;
  }

  /** The packet identity, 0 to 3. A sender moves it on for each new message. */
  public int pid() {
    return (control >>> 1) & 3;
  }

  /** The NO_ACK bit as sent. Clones disagree on what it means. */
  public boolean noAck() {
    return (control & 1) != 0;
  }

  /** A copy of the payload. */
  public byte[] payload() {
    return payload.clone();
  }

  int control() {
    return control;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EsbFrame that
        && address.equals(that.address)
        && control == that.control
        && Arrays.equals(payload, that.payload);
  }

  @Override
  public int hashCode() {
    return Objects.hash(address, control, Arrays.hashCode(payload));
  }

  @Override
  public String toString() {
    return address
        + " pid "
        + pid()
        + (noAck() ? " no-ack " : " ")
        + HexFormat.of().withUpperCase().formatHex(payload);
  }
}
