package org.moldable.algorithm.compression;

import org.moldable.model.Job;

/**
 * The ρ-compressed sizes: every machine count up to a threshold b ≥ 1/ρ, and ⌊(1 + ρ)ⁱ·b⌋ above it.
 * They are computed as needed, since a small ρ has millions.
 *
 * <p>Any count is less than {@link #loss} times the size below it. A monotone job slows down by at
 * most that factor, which is well within the 1 + 4ρ of Jansen and Land's compression lemma.
 */
public final class CompressedSizes {
  private final double rho;
  private final int threshold;
  private final double logRatio;

  /** Makes the sizes for a compression factor ρ ≤ 1/4, with the least threshold. */
  public CompressedSizes(double rho) {
    this(rho, (int) Math.ceil(1 / rho));
  }

  /** Makes the sizes for a compression factor ρ ≤ 1/4 and a threshold b. */
  public CompressedSizes(double rho, int threshold) {
    this.rho = rho;
    this.threshold = threshold;
    logRatio = StrictMath.log1p(rho);
  }

  /** Returns whether a job on so many machines can be compressed. */
  public boolean isWide(int machines) {
    return machines >= threshold;
  }

  /** Returns the most by which rounding down divides a machine count. */
  public double loss() {
    return 1 + rho + rho * rho;
  }

  /** Returns the greatest size up to a machine count. */
  public int roundDown(int machines) {
    return machines <= threshold ? machines : (int) size(index(machines));
  }

  /**
   * Returns γ′, which is γ(height) rounded down, or {@link Job#NEVER}. It bisects the sizes, and so
   * asks for O(log b + log log m) times.
   */
  public int canonical(Job job, double height, int machines) {
    int narrow = job.canonical(height, Math.min(machines, threshold));
    if (narrow != Job.NEVER || job.time(machines) > height) {
      return narrow;
    }
    // Invariant: size(low) < γ ≤ size(high).
    int low = 0;
    int high = index(machines) + 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (job.time((int) size(middle)) > height) {
        low = middle;
      } else {
        high = middle;
      }
    }
    long above = size(high);
    return (int) (above <= machines && job.time((int) above - 1) > height ? above : size(low));
  }

  private long size(int index) {
    return (long) (threshold * StrictMath.exp(index * logRatio));
  }

  /** Returns the last index whose size is at most a count, which is at least b. */
  private int index(int machines) {
    int index = (int) (StrictMath.log((machines + 1.0) / threshold) / logRatio) + 1;
    while (size(index) > machines) {
      index--;
    }
    return index;
  }
}
