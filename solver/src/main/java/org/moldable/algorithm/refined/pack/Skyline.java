package org.moldable.algorithm.refined.pack;

import java.util.Arrays;
import org.moldable.bound.Ticks;

/**
 * The outline of the wide jobs placed so far, as a linked list of runs of machines. A run may also
 * hold room for a job on one machine, which {@link Gaps} places later.
 */
final class Skyline {
  static final int END = -1;

  /** How much worse room left under a job is than room left above it. */
  private static final double HOLE_PENALTY = 8;

  private static final int LOOK_AHEAD = 8;

  private final int machines;
  private int[] firsts = new int[16];
  private int[] widths = new int[16];
  private int[] next = new int[16];

  /** Where the last wide job ends. */
  private double[] bases = new double[16];

  /** Where the room held above the base ends. */
  private double[] heights = new double[16];

  /** The machines that the job of {@link #findAnyWidth} needs on top of a run, or 0 if unknown. */
  private int[] needed = new int[16];

  private int size;

  /** Where {@link #findNext} goes on, and the runs that it may still look at. */
  private int resume;

  private long credit;
  private long steps;

  /** Where the job of the last search would start. */
  private double foundStart;

  Skyline(int machines) {
    this.machines = machines;
  }

  void clear() {
    size = 1;
    resume = 0;
    credit = 0;
    set(0, 0, machines, 0, 0);
    next[0] = END;
  }

  private void set(int run, int first, int width, double base, double height) {
    if (run == firsts.length) {
      firsts = Arrays.copyOf(firsts, 2 * run);
      widths = Arrays.copyOf(widths, 2 * run);
      next = Arrays.copyOf(next, 2 * run);
      needed = new int[2 * run];
      bases = Arrays.copyOf(bases, 2 * run);
      heights = Arrays.copyOf(heights, 2 * run);
    }
    firsts[run] = first;
    widths[run] = width;
    bases[run] = base;
    heights[run] = height;
  }

  /**
   * Adds a step at the right of those so far. Returns its first machine, or -1 if it is too wide.
   */
  int addStep(int width, double base, double height) {
    credit += 4;
    int floor = size - 1;
    int first = firsts[floor];
    if (heights[floor] > 0 || widths[floor] < width) {
      return -1;
    }
    int rest = widths[floor] - width;
    if (floor > 0 && bases[floor - 1] == base && heights[floor - 1] == height && rest > 0) {
      widths[floor - 1] += width;
      set(floor, first + width, rest, 0, 0);
      return first;
    }
    set(floor, first, width, base, height);
    if (rest > 0) {
      set(size, first + width, rest, 0, 0);
      next[floor] = size;
      next[size++] = END;
    }
    return first;
  }

  /**
   * Returns the run at which a job fits best: as high as it can within the target, with little room
   * left under it. Failing that, where it starts earliest.
   */
  int findBest(int width, double time, double target) {
    return find(0, width, target - time, size, size);
  }

  /**
   * As {@link #findBest}, but looks only a little past the first fit after the last job. Jobs that
   * come by rising time thus sweep down the staircase once. All calls together start from O(n)
   * runs.
   */
  int findNext(int width, double time, double target) {
    credit += 2 * LOOK_AHEAD;
    long before = steps;
    int from = firsts[resume] <= machines - width ? resume : 0;
    resume = find(from, width, target - time, LOOK_AHEAD, Math.max(LOOK_AHEAD, credit));
    if (foundStart > target - time && from > 0 && credit - (steps - before) > size) {
      resume = find(0, width, target - time, LOOK_AHEAD, size);
    }
    credit -= steps - before;
    return resume;
  }

  private int find(int from, int width, double highest, int afterFirstFit, long mostRuns) {
    int best = from;
    boolean fits = false;
    double bestScore = Double.NEGATIVE_INFINITY;
    foundStart = Double.POSITIVE_INFINITY;
    long runsLeft = mostRuns;
    for (int run = from;
        run != END && firsts[run] <= machines - width && runsLeft-- > 0;
        run = next[run]) {
      double limit = fits ? highest : foundStart;
      double start = 0;
      double area = 0;
      int left = width;
      for (int under = run; left > 0 && start <= limit; under = next[under]) {
        int part = Math.min(left, widths[under]);
        start = heights[under] > start ? heights[under] : start;
        area += part * heights[under];
        left -= part;
        steps++;
      }
      double score = area - HOLE_PENALTY * (start * width - area);
      if (start <= highest ? score > bestScore : !fits && start < foundStart) {
        best = run;
        foundStart = start;
        if (start <= highest) {
          bestScore = score;
          fits = true;
          runsLeft = area == highest * width ? 0 : Math.min(runsLeft, afterFirstFit);
        }
      }
    }
    return best;
  }

  /**
   * Returns the run at which a job ends within the target if it takes as many machines as it needs
   * there, or END. Of several it is the one that takes least: the job's work, the room under it,
   * and above all the room over it, since the jobs that are left will hardly fit there.
   */
  int findAnyWidth(Ticks ticks, int job, double target) {
    Arrays.fill(needed, 0, size, 0);
    int best = END;
    double least = Double.POSITIVE_INFINITY;
    for (int run = 0; run != END; run = next[run]) {
      double start = -1;
      double area = 0;
      int width = 1;
      int covered = 0;
      for (int under = run;
          covered < width && width <= machines - firsts[run] && start * covered - area < least;
          under = next[under]) {
        if (heights[under] > start) {
          start = heights[under];
          if (needed[under] == 0) {
            needed[under] = ticks.canonical(job, target - start);
          }
          width = needed[under];
          steps += 6;
        }
        int part = Math.min(width - covered, widths[under]);
        area += part * heights[under];
        covered += part;
        steps++;
      }
      if (covered == width) {
        double taken = width * (2 * target - start - ticks.time(job, width)) - area;
        if (taken < least) {
          least = taken;
          best = run;
          foundStart = start;
        }
      }
    }
    return best;
  }

  int runs() {
    return size;
  }

  double foundStart() {
    return foundStart;
  }

  int first(int run) {
    return firsts[run];
  }

  /** Covers the machines from a run on, and hands the room left under the job to the gaps. */
  void cover(int run, int width, double start, double end, Gaps gaps) {
    int left = width;
    int under = run;
    while (left > 0) {
      int part = Math.min(left, widths[under]);
      if (start > bases[under]) {
        gaps.add(firsts[under], part, bases[under], start);
      }
      left -= part;
      if (part == widths[under]) {
        under = next[under];
      } else if (under == run) {
        under = size++;
        set(under, firsts[run] + part, widths[run] - part, bases[run], heights[run]);
        next[under] = next[run];
      } else {
        firsts[under] += part;
        widths[under] -= part;
      }
    }
    set(run, firsts[run], width, end, end);
    next[run] = under;
  }

  /** Hands the room above the wide jobs to the gaps. */
  void close(double target, Gaps gaps) {
    for (int run = 0; run != END; run = next[run]) {
      gaps.add(firsts[run], widths[run], bases[run], Math.max(target, bases[run]));
    }
  }

  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }
}
