package org.moldable.io;

/** What a file may hold at most. The manual's page on jobs states the same figures. */
final class Limits {
  /** The size of a file after decompression. */
  static final long BYTES = 1L << 30;

  static final int JOBS = 10_000_000;
  static final int TIMES_PER_JOB = 10_000_000;
  static final int NAME_LENGTH = 10_000;
  static final int NUMBER_LENGTH = 1_000;

  /** The characters in a row of a table, a line of a log, or a JSON string. */
  static final int ROW_LENGTH = 20_000_000;

  /** Lines in a row without a job. A spreadsheet may pad a table to 1,048,576 rows. */
  static final int GAP = 2_000_000;

  static final int NESTING = 100;

  private Limits() {}
}
