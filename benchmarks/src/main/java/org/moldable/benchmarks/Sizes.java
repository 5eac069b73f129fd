package org.moldable.benchmarks;

/** The small sizes of {@code benchmarks/run --trial}, which only shows that everything runs. */
final class Sizes {
  private static final boolean TRIAL = Boolean.getBoolean("trial");

  private Sizes() {}

  static <T> T fullOrTrial(T full, T trial) {
    return TRIAL ? trial : full;
  }
}
