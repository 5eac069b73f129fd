package org.moldable.algorithm.refined.pack;

import org.moldable.bound.Ticks;
import org.moldable.interrupt.Interruption;
import org.moldable.order.Sorter;

/**
 * Packs jobs within a target, as far as it can.
 *
 * <p>Jobs higher than half the target cannot share a machine, and start at 0 as a staircase. The
 * other wide jobs go on the {@link Skyline} by best fit, and one that fits nowhere may get another
 * width. The jobs on one machine come last, into the {@link Gaps}; on the staircase they had only
 * held their room.
 */
public final class StaircasePacker {
  /** Past this many pairs of a wide job and a run of the skyline, best fit gives way to a sweep. */
  private static final int MOST_PAIRS = 20_000_000;

  private final Ticks ticks;
  private final Skyline skyline;
  private final Gaps gaps;
  private final Sorter byTime;
  private final Sorter byPriority;
  private final double[] keys;
  private final int[] narrow;
  private final int[] wide;
  private final int machines;
  private long steps;

  public StaircasePacker(Ticks ticks) {
    this.ticks = ticks;
    machines = ticks.machines();
    int jobs = ticks.size();
    skyline = new Skyline(machines);
    gaps = new Gaps(jobs);
    byTime = new Sorter(jobs);
    byPriority = new Sorter(jobs);
    keys = new double[jobs];
    narrow = new int[jobs];
    wide = new int[jobs];
  }

  /**
   * Fills in the machines and starts of a packing, and returns the area above the target. Once that
   * is more than allowed, it leaves the packing unfinished.
   */
  public double pack(Packing packing, double target, double allowed) {
    int n = keys.length;
    for (int job = 0; job < n; job++) {
      keys[job] = 2 * packing.times[job] + (packing.widths[job] > 1 ? 1 : 0);
    }
    skyline.clear();
    gaps.clear();
    int narrowCount = 0;
    int wideCount = 0;
    int stairs = 0;
    double shortestWide = target;
    double overflow = 0;
    for (int job : byTime.descending(keys, n)) {
      int width = packing.widths[job];
      double time = packing.times[job];
      boolean late = width == 1 && !packing.pinned[job];
      int first =
          2 * time > target && !packing.pinned[job]
              ? skyline.addStep(width, late ? 0 : time, time)
              : -1;
      stairs += first >= 0 ? 1 : 0;
      if (late) {
        narrow[narrowCount++] = job;
      } else if (first >= 0) {
        packing.firsts[job] = first;
        packing.starts[job] = 0;
        overflow += width * Math.max(0, time - target);
      } else {
        wide[wideCount++] = job;
        shortestWide = time;
      }
    }
    long pairs = (long) wideCount * Math.min(machines, skyline.runs() + wideCount);
    boolean sweep = pairs > MOST_PAIRS;
    for (int i = 0; i < wideCount; i++) {
      keys[i] = sweep && wideCount < stairs ? -packing.times[wide[i]] : packing.priorities[wide[i]];
    }
    int[] order = byPriority.descending(keys, wideCount);
    int placed = stairs;
    for (int i = 0; i < wideCount && overflow <= allowed; i++, placed++) {
      if (sweep) {
        Interruption.check();
      }
      int job = wide[order[i]];
      int width = packing.widths[job];
      double time = packing.times[job];
      int run =
          sweep ? skyline.findNext(width, time, target) : skyline.findBest(width, time, target);
      if (!sweep && skyline.foundStart() + time > target) {
        int other = skyline.findAnyWidth(ticks, job, target);
        if (other != Skyline.END) {
          run = other;
          width = ticks.canonical(job, target - skyline.foundStart());
          packing.mould(job, width);
          time = packing.times[job];
        }
      }
      double start = skyline.foundStart();
      double spare = target - start - time;
      if (spare < 0) {
        overflow += width * Math.min(time, -spare);
      } else if (spare < shortestWide) {
        // No wide job will follow. At the ceiling, this one leaves one gap rather than two.
        start += spare;
      }
      packing.firsts[job] = skyline.first(run);
      packing.starts[job] = start;
      skyline.cover(run, width, start, start + time, gaps);
    }
    if (overflow <= allowed) {
      skyline.close(target, gaps);
      overflow += gaps.fill(narrow, narrowCount, packing);
      placed = n;
    }
    steps += 18L * n + 12L * placed + 100 + 3 * skyline.takeSteps() + 2 * gaps.takeSteps();
    return overflow;
  }

  public long steps() {
    return steps;
  }
}
