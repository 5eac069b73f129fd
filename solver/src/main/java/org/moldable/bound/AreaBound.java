package org.moldable.bound;

import org.moldable.model.Instance;
import org.moldable.model.Job;
import org.moldable.model.Tolerance;

/**
 * Ludwig and Tiwari's estimator ω: the larger of the average work and the longest time, minimised
 * over all allotments. It holds for any curves, and ω ≤ optimum ≤ 2ω.
 *
 * <p>Let W(h) be the least total work with every job within height h. It never rises with h, and ω
 * is the least h with W(h) ≤ m·h. Each probe moves one end of an interval around ω to a time of
 * some job and the other to W/m. Only jobs whose allotment differs between the ends stay in play.
 */
public final class AreaBound {
  private AreaBound() {}

  /** Computes ω in time O(n log m) per probe, with few probes. */
  public static double of(Instance instance) {
    int n = instance.size();
    int m = instance.machines();
    double low = 0;
    double slowest = 0;
    double leastWork = 0;
    for (int j = 0; j < n; j++) {
      Job job = instance.job(j);
      int cheapest = job.cheapest(1, m);
      double time = job.time(cheapest);
      slowest = time > slowest ? time : slowest;
      leastWork += cheapest * time;
      if (time > low) {
        double fastest = job.time(m);
        low = fastest > low ? fastest : low;
      }
    }
    low = Math.max(low, leastWork / m);
    // Invariant: low ≤ ω ≤ high.
    double high = Math.max(slowest, leastWork / m);

    int[] open = new int[n];
    for (int j = 0; j < n; j++) {
      open[j] = j;
    }
    int openCount = n;
    double settledWork = 0;
    double settledTime = 0;
    for (double probe = low;
        high > low * (1 + Tolerance.RELATIVE / 1000);
        probe = middle(low, high)) {
      double work = settledWork;
      double longest = settledTime;
      double nextTime = Double.POSITIVE_INFINITY;
      int kept = 0;
      for (int i = 0; i < openCount; i++) {
        Job job = instance.job(open[i]);
        int least = job.canonical(probe, m);
        int width = job.cheapest(least, m);
        double time = job.time(width);
        work += width * time;
        longest = time > longest ? time : longest;
        double slower = least == 1 ? Double.POSITIVE_INFINITY : job.time(least - 1);
        nextTime = slower < nextTime ? slower : nextTime;
        if (time <= low && slower > high) {
          settledWork += width * time;
          settledTime = time > settledTime ? time : settledTime;
        } else {
          open[kept++] = open[i];
        }
      }
      openCount = kept;
      double average = work / m;
      high = Math.min(high, Math.max(average, longest));
      // Every height below the next time needs at least this much work.
      low = Math.max(low, Math.min(average, nextTime));
    }
    return Math.min(low, high);
  }

  private static double middle(double low, double high) {
    return high > 2 * low && low > 0 ? Math.sqrt(low) * Math.sqrt(high) : (low + high) / 2;
  }
}
