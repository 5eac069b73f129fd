package org.moldable.algorithm.refined;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.moldable.algorithm.refined.pack.FreeRoom;
import org.moldable.algorithm.refined.pack.LowestGap;
import org.moldable.algorithm.refined.pack.MachineLoads;
import org.moldable.algorithm.refined.pack.Packing;
import org.moldable.algorithm.refined.pack.PairSplitting;
import org.moldable.algorithm.refined.pack.PoolExchange;

/**
 * Moves the one-machine jobs between machines, and leaves the wide ones where they are: first all
 * below the others, then as in the best packing. Splitting pairs of machines anew meets the easy
 * targets, and trading with a pool the tight ones. It aims boldly at first, and closer to the
 * makespan after each failure.
 */
final class Rebalancing implements Stage {
  /** The shares of its time that a job may gain in the pool. They are tried in turn. */
  private static final double[] GAINS = {0.001, 0.0002, 0.002, 0.0005};

  /** Where ticks are fine, a step below this share of the makespan is too small to be worth it. */
  private static final double LEAST_STEP = 1e-5;

  private int failures;

  @Override
  public String name() {
    return "rebalancing";
  }

  @Override
  public void run(BestSoFar best) {
    long n = best.ticks.size();
    if (!best.stiff) {
      search(best, BestSoFar.CLOSE / 2, 1000 * n);
    } else if (best.isSequential()) {
      search(
          best,
          best.ticks.isExact() ? 0 : BestSoFar.CLOSE / 4,
          n < 50 ? 16_000 * n * n : 40_000_000);
    } else {
      search(best, BestSoFar.CLOSE / 2, Math.min(5_000_000, 100_000 * n));
    }
  }

  @Override
  public void resume(BestSoFar best, long effort) {
    search(best, 0, best.isSequential() ? 2 * effort : effort / 4);
  }

  private void search(BestSoFar best, double close, long effort) {
    int m = best.ticks.machines();
    long until = best.steps() + effort;
    if (m < 2 || best.ticks.size() <= m || !best.isOpen(close, until)) {
      return;
    }
    Packing packing = new Packing(best.ticks);
    if (!best.isSequential() && stackWideJobs(best, packing)) {
      improve(best, packing, close, best.steps() + effort / 2);
    }
    best.copyTo(packing);
    improve(best, packing, close, until);
  }

  /**
   * Gives each job its least work, packs the wide ones as low as they go, and deals out the others.
   * Returns false if these are too few.
   */
  private static boolean stackWideJobs(BestSoFar best, Packing packing) {
    int n = best.ticks.size();
    int m = best.ticks.machines();
    for (int job = 0; job < n; job++) {
      packing.mould(job, best.ticks.cheapest(job, best.ticks.canonical(job, best.lower())));
    }
    int[] wide = IntStream.range(0, n).filter(job -> packing.widths[job] > 1).toArray();
    if (!areMostlyNarrow(packing, m) || wide.length == 0) {
      return false;
    }
    new LowestGap(packing, wide).pack(FreeRoom.all(m), best.lower(), 0);
    for (int job = 0; job < n; job++) {
      if (packing.widths[job] == 1) {
        packing.firsts[job] = job % m;
        packing.starts[job] = n * best.makespan();
      }
    }
    best.spend(100L * n);
    return true;
  }

  private static boolean areMostlyNarrow(Packing packing, int machines) {
    long narrow = Arrays.stream(packing.widths).filter(width -> width == 1).count();
    return narrow > machines && 2 * narrow >= packing.widths.length;
  }

  private void improve(BestSoFar best, Packing packing, double close, long until) {
    int m = best.ticks.machines();
    double share = 0.5;
    while (best.isOpen(close, until) && areMostlyNarrow(packing, m)) {
      MachineLoads loads = read(best, packing);
      double least = Math.max(best.lower(), loads.leastMakespan());
      double gap = best.makespan() - least;
      if (gap <= close * least / 2) {
        return;
      }
      double finest = Math.min(gap, Math.ceil(LEAST_STEP * least));
      double step = Math.max(finest, Math.floor(share * gap));
      long target = (long) (best.makespan() - step);
      long patience = (10_000L + 3000L * m) << Math.min(failures / 2, 5);
      boolean fits = new PairSplitting(loads, target, best.random).run(best.until(until), patience);
      loads.writeTo(packing);
      best.offer(packing, name());
      if (!fits && step == finest && best.makespan() > (double) target) {
        long end = Math.min(until, best.steps() + 8 * patience);
        failures = m > 2 && trade(best, packing, target, end) ? 0 : failures + 1;
      } else if (!fits) {
        share /= 4;
      }
    }
  }

  private boolean trade(BestSoFar best, Packing packing, long target, long until) {
    MachineLoads loads = read(best, packing);
    double gain = GAINS[failures % GAINS.length];
    boolean fits = new PoolExchange(loads, target, gain, best.random).run(best.until(until));
    if (fits) {
      loads.writeTo(packing);
      best.offer(packing, name());
    }
    return fits;
  }

  private static MachineLoads read(BestSoFar best, Packing packing) {
    best.settle(packing);
    best.spend(40L * best.ticks.size());
    return new MachineLoads(packing, best.ticks.machines());
  }
}
