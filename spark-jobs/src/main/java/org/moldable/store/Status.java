package org.moldable.store;

import java.util.Locale;

/** The {@code status} column. */
public enum Status {
  OK,
  NOT_APPLICABLE,
  TIMEOUT,
  ERROR,
  INVALID;

  /** The SQL condition for {@link #isFailure}. */
  public static final String FAILED_SQL = "status IN ('timeout', 'error', 'invalid')";

  private final String text = name().toLowerCase(Locale.ROOT);

  /** Returns the status that a column's text stands for. */
  public static Status of(String text) {
    return text.equals("ok") ? OK : valueOf(text.toUpperCase(Locale.ROOT));
  }

  /** Returns whether something went wrong. An algorithm that does not apply has not failed. */
  public boolean isFailure() {
    return this != OK && this != NOT_APPLICABLE;
  }

  /** Returns the column's text. */
  @Override
  public String toString() {
    return text;
  }
}
