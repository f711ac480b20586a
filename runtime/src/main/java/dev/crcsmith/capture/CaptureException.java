package dev.crcsmith.capture;

import java.io.IOException;

/** A capture or a hex text is malformed, cut off or past a limit. The message says where. */
public final class CaptureException extends IOException {
  private static final long serialVersionUID = 1;

  CaptureException(String message) {
    super(message);
  }
}
