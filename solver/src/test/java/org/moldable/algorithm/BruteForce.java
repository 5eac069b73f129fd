package org.moldable.algorithm;

import java.util.Arrays;
import org.moldable.model.Instance;

/**
 * The optimum of a small instance, by trying every order of the jobs with every allotment. It
 * shares no code with the product beyond {@code Instance.time}.
 *
 * <p>Taking the jobs of any schedule in the order of their starts, and starting each as early as
 * possible but not before the one ahead of it, gives a schedule that is no longer.
 */
public final class BruteForce {
  private final Instance instance;
  private final boolean contiguous;
  private final int m;
  private final double[] leastWork;
  private double best = Double.POSITIVE_INFINITY;

  private BruteForce(Instance instance, boolean contiguous) {
    this.instance = instance;
    this.contiguous = contiguous;
    m = instance.machines();
    leastWork = new double[instance.size()];
    Arrays.fill(leastWork, Double.POSITIVE_INFINITY);
    for (int j = 0; j < instance.size(); j++) {
      for (int k = 1; k <= m; k++) {
        leastWork[j] = Math.min(leastWork[j], k * instance.time(j, k));
      }
    }
  }

  /** The shortest makespan where a job may have any machines. */
  public static double optimum(Instance instance) {
    return new BruteForce(instance, false).solve();
  }

  /** The shortest makespan where each job has adjacent machines. */
  public static double contiguousOptimum(Instance instance) {
    return new BruteForce(instance, true).solve();
  }

  private double solve() {
    int left = 0;
    for (int j = 0; j < instance.size(); j++) {
      left |= leastWork[j] > 0 ? 1 << j : 0;
    }
    search(left, new double[m], 0, -1, 0);
    return best;
  }

  private void search(int left, double[] free, double lastStart, int lastJob, double makespan) {
    double area = 0;
    for (double time : free) {
      area += Math.max(time, lastStart);
    }
    for (int j = 0; j < instance.size(); j++) {
      if (((left >> j) & 1) == 1) {
        area += leastWork[j];
        makespan = Math.max(makespan, lastStart + instance.time(j, m));
      }
    }
    if (Math.max(makespan, area / m) >= best * (1 - 1e-13)) {
      return;
    }
    if (left == 0) {
      best = makespan;
      return;
    }
    for (int j = 0; j < instance.size(); j++) {
      for (int k = 1; ((left >> j) & 1) == 1 && k <= m; k++) {
        double time = instance.time(j, k);
        if (Double.isInfinite(time) || (k > 1 && time >= instance.time(j, k - 1))) {
          continue;
        }
        // Without contiguity the machines are kept sorted, and the first k are free soonest.
        for (int first = 0; first <= (contiguous ? m - k : 0); first++) {
          double start = lastStart;
          for (int i = first; i < first + k; i++) {
            start = Math.max(start, free[i]);
          }
          if (start == lastStart && j < lastJob) {
            continue;
          }
          double[] next = free.clone();
          Arrays.fill(next, first, first + k, start + time);
          if (!contiguous) {
            Arrays.sort(next);
          }
          search(left & ~(1 << j), next, start, j, Math.max(makespan, start + time));
        }
      }
    }
  }
}
