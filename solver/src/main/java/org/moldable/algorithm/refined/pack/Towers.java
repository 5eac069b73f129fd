package org.moldable.algorithm.refined.pack;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.moldable.bound.Ticks;
import org.moldable.model.Instance;
import org.moldable.order.Order;

/**
 * Packs jobs that scale well into towers: stacks of jobs that all take the tower's width.
 *
 * <p>A job's <em>reach</em> is the most machines that it can use with little extra work. The job of
 * least reach founds the next tower, so every job that is left is efficient in it, and filling it
 * is a subset sum of their works. The last tower is left with the jobs that fit any width.
 */
public final class Towers {
  /** How many widths are tried for a tower. */
  private static final int WIDTHS = 6;

  /** After so many unsuitable jobs in a row, a tower counts as full. */
  private static final int MISSES = 6;

  /** A job may not join a tower in which its work would grow by more than this factor. */
  private static final double WASTEFUL = 1.25;

  /** A tower this full is taken without trying further widths. */
  private static final double FULL = 0.998;

  /** So is one of this many jobs. */
  private static final int MANY = 64;

  private final Ticks ticks;
  private final int n;
  private final UniformRandomProvider random;

  /** The jobs by falling least work. The arrays below are by rank in this order. */
  private final int[] jobs;

  private final double[] works;
  private final double totalWork;
  private final int[] reaches;
  private final int[] byReach;

  private final Remaining remaining;

  private int[] stack;
  private int[] bestStack;
  private int stackSize;
  private double stackWork;
  private long steps;

  /** Prepares for targets from {@code lowest} up, with this share of extra work as little. */
  public Towers(Ticks ticks, double lowest, double extraWork, UniformRandomProvider random) {
    this.random = random;
    this.ticks = ticks;
    n = ticks.size();
    int[] cheapest = new int[n];
    double[] keys = new double[n];
    for (int job = 0; job < n; job++) {
      cheapest[job] = ticks.cheapest(job, ticks.canonical(job, lowest));
      keys[job] = cheapest[job] * ticks.time(job, cheapest[job]);
    }
    jobs = Order.descending(keys, n);
    works = new double[n];
    Arrays.setAll(works, rank -> keys[jobs[rank]]);
    totalWork = Arrays.stream(works).sum();
    reaches = new int[n];
    for (int rank = 0; rank < n; rank++) {
      reaches[rank] = reach(jobs[rank], cheapest[jobs[rank]], works[rank] * (1 + extraWork));
      keys[rank] = reaches[rank];
    }
    byReach = Order.ascending(keys, n);
    remaining = new Remaining(works);
    stack = new int[n];
    bestStack = new int[n];
    steps += 80L * n;
  }

  private int reach(int job, int least, double mostWork) {
    int low = least;
    int high = ticks.machines() + 1;
    for (long step = 1; high - low > 1; step *= 4) {
      int probe = (int) Math.min(low + step, (low + high) >>> 1);
      if (probe * ticks.time(job, probe) <= mostWork) {
        low = probe;
      } else {
        high = probe;
      }
      step = Math.min(step, Instance.MAX_MACHINES);
      steps += 10;
    }
    return low;
  }

  /**
   * Fills in a packing whose towers end within the target, and returns the machines that they take.
   * The packing is of use only if these are at most m.
   *
   * @param atRandom whether to pass over some jobs, so that repeated calls differ
   */
  public long pack(Packing packing, double target, boolean atRandom) {
    remaining.reset();
    int m = ticks.machines();
    double workLeft = totalWork;
    long used = 0;
    long spareEffort = 64;
    for (int founder : byReach) {
      if (!remaining.has(founder)) {
        continue;
      }
      remaining.remove(founder);
      int least = ticks.canonical(jobs[founder], target);
      double needed = Math.max((double) (m - used), Math.ceil(workLeft / target));
      int most = (int) Math.max(least, Math.min(reaches[founder], needed));
      int bestWidth = most;
      int bestSize = 0;
      double bestWork = -1;
      int tries = Math.min(WIDTHS, most - least + 1);
      for (int i = 0; i < tries && (i == 0 || spareEffort > 0); i++) {
        // The wider half of the range, and at last the least width.
        int width =
            i + 1 == tries ? least : most - i * Math.max(1, (most - least) / (2 * WIDTHS - 2));
        fill(founder, width, target, atRandom);
        spareEffort -= stackSize;
        if (stackWork / width > bestWork / bestWidth) {
          int[] spare = bestStack;
          bestStack = stack;
          stack = spare;
          bestSize = stackSize;
          bestWork = stackWork;
          bestWidth = width;
        }
        if (bestSize > MANY || bestWork == workLeft || bestWork > FULL * bestWidth * target) {
          break;
        }
      }
      double height = 0;
      for (int i = 0; i < bestSize; i++) {
        int job = jobs[bestStack[i]];
        remaining.remove(bestStack[i]);
        packing.mould(job, bestWidth);
        packing.firsts[job] = (int) Math.min(used, m);
        packing.starts[job] = height;
        height += packing.times[job];
      }
      // Stacks that are tried and dropped may cost a multiple of those that are kept, not more.
      spareEffort += 4L * WIDTHS * bestSize;
      used += bestWidth;
      workLeft -= bestWork;
    }
    for (int job = 0; used <= m && job < n; job++) {
      packing.widths[job] = ticks.instance().job(job).used(packing.widths[job]);
    }
    steps += 20L * n;
    return used;
  }

  /** Stacks on the founder, again and again, the job of most work that still fits. */
  private void fill(int founder, int width, double target, boolean atRandom) {
    double room = target - ticks.time(jobs[founder], width);
    stack[0] = founder;
    stackSize = 1;
    stackWork = works[founder];
    int misses = 0;
    for (int rank = remaining.first(0, room * width);
        rank < n && misses < MISSES;
        rank = remaining.first(rank + 1, room * width)) {
      double time = ticks.time(jobs[rank], width);
      steps += 30;
      if (time > room || time * width > WASTEFUL * works[rank] + width) {
        misses++;
      } else if (!atRandom || random.nextInt(5) > 0) {
        stack[stackSize++] = rank;
        stackWork += works[rank];
        room -= time;
        misses = 0;
      }
    }
    steps += 30;
  }

  public long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }
}
