package org.moldable.algorithm.refined;

import org.apache.commons.rng.UniformRandomProvider;
import org.moldable.interrupt.Interruption;

/** Looks for the least target within which {@link Towers} fit on the machines. */
final class TowerSearch {
  private static final double PRECISION = 0.001;

  /** Towers that need this much too many machines even for the best makespan are given up. */
  private static final double HOPELESS = 1.03;

  /** Towers that fit within this multiple of the bound are likely to be the best packing. */
  private static final double PROMISING = 1.03;

  /** The bisection climbs by at most this factor, since the makespan may be far above the bound. */
  private static final double CLIMB = 1.2;

  private final Incumbent incumbent;
  private final Layout layout;
  private final UniformRandomProvider random;
  private final Towers towers;

  /** Prepares towers in which this share of extra work counts as little. */
  TowerSearch(Incumbent incumbent, double extraWork, UniformRandomProvider random) {
    this.incumbent = incumbent;
    this.random = random;
    layout = new Layout(incumbent.ticks);
    towers = new Towers(incumbent.ticks, incumbent.lower(), extraWork, random);
  }

  /** Tries one target near the bound, and returns whether the towers about fit. */
  boolean isPromising() {
    return attempt(Math.floor(incumbent.lower() * PROMISING), false)
        <= incumbent.ticks.machines() + 1;
  }

  /** Bisects with greedy towers, then tries random ones for the rest of the effort. */
  void run(long effort) {
    long until = incumbent.steps() + effort;
    int m = incumbent.ticks.machines();
    if (attempt(incumbent.makespan() - 1, false) > m * HOPELESS + 1) {
      return;
    }
    double failed = incumbent.lower() - 1;
    while (incumbent.before(Long.MAX_VALUE)
        && incumbent.makespan() - failed > 1 + PRECISION * failed) {
      double target = Math.floor(Math.min((failed + incumbent.makespan()) / 2, failed * CLIMB + 1));
      failed = attempt(target, false) > m ? target : failed;
    }
    while (incumbent.gap() > 0 && incumbent.before(until)) {
      attempt(incumbent.targetBelowBest(random.nextDouble() / 4), true);
    }
  }

  /** Returns the machines that the towers take. */
  private long attempt(double target, boolean atRandom) {
    Interruption.check();
    long used = towers.pack(layout, target, atRandom);
    incumbent.spend(towers.takeSteps());
    if (used <= incumbent.ticks.machines()) {
      incumbent.offer(layout, "towers");
    }
    return used;
  }
}
