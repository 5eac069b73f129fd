package org.moldable.algorithm.refined;

import static org.moldable.algorithm.refined.BestSoFar.CLOSE;

import org.jspecify.annotations.Nullable;
import org.moldable.algorithm.refined.pack.Packing;
import org.moldable.algorithm.refined.pack.Towers;
import org.moldable.interrupt.Interruption;

/** Looks for the least target within which {@link Towers} fit on the machines. */
final class TowerSearch implements Stage {
  private static final double PRECISION = 0.001;

  /** Towers that need this much too many machines even for the best makespan are given up. */
  private static final double HOPELESS = 1.03;

  /** Past this much, towers that allow more work are not tried either. */
  private static final double FAR = 1.12;

  /** Towers that fit within this multiple of the bound are likely to be the best packing. */
  private static final double PROMISING = 1.03;

  /** The bisection climbs by at most this factor, since the makespan may be far above the bound. */
  private static final double CLIMB = 1.2;

  /** The shares of extra work that the first towers allow a job, and the second. */
  private static final double LITTLE_WORK = 0.01;

  private static final double MORE_WORK = 0.05;

  private static final long STEPS = 300_000;
  private static final long STEPS_PER_JOB = 10_000;

  /** The first towers, while they wait for their second turn. */
  private @Nullable Towers waiting;

  private boolean begun;
  private int turns;

  @Override
  public String name() {
    return "towers";
  }

  /**
   * This stage has two turns, around the LPs. Where towers will lose to an LP, it is quicker to
   * give them up after it, so it uses the first only if they about fit near the bound.
   */
  @Override
  public void run(BestSoFar best) {
    Towers first = waiting;
    waiting = null;
    if (!begun && best.gap() > CLOSE) {
      begun = true;
      first = towers(best, LITTLE_WORK);
      double target = Math.floor(best.lower() * PROMISING);
      if (attempt(best, first, new Packing(best.ticks), target, false)
          > best.ticks.machines() + 1) {
        waiting = first;
        return;
      }
    }
    long effort = Math.min(STEPS, STEPS_PER_JOB * best.ticks.size());
    if (first != null && best.gap() > CLOSE && search(best, first, effort) && best.gap() > CLOSE) {
      search(best, towers(best, MORE_WORK), effort);
    }
  }

  @Override
  public void resume(BestSoFar best, long effort) {
    search(best, towers(best, 0.002 * (1 << (turns++ % 6))), effort / (best.stiff ? 64 : 4));
  }

  private static Towers towers(BestSoFar best, double extraWork) {
    return new Towers(best.ticks, best.lower(), extraWork, best.random);
  }

  /**
   * Bisects with greedy towers, then tries random ones for the rest of the effort. Returns false if
   * these towers are far from fitting.
   */
  private boolean search(BestSoFar best, Towers towers, long effort) {
    long until = best.steps() + effort;
    int m = best.ticks.machines();
    Packing packing = new Packing(best.ticks);
    long needed = attempt(best, towers, packing, best.makespan() - 1, false);
    if (needed > m * HOPELESS + 1) {
      return needed <= m * FAR + 1;
    }
    double failed = best.lower() - 1;
    while (best.before(Long.MAX_VALUE) && best.makespan() - failed > 1 + PRECISION * failed) {
      double target = Math.floor(Math.min((failed + best.makespan()) / 2, failed * CLIMB + 1));
      failed = attempt(best, towers, packing, target, false) > m ? target : failed;
    }
    while (best.isOpen(0, until)) {
      attempt(best, towers, packing, best.targetBelowBest(best.random.nextDouble() / 4), true);
    }
    return true;
  }

  /** Returns the machines that the towers take. */
  private long attempt(
      BestSoFar best, Towers towers, Packing packing, double target, boolean atRandom) {
    Interruption.check();
    long used = towers.pack(packing, target, atRandom);
    best.spend(towers.takeSteps());
    if (used <= best.ticks.machines()) {
      best.offer(packing, name());
    }
    return used;
  }
}
