package org.moldable.algorithm.refined;

import static org.moldable.algorithm.refined.BestSoFar.CLOSE;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.moldable.algorithm.refined.pack.FreeRoom;
import org.moldable.algorithm.refined.pack.LowestGap;
import org.moldable.algorithm.refined.pack.Packing;
import org.moldable.bound.ConfigurationLp;
import org.moldable.interrupt.Interruption;
import org.moldable.model.Certificate.Cut;
import org.moldable.model.Job;

/**
 * Searches for the least target that the configuration LP allows. Each target that it refutes
 * raises the bound, and for each other it says how wide to make the jobs.
 */
final class PricedTargets implements Stage {
  /** How much a machine counts beside a job's time, in the orders of packing that are tried. */
  static final double[] WIDTH_WEIGHTS = {0.01, 0, 1};

  /** How far above the least allowed target to pack next; it doubles with each failure. */
  private static final double FIRST_RISE = 0.004;

  private static final int SMALLEST_SAMPLE = 50;

  private static final double[] URGENCIES = {1.2, 2, 4};

  /** The levels of the first LP, and of the second. */
  private static final int COARSE = 32;

  private static final int FINE = 96;

  private static final long STEPS = 1_000_000;
  private static final long STEPS_PER_JOB = 7000;

  /** Under a time limit, so many turns each double the levels and the precision. */
  private static final int FURTHER_TURNS = 3;

  /** The most choices that an LP may list, and the most of a monotone job for each level. */
  private static final long MOST_CHOICES = 3_000_000;

  private static final long CHOICES_PER_LEVEL = 4;

  private final Cut cut;
  private @Nullable ConfigurationLp last;
  private int turns;

  PricedTargets(Cut cut) {
    this.cut = cut;
  }

  @Override
  public String name() {
    return cut == Cut.HEIGHT ? "priced" : "lowest-gap";
  }

  @Override
  public void run(BestSoFar best) {
    if (!isOfUse(best, CLOSE, FINE)) {
      return;
    }
    long effort = STEPS + STEPS_PER_JOB * best.ticks.size();
    long until = best.steps() + effort;
    warmUp(best, COARSE, until);
    search(best, COARSE, 1.5 * CLOSE, until + 2 * effort);
    if (gap(best) > 2 * CLOSE) {
      search(best, FINE, CLOSE, gap(best) > 10 * CLOSE ? until + 3 * effort : until);
    }
  }

  @Override
  public void resume(BestSoFar best, long effort) {
    long needed = (STEPS + STEPS_PER_JOB * best.ticks.size()) << (2 * turns + 1);
    if (turns < FURTHER_TURNS && effort >= needed && isOfUse(best, 0, 64 << turns)) {
      search(best, 64 << turns, CLOSE / (4 << turns), best.steps() + effort);
      turns++;
    }
  }

  /** Returns the gap to the bound that has a certificate, since it is that which an LP raises. */
  private static double gap(BestSoFar best) {
    return best.makespan() / best.certified() - 1;
  }

  /** Returns whether an LP may narrow the gap, and the list of its choices fits in memory. */
  private boolean isOfUse(BestSoFar best, double close, int levels) {
    if (gap(best) <= close || (cut == Cut.WIDTH && best.ticks.instance().isMonotone())) {
      return false;
    }
    int m = best.ticks.machines();
    long choices = 0;
    for (int j = 0; j < best.ticks.size() && choices <= MOST_CHOICES; j++) {
      Job job = best.ticks.instance().job(j);
      if (!job.isMonotone(m)) {
        choices += job.steps(m).orElseThrow().length;
      } else {
        int used = job.used(m);
        choices += cut == Cut.WIDTH ? used : Math.min(used, CHOICES_PER_LEVEL * levels);
      }
    }
    return choices <= MOST_CHOICES;
  }

