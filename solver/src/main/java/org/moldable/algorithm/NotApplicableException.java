package org.moldable.algorithm;

/**
 * The instance is outside an algorithm's assumptions. The message says which, and what would do.
 */
public final class NotApplicableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with the reason that the user will read. */
  public NotApplicableException(String reason) {
    // A study may see millions of these, and none needs a stack trace.
    super(reason, null, false, false);
  }
}
