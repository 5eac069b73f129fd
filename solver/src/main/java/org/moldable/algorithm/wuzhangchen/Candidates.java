package org.moldable.algorithm.wuzhangchen;

import java.util.stream.IntStream;
import org.moldable.model.Instance;
import org.moldable.model.Job;

/**
 * The sets in which Procedure F searches. X holds the time of every job on every machine count. Y
 * adds the sums of a time on one machine and a time on one or two. Neither is ever listed: they
 * have up to nm and nm + 2n² members, and a query takes time O(n log m).
 */
final class Candidates {
  private final Instance instance;
  private final double[] onOne;
  private final double[] onTwo;

  Candidates(Instance instance) {
    this.instance = instance;
    onOne = sortedTimes(1);
    onTwo = sortedTimes(Math.min(2, instance.machines()));
  }

  private double[] sortedTimes(int machines) {
    return IntStream.range(0, instance.size())
        .mapToDouble(job -> instance.time(job, machines))
        .sorted()
        .toArray();
  }

  /** Returns the greatest member of X up to a limit, or 0. */
  double floorOfX(double limit) {
    double best = 0;
    for (int job = 0; job < instance.size(); job++) {
      int width = instance.canonical(job, limit);
      if (width != Job.NEVER) {
        best = Math.max(best, instance.time(job, width));
      }
    }
    return best;
  }

  /** Returns the greatest member of Y up to a limit, or 0. */
  double floorOfY(double limit) {
    return Math.max(
        floorOfX(limit), Math.max(floorOfSums(onOne, limit), floorOfSums(onTwo, limit)));
  }

  private double floorOfSums(double[] others, double limit) {
    double best = 0;
    int other = others.length - 1;
    for (double time : onOne) {
      while (other >= 0 && time + others[other] > limit) {
        other--;
      }
      if (other >= 0) {
        best = Math.max(best, time + others[other]);
      }
    }
    return best;
  }
}