  /**
   * Solves the LP for growing samples of the jobs. From their prices the whole converges faster.
   */
  private void warmUp(BestSoFar best, int levels, long until) {
    for (int stride = Integer.highestOneBit(best.ticks.size() / SMALLEST_SAMPLE);
        stride > 1 && best.before(until);
        stride /= 16) {
      last =
          ConfigurationLp.solve(
              best.ticks.sample(stride), cut, best.certified(), levels, until - best.steps(), last);
      best.spend(last.steps());
    }
  }

  /** Finds the least allowed target to within a share, then packs for rising targets. */
  private void search(BestSoFar best, int levels, double precision, long until) {
    double allowed = best.makespan();
    // At the bound itself the jobs may have no choice, and the prices would tell nothing.
    double least = best.certified() + Math.floor(0.9 * precision * best.certified());
    // If a bound without a certificate can be passed, it need not be proven again.
    double target = Math.max(least, Math.min(best.lower(), allowed - 1));
    double previousTarget = 0;
    double previousLoad = 0;
    while (best.before(until) && allowed > best.certified() * (1 + precision)) {
      ConfigurationLp lp = solve(best, target, levels, until);
      if (!lp.refutes()) {
        pack(best, lp, target);
        allowed = target;
        // Where one tick is a long step, these widths mostly do for the next, which saves its LP.
        if (target * FIRST_RISE < 1 && target + 1 < best.makespan()) {
          pack(best, lp, target + 1);
        }
      }
      allowed = Math.min(allowed, best.makespan());
      // The load falls at least as fast as the target rises; two points tell how fast.
      double slope =
          previousTarget == 0
              ? 1.5
              : (previousLoad / lp.load() - 1) / (target / previousTarget - 1);
      previousTarget = target;
      previousLoad = lp.load();
      double aim = Math.ceil(target * (1 + (lp.load() - 1) / (slope > 1 ? slope : 1)));
      double lower = best.certified();
      double margin =
          Math.floor(Math.max(0.9 * precision * lower, lp.refutes() ? 0 : (allowed - lower) / 8));
      target = Math.min(allowed - 1, Math.max(lower + margin, Math.min(aim, allowed - margin)));
    }
    for (double rise = FIRST_RISE; best.before(until); rise *= 2) {
      allowed = Math.max(allowed + 1, Math.floor(allowed * (1 + rise)));
      if (allowed >= best.makespan()) {
        return;
      }
      pack(best, solve(best, allowed, levels, until), allowed);
    }
  }

  private ConfigurationLp solve(BestSoFar best, double target, int levels, long until) {
    Interruption.check();
    ConfigurationLp lp =
        ConfigurationLp.solve(best.ticks, cut, target, levels, until - best.steps(), last);
    last = lp;
    best.spend(lp.steps());
    if (lp.refutes()) {
      best.refute(lp);
    }
    return lp;
  }

  /** Gives the jobs the widths of an LP, and the long and wide ones priority. */
  static void mould(Packing packing, ConfigurationLp lp, double widthWeight) {
    int[] widths = lp.allotment();
    for (int job = 0; job < widths.length; job++) {
      packing.mould(job, widths[job]);
      packing.priorities[job] = packing.times[job] + widthWeight * lp.target() * widths[job];
    }
  }

  private void pack(BestSoFar best, ConfigurationLp lp, double target) {
    Packing packing = new Packing(best.ticks);
    if (cut == Cut.HEIGHT) {
      for (double weight : WIDTH_WEIGHTS) {
        mould(packing, lp, weight);
        best.pack(packing, target);
        best.offer(packing, name());
        if (best.makespan() <= target * (1 + CLOSE / 2)) {
          break;
        }
      }
      return;
    }
    mould(packing, lp, 0);
    int n = best.ticks.size();
    LowestGap packer = new LowestGap(packing, IntStream.range(0, n).toArray());
    for (double urgency : URGENCIES) {
      packer.pack(FreeRoom.all(best.ticks.machines()), target, urgency);
      best.spend(150L * n);
      best.offer(packing, name());
    }
  }
}
