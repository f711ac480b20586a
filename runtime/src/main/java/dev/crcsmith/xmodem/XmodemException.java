package dev.crcsmith.xmodem;

import java.io.IOException;

/** A transfer failed: the other end cancelled, fell silent or kept failing. */
public final class XmodemException extends IOException {
  private static final long serialVersionUID = 1;

  XmodemException(String message) {
    super(message);
  }
}
