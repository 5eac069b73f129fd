package org.moldable.bound;

import org.moldable.model.Instance;
import org.moldable.model.Job;
import org.moldable.model.SpeedupModel;

/**
 * The times of an instance, with those of power laws on few machines computed only once: a power
 * that is the same on every JVM takes a hundred nanoseconds.
 */
final class KnownTimes {
  private static final int MOST_MACHINES = 128;
  private static final int MOST_CELLS = 1 << 20;
  private static final double[] NONE = {};

  private final Instance instance;

  /** For each job, its times by machine count, or 0 where they are not yet known. */
  private final double[][] known;

  KnownTimes(Instance instance) {
    this.instance = instance;
    int n = instance.size();
    int reach = Math.min(Math.min(instance.machines(), MOST_MACHINES), MOST_CELLS / (n + 1));
    known = new double[n][];
    for (int job = 0; job < n; job++) {
      known[job] = reach > 8 && isPower(instance.job(job)) ? new double[reach + 1] : NONE;
    }
  }

  private static boolean isPower(Job job) {
    return job.formula().filter(formula -> formula.model() == SpeedupModel.POWER).isPresent();
  }

  double time(int job, int machines) {
    double[] times = known[job];
    if (machines >= times.length) {
      return instance.time(job, machines);
    }
    if (times[machines] == 0) {
      times[machines] = instance.time(job, machines);
    }
    return times[machines];
  }

  /** Returns the fewest machines on which a job ends within a height, or NEVER. */
  int canonical(int job, double height) {
    int reach = known[job].length - 1;
    if (reach < 0 || time(job, reach) > height) {
      return instance.canonical(job, height);
    }
    int low = 0;
    int high = 1;
    while (time(job, high) > height) {
      low = high;
      high = Math.min(2 * high, reach);
    }
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (time(job, middle) > height) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
