package dev.crcsmith.capture;

import java.util.Locale;

/** What a frame's CRC says of it. */
public enum Status {
  /** The CRC matches. */
  GOOD,
  /** The CRC does not match, or the frame contradicts itself. */
  BAD,
  /** There is too little to tell. */
  UNCHECKED;

  /** The name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
