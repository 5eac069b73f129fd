package org.moldable.bound;

import java.util.Arrays;
import org.moldable.model.Job;
import org.moldable.model.Tolerance;

/**
 * Refutes a target makespan d by fixed dual-feasible functions, for any curves, in time O(n log m).
 *
 * <p>Let a job that is longer than i·d/(p + 1) count i/p on each of its machines. The jobs on one
 * machine then count at most 1 together; for p = 1, no two jobs above d/2 share a machine. These
 * are the functions of Fekete and Schepers, rounded down at their jumps. Alone they let a job go
 * free that takes many machines, so they are also mixed with plain area. If the jobs, each at its
 * cheapest width, count more than m under one mixture, no schedule meets the target.
 */
public final class StepBound {
  private static final int MOST_PARTS = 4;

  /** The weights of the step function in the mixtures. */
  private static final double[] WEIGHTS = {1, 0.5, 0.25, 0.1};

  /** The effort for one job, in steps of about a nanosecond. */
  public static final long STEPS_PER_JOB = 300;

  private StepBound() {}

  /** Returns whether no schedule ends within a target of at least one whole tick. */
  public static boolean refutes(Ticks ticks, double target) {
    double[] sums = new double[WEIGHTS.length];
    double[] least = new double[WEIGHTS.length];
    for (int parts = 1; parts <= MOST_PARTS; parts++) {
      Arrays.fill(sums, 0);
      for (int job = 0; job < ticks.size(); job++) {
        cheapest(ticks, job, target, parts, least);
        for (int mixture = 0; mixture < sums.length; mixture++) {
          sums[mixture] += least[mixture];
        }
      }
      for (double sum : sums) {
        if (sum > ticks.machines() * (1 + 100 * Tolerance.RELATIVE)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Finds, for each mixture, no more than the least that a job can count. */
  private static void cheapest(Ticks ticks, int job, double target, int parts, double[] least) {
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int step = parts; step >= 0; step--) {
      int width = ticks.canonical(job, Math.floor((step + 1) * target / (parts + 1)));
      if (width == Job.NEVER) {
        return;
      }
      double counted = (double) width * step / parts;
      double area = ticks.workFrom(job, width) / target;
      for (int mixture = 0; mixture < least.length; mixture++) {
        double cost = area + WEIGHTS[mixture] * (counted - area);
        least[mixture] = cost < least[mixture] ? cost : least[mixture];
      }
    }
  }
}
