package org.moldable.algorithm.refined;

import java.util.stream.IntStream;
import org.moldable.algorithm.refined.pack.Packing;
import org.moldable.algorithm.refined.pack.StaircasePacker;
import org.moldable.bound.ConfigurationLp;
import org.moldable.bound.Ticks;
import org.moldable.interrupt.Interruption;
import org.moldable.model.Certificate.Cut;
import org.moldable.order.Order;

/**
 * Does for very many jobs what {@link PricedTargets} does for some thousands, in linear time. It
 * deals the jobs out by work into parts that are much alike, and gives each its share of the
 * machines. The first part finds a target and prices. Each other is then priced and packed once, or
 * again for a higher target, and the prices of the first give a bound for all jobs.
 */
final class Partitioning implements Stage {
  private static final int JOBS_PER_PART = 4000;
  private static final int FEWEST_MACHINES = 64;
  private static final int LEVELS = 32;
  private static final long LP_STEPS = 20_000_000;

  /** A gap below this is not worth a pass over all jobs. */
  private static final double CLOSE = 0.006;

  /** A job that needs more than this share of a part's machines gets machines of its own. */
  private static final double GIANT = 0.01;

  /** Such jobs are made to end this far above the bound. */
  private static final double GIANTS_END = 1.01;

  /** How much higher a target is tried next. It grows with each failure of one part. */
  private static final double FIRST_RISE = 0.002;

  private static final double FIRST_TARGET = 1.008;

  @Override
  public String name() {
    return "parts";
  }

  @Override
  public void run(BestSoFar best) {
    Ticks ticks = best.ticks;
    int count = ticks.size() / JOBS_PER_PART;
    if (count < 2 || best.gap() <= CLOSE || !ticks.instance().isMonotone()) {
      return;
    }
    Packing packing = new Packing(ticks);
    double[] works = new double[ticks.size()];
    for (int job = 0; job < works.length; job++) {
      packing.mould(job, ticks.canonical(job, best.lower()));
      works[job] = packing.widths[job] * packing.times[job];
    }
    double widest = Math.max(1, GIANT * ticks.machines() / count);
    int[] jobs =
        IntStream.of(Order.descending(works, works.length))
            .filter(job -> packing.widths[job] <= widest)
            .toArray();
    long first = 0;
    for (int job = 0; job < works.length && first < ticks.machines(); job++) {
      if (packing.widths[job] > widest) {
        packing.mould(job, ticks.canonical(job, best.lower() * GIANTS_END));
        packing.firsts[job] = (int) first;
        first += packing.widths[job];
      }
    }
    double share = (double) (ticks.machines() - first) / count;
    if (share >= Math.max(FEWEST_MACHINES, 2 * widest) && 2 * jobs.length > works.length) {
      packParts(best, jobs, count, (int) first, packing);
    }
  }

  @Override
  public void resume(BestSoFar best, long effort) {}

  /** Packs the jobs, which are by falling work, on the machines from the first given. */
  private void packParts(BestSoFar best, int[] jobs, int count, int first, Packing packing) {
    int m = best.ticks.machines();
    double target = 0;
    ConfigurationLp prices = null;
    for (int index = 0, from = first; index < count && target < best.makespan(); index++) {
      int[] own = dealt(jobs, index, count);
      Ticks part = best.ticks.part(own, (m - from) / (count - index));
      Packing packed = new Packing(part);
      if (index == 0) {
        BestSoFar pilot = best.forPart(part);
        new PricedTargets(Cut.HEIGHT).run(pilot);
        pilot.proof().ifPresent(proof -> raiseBound(best, proof));
        double hoped = Math.min(pilot.makespan(), Math.floor(pilot.certified() * FIRST_TARGET));
        // Below the bound, a job of a later part might have no width at all.
        target = Math.max(best.lower(), hoped);
      }
      StaircasePacker packer = new StaircasePacker(part);
      for (double rise = FIRST_RISE; target < best.makespan(); rise *= 1.3) {
        Interruption.check();
        prices = ConfigurationLp.solve(part, Cut.HEIGHT, target, LEVELS, LP_STEPS, prices);
        if (fits(packer, prices, packed)) {
          break;
        }
        target = Math.floor(target * (1 + rise)) + 1;
      }
      for (int i = 0; i < own.length; i++) {
        packing.widths[own[i]] = packed.widths[i];
        packing.times[own[i]] = packed.times[i];
        packing.starts[own[i]] = packed.starts[i];
        packing.firsts[own[i]] = from + packed.firsts[i];
      }
      from += part.machines();
    }
    if (target < best.makespan()) {
      best.offer(packing, name());
    }
  }

  /** Returns the jobs that one part gets if they are dealt out forth and back. */
  private static int[] dealt(int[] jobs, int index, int count) {
    return IntStream.rangeClosed(0, jobs.length / count)
        .map(round -> round * count + (round % 2 == 0 ? index : count - 1 - index))
        .filter(rank -> rank < jobs.length)
        .map(rank -> jobs[rank])
        .toArray();
  }

  /** Returns whether the jobs fit the LP's target at its widths, in one of a few orders. */
  private static boolean fits(StaircasePacker packer, ConfigurationLp lp, Packing packed) {
    for (double weight : PricedTargets.WIDTH_WEIGHTS) {
      PricedTargets.mould(packed, lp, weight);
      if (packer.pack(packed, lp.target(), 0) == 0) {
        return true;
      }
    }
    return false;
  }

  /** Tries the prices that refute a target for one part on all jobs, for that target or less. */
  private static void raiseBound(BestSoFar best, ConfigurationLp proof) {
    double target = Math.min(proof.target(), best.makespan() - 1);
    for (int round = 0; round < 3 && target > best.certified() * (1 + BestSoFar.CLOSE); round++) {
      ConfigurationLp all = proof.appliedTo(best.ticks, target);
      if (all.refutes()) {
        best.refute(all);
        return;
      }
      target = Math.floor(target * all.load() * (1 - BestSoFar.CLOSE / 4));
    }
  }
}
