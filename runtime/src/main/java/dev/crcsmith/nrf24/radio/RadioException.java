package dev.crcsmith.nrf24.radio;

import java.io.IOException;

/** The radio is missing, miswired or has stopped answering. The message says what to check. */
public final class RadioException extends IOException {
  private static final long serialVersionUID = 1;

  RadioException(String message) {
    super(message);
  }

  RadioException(String message, Throwable cause) {
    super(message, cause);
  }
}
