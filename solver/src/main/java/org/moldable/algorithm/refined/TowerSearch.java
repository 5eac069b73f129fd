package org.moldable.algorithm.refined;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.moldable.interrupt.Interruption;

/** Looks for the least target within which {@link Towers} fit on the machines. */
final class TowerSearch {
  private static final int BISECTIONS = 6;
  private static final double PRECISION = 0.001;

  /** Towers that need this much too many machines even for the best makespan are given up. */
  private static final double HOPELESS = 1.03;

  private final Incumbent incumbent;
  private final Layout layout;
  private final UniformRandomProvider random = new SplitMix64(1L);

  TowerSearch(Incumbent incumbent) {
    this.incumbent = incumbent;
    layout = new Layout(incumbent.ticks);
  }

  /** Bisects with greedy towers, then tries random ones for the rest of the effort. */
  void run(double extraWork, long effort) {
    long until = incumbent.steps() + effort;
    int m = incumbent.ticks.machines();
    Towers towers = new Towers(incumbent.ticks, incumbent.lower(), extraWork, random);
    if (attempt(towers, incumbent.makespan() - 1, false) > m * HOPELESS + 1) {
      return;
    }
    double failed = incumbent.lower() - 1;
    for (int i = 0;
        i < BISECTIONS
            && incumbent.before(Long.MAX_VALUE)
            && incumbent.makespan() - failed > 1 + PRECISION * failed;
        i++) {
      double target = Math.floor((failed + incumbent.makespan()) / 2);
      failed = attempt(towers, target, false) > m ? target : failed;
    }
    while (incumbent.gap() > 0 && incumbent.before(until)) {
      attempt(towers, incumbent.targetBelowBest(random.nextDouble() / 4), true);
    }
  }

  /** Returns the machines that the towers take. */
  private long attempt(Towers towers, double target, boolean atRandom) {
    Interruption.check();
    long used = towers.pack(layout, target, atRandom);
    incumbent.spend(towers.takeSteps());
    if (used <= incumbent.ticks.machines()) {
      incumbent.offer(layout, "towers");
    }
    return used;
  }
}
