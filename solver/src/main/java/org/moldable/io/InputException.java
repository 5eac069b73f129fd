package org.moldable.io;

/** Bad input. The message names the file, the place and the cause, and is all that a user needs. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Reports a fault of a file or folder as a whole. */
  public InputException(String source, String cause) {
    super(source + ": " + cause);
  }

  /** Reports a fault on a line, counted from 1. */
  public InputException(String source, long line, String cause) {
    super(source + ", line " + line + ": " + cause);
  }
}
