package dev.lucenecpi.cli.source;

import java.io.IOException;

/** A fault in what the user gave us. Its message is all that the user sees: cause, then remedy. */
public final class BadInputException extends IOException {
  private static final long serialVersionUID = 1L;

  /** A fault that we found ourselves. */
  public BadInputException(String message) {
    super(message);
  }

  /** A fault that a library found. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
