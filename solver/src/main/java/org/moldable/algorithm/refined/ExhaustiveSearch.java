package org.moldable.algorithm.refined;

import java.util.Arrays;
import org.moldable.algorithm.refined.pack.AdjacentMachines;
import org.moldable.algorithm.refined.pack.Packing;
import org.moldable.bound.BranchAndBound;
import org.moldable.bound.BranchAndBound.Verdict;
import org.moldable.bound.JobModes;
import org.moldable.order.Order;

/**
 * Settles targets by {@link BranchAndBound}, from the bound upwards. It starts with the few most
 * awkward jobs, which often refute a target alone, and takes in one more whenever they fit. If all
 * fit, and on adjacent machines, that is a schedule.
 */
final class ExhaustiveSearch implements Stage {
  private static final int MOST_JOBS = 40;
  private static final int FEW_JOBS = 16;
  private static final int FIRST_JOBS = 3;
  private static final long STEPS = 24_000_000;

  /** How many jobs the last refutation took. Fewer would fit within any longer target too. */
  private int count = FIRST_JOBS;

  /** The least target within which the jobs are known to fit on some machines. */
  private double fitting = Double.POSITIVE_INFINITY;

  /** How far above the bound the next target lies, as a share of the bound. */
  private double stride = 0.002;

  private boolean begun;

  @Override
  public String name() {
    return "exhaustive";
  }

  /**
   * This stage has two turns, around the searches for a packing. The short first one spares the
   * smallest instances those searches.
   */
  @Override
  public void run(BestSoFar best) {
    if (best.stiff && (best.ticks.isExact() || best.gap() > BestSoFar.CLOSE / 2)) {
      long effort = best.ticks.size() <= FEW_JOBS ? STEPS : STEPS / 4;
      search(best, begun ? effort : effort / 12);
      begun = true;
    }
  }

  @Override
  public void resume(BestSoFar best, long effort) {
    int n = best.ticks.size();
    long share = n <= 12 ? 32 : n <= FEW_JOBS ? 4 : 2;
    search(best, effort * share / (best.stiff ? 4 : 16));
  }

  private void search(BestSoFar best, long effort) {
    long until = best.steps() + effort;
    while (best.ticks.size() <= MOST_JOBS && best.lower() < fitting && best.isOpen(0, until)) {
      double open = Math.min(fitting, best.makespan()) - best.lower();
      double target = best.lower() + Math.min(open - 1, Math.floor(stride * best.lower()));
      long from = best.steps();
      Verdict verdict = settle(best, target, until);
      long cost = best.steps() - from;
      if (verdict == Verdict.UNDECIDED) {
        stride = cost > effort / 2 ? Math.max(0.001, stride / 2) : stride;
        return;
      }
      if (verdict == Verdict.REFUTED) {
        // The next target costs more, and a search that is cut short proves nothing.
        if (until - best.steps() < cost) {
          return;
        }
        stride *= 16 * cost < until - best.steps() ? 2 : 1;
      }
    }
  }

  private Verdict settle(BestSoFar best, double target, long until) {
    int n = best.ticks.size();
    JobModes modes = new JobModes(best.ticks, target);
    best.spend(1000L * n);
    if (!modes.isComplete()) {
      return Verdict.UNDECIDED;
    }
    double[] keys = new double[n];
    Arrays.setAll(keys, job -> awkwardness(modes, job));
    int[] jobs = Order.descending(keys, n);
    BranchAndBound search = new BranchAndBound(modes, jobs, best.ticks.machines());
    for (int some = Math.min(count, n); some <= Math.min(n, BranchAndBound.MOST_JOBS); some++) {
      Verdict verdict = search.search(some, target, best.until(until));
      if (verdict == Verdict.REFUTED) {
        best.refute(target);
        count = some;
      }
      if (verdict != Verdict.FITS) {
        return verdict;
      }
    }
    fitting = target;
    if (n <= BranchAndBound.MOST_JOBS) {
      offer(best, search, jobs);
    }
    return Verdict.FITS;
  }

  /** Returns a job's work, discounted if it can be flat: such a job fits in almost anywhere. */
  private static double awkwardness(JobModes modes, int job) {
    long[] times = modes.times(job);
    double flatness = (times[times.length - 1] + 1.0) / (times[0] + 1.0);
    return modes.work(job, modes.cheapest(job)) * Math.sqrt(flatness);
  }

  private void offer(BestSoFar best, BranchAndBound search, int[] jobs) {
    Packing packing = new Packing(best.ticks);
    double end = 0;
    for (int rank = 0; rank < jobs.length; rank++) {
      packing.mould(jobs[rank], search.width(rank));
      packing.starts[jobs[rank]] = (double) search.start(rank);
      end = Math.max(end, packing.starts[jobs[rank]] + packing.times[jobs[rank]]);
    }
    fitting = end;
    if (AdjacentMachines.find(packing, best.ticks.machines())) {
      best.offer(packing, name());
    }
  }
}
