package org.moldable.bound;

import java.util.Arrays;
import org.moldable.model.Job;

/**
 * The ways in which each job can run within a target, as the configuration LP sees them.
 *
 * <p>The target is cut into levels. An entry asks for {@code below} pieces at one level and {@code
 * above} pieces at the next, which together are as many as its machines and as high as its time.
 * Where several machine counts lie close together, one entry stands for all, and asks for no more
 * than any of them under any prices that rise with the level and are linear in between.
 *
 * <p>A menu can be filled again, and keeps its buffers.
 */
final class JobChoices {
  /** Past this multiple of a job's least work, its entries grow coarse. */
  private static final double WASTEFUL = 2;

  /** With few jobs there is time to list a few close counts apart, which is more exact. */
  private static final int FEW_JOBS = 500;

  private static final int FEW_COUNTS = 8;

  /** A monotone job with fewer counts than this lists them all, which is quicker than to choose. */
  private static final int SHORT_CURVE = 24;

  int levels;

  /** The entries of job j are those from {@code offsets[j]} up to {@code offsets[j + 1]}. */
  int[] offsets = {};

  int[] owner = new int[16];
  int[] level = new int[16];
  double[] below = new double[16];
  double[] above = new double[16];

  /** A real machine count that comes close to the entry. */
  int[] width = new int[16];

  private double levelsPerUnit;
  private int jobs;
  private int size;

  private void clear(int jobCount, double capacity, int levelCount) {
    levels = levelCount;
    levelsPerUnit = levels / capacity;
    jobs = jobCount;
    size = 0;
    offsets = offsets.length > jobs ? offsets : new int[jobs + 1];
  }

  /** Returns the share of a bin that one tick, or one machine, takes. */
  double unitShare() {
    return levelsPerUnit / levels;
  }

  int jobs() {
    return jobs;
  }

  /** Returns the number of entries. */
  int size() {
    return size;
  }

  /** Makes this the menu in which a job is a piece of its time on each of its machines. */
  void cutByHeight(Ticks ticks, double target, int levelCount) {
    clear(ticks.size(), target, levelCount);
    for (int job = 0; job < ticks.size(); job++) {
      addEntries(ticks, job, target);
      offsets[job + 1] = size;
    }
  }

  /**
   * Makes this the menu in which a job is a piece of its width for each tick of its time, counted
   * in targets. It lists every step of every job, so it is for tables.
   */
  void cutByWidth(Ticks ticks, double target, int levelCount) {
    clear(ticks.size(), ticks.machines(), levelCount);
    for (int job = 0; job < ticks.size(); job++) {
      for (int k = ticks.canonical(job, target); k != Job.NEVER; ) {
        double time = ticks.time(job, k);
        add(job, time / target, k, k);
        int next = ticks.canonical(job, time - 1);
        k = next > k ? next : Job.NEVER;
      }
      offsets[job + 1] = size;
    }
  }

  private void addEntries(Ticks ticks, int job, double target) {
    int m = ticks.machines();
    boolean monotone = ticks.instance().job(job).isMonotone(m);
    int k = ticks.canonical(job, target);
    int used = ticks.instance().job(job).used(m);
    if (monotone && used - k < SHORT_CURVE) {
      for (; k <= used; k++) {
        add(job, k, ticks.time(job, k), k);
      }
      return;
    }
    double time = ticks.time(job, k);
    double wasteful = monotone ? WASTEFUL * k * time : Double.POSITIVE_INFINITY;
    while (k != Job.NEVER) {
      double work = k * time;
      // The counts from k up to next have their times above the edge.
      double floor = Math.floor(time * levelsPerUnit);
      double edge = monotone ? Math.min(time, Math.ceil(floor / levelsPerUnit)) - 1 : time - 1;
      double farther = work > wasteful ? Math.floor(time * Math.sqrt(wasteful / work)) : edge;
      boolean coarse = farther < edge;
      edge = coarse ? farther : edge;
      if (k < FEW_COUNTS && k < m) {
        double nextTime = ticks.time(job, k + 1);
        if (nextTime <= edge) {
          add(job, k, time, k);
          k++;
          time = nextTime;
          continue;
        }
      }
      int next = k == m ? Job.NEVER : ticks.canonical(job, edge);
      int last = next == Job.NEVER ? m : next - 1;
      if (jobs <= FEW_JOBS && last - k <= FEW_COUNTS) {
        last = k;
        next = k == m ? Job.NEVER : ticks.canonical(job, time - 1);
      }
      double lowest = last == k ? time : ticks.time(job, last);
      if (lowest < time && coarse) {
        add(job, k, lowest, ticks.canonical(job, lowest));
      } else {
        add(job, k, time, k);
        // Within a level the cost is linear in the count while the work stays the same.
        if (lowest < time && floor > 0) {
          add(job, Math.max(k + 1, work / lowest), lowest, ticks.canonical(job, lowest));
        }
      }
      k = next > k ? next : Job.NEVER;
      time = k == Job.NEVER ? 0 : ticks.time(job, k);
    }
  }

  private void add(int job, double pieces, double extent, int realWidth) {
    if (size == level.length) {
      owner = Arrays.copyOf(owner, 2 * size);
      level = Arrays.copyOf(level, 2 * size);
      below = Arrays.copyOf(below, 2 * size);
      above = Arrays.copyOf(above, 2 * size);
      width = Arrays.copyOf(width, 2 * size);
    }
    double position = extent * levelsPerUnit;
    level[size] = Math.min(levels - 1, (int) position);
    above[size] = pieces * Math.min(1, position - level[size]);
    below[size] = pieces - above[size];
    owner[size] = job;
    width[size++] = realWidth;
  }

  /** Returns the machines that an entry is worth. */
  double cost(int entry, double[] prices) {
    return below[entry] * prices[level[entry]] + above[entry] * prices[level[entry] + 1];
  }

  /** Returns the entry of a job that is worth least. */
  int cheapest(int job, double[] prices) {
    int best = offsets[job];
    double least = cost(best, prices);
    for (int entry = best + 1, end = offsets[job + 1]; entry < end; entry++) {
      double cost = cost(entry, prices);
      if (cost < least) {
        least = cost;
        best = entry;
      }
    }
    return best;
  }
}
