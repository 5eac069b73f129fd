package org.moldable.algorithm.refined;

import static org.moldable.algorithm.refined.Slots.EMPTY;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.moldable.bound.Ticks;
import org.moldable.interrupt.Interruption;
import org.moldable.order.Order;

/**
 * Evens out a packed layout by annealing which job is in which of its {@link Slots}. Two jobs trade
 * places, and each takes the width of the other. Nothing is packed again, so a move costs the same
 * for any number of jobs, and towers and staircases stay as they are.
 */
final class Exchanges {
  /** Each round cuts the slots anew, and is cooler than the one before. */
  private static final int ROUNDS = 4;

  private static final double COOLING = 0.4;

  /** The first temperature, as the cost of a slot that ends this share above the bound. */
  private static final double WARMTH = 0.002;

  /** Most moves start from a slot that ends within this share of the gap from the makespan. */
  private static final double CRITICAL = 0.3;

  private final Incumbent incumbent;
  private final Ticks ticks;
  private final int n;
  private final Slots slots;
  private final Layout layout;
  private final UniformRandomProvider random = new SplitMix64(2L);

  /** The jobs by rising work, and the rank of each. A job trades best with one of similar work. */
  private final int[] byWork;

  private final int[] rankOf;
  private final int[] slotOf;
  private final int[] critical;

  Exchanges(Incumbent incumbent) {
    this.incumbent = incumbent;
    ticks = incumbent.ticks;
    n = ticks.size();
    slots = new Slots(n, ticks.machines());
    layout = new Layout(ticks);
    Layout best = incumbent.best();
    double[] works = new double[n];
    Arrays.setAll(works, job -> best.widths[job] * best.times[job]);
    byWork = Order.ascending(works, n);
    rankOf = new int[n];
    for (int rank = 0; rank < n; rank++) {
      rankOf[byWork[rank]] = rank;
    }
    slotOf = new int[n];
    critical = new int[n];
  }

  /** Anneals a copy of a layout for about so many steps. */
  void run(Layout start, long effort) {
    layout.copyFrom(start);
    double excess = WARMTH * incumbent.lower();
    for (int round = 0; round < ROUNDS && goesOn(Long.MAX_VALUE); round++, excess *= COOLING) {
      long until = incumbent.steps() + effort / ROUNDS;
      if (!slots.cut(layout)) {
        break;
      }
      for (int slot = 0; slot < n; slot++) {
        slotOf[slots.jobs[slot]] = slot;
      }
      double temperature =
          cost(incumbent.lower() + excess) * Math.max(1, (double) ticks.machines() / n);
      do {
        Interruption.check();
        makeMoves(temperature);
        if (slots.makespan() < incumbent.makespan()) {
          slots.copyTo(layout);
          incumbent.offer(layout, "exchanges");
        }
      } while (goesOn(until));
      slots.copyTo(layout);
    }
    incumbent.spend(slots.takeSteps());
  }

  private boolean goesOn(long until) {
    return incumbent.gap() > 0 && incumbent.before(until);
  }

  /** Tries about one move for each job. */
  private void makeMoves(double temperature) {
    double makespan = slots.makespan();
    double least = makespan - CRITICAL * Math.max(0, makespan - incumbent.lower());
    int criticals = 0;
    for (int slot : slotOf) {
      if (slots.around(slot) + slots.times[slot] >= least) {
        critical[criticals++] = slot;
      }
    }
    for (int move = 0; move < n; move++) {
      int slot = any(5) > 0 ? critical[any(criticals)] : slotOf[any(n)];
      if (slots.jobs[slot] != EMPTY) {
        tryExchange(slot, partnerOf(slots.jobs[slot]), temperature);
      }
    }
    incumbent.spend(45L * n + slots.takeSteps());
  }

  private int partnerOf(int job) {
    int reach = 2 + any(2 + n / 3);
    int rank = rankOf[job] + any(2 * reach + 1) - reach;
    return rank < 0 || rank >= n || any(10) == 0 ? any(slots.size()) : slotOf[byWork[rank]];
  }

  /** Judges the two slots apart, which is exact unless one chain runs through both. */
  private void tryExchange(int here, int there, double temperature) {
    int job = slots.jobs[here];
    int other = slots.jobs[there];
    double timeHere = other == EMPTY ? 0 : ticks.time(other, slots.widths[here]);
    double timeThere = ticks.time(job, slots.widths[there]);
    double loss = loss(here, timeHere) + loss(there, timeThere);
    if (loss <= 0
        || (loss < 8 * temperature && loss < -temperature * StrictMath.log(random.nextDouble()))) {
      slots.put(here, other, timeHere);
      slots.put(there, job, timeThere);
      slotOf[job] = there;
      if (other != EMPTY) {
        slotOf[other] = here;
      }
    }
  }

  private double loss(int slot, double time) {
    double around = slots.around(slot);
    return slots.widths[slot] * (cost(around + time) - cost(around + slots.times[slot]));
  }

  /** Returns the cost of a chain on one machine. It is steep, since only the longest counts. */
  private double cost(double length) {
    double excess = Math.max(0, length - incumbent.lower());
    return excess * excess * excess;
  }

  /** Draws from 0 up to a bound, without the division of the generator's own method. */
  private int any(int bound) {
    return (int) (((random.nextLong() >>> 32) * bound) >>> 32);
  }
}
