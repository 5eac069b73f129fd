package org.moldable.algorithm.refined;

import java.util.Arrays;

/**
 * The outline of the wide jobs placed so far, as a linked list of runs of machines. A run may also
 * hold room for a job on one machine, which {@link Gaps} places later.
 */
final class Skyline {
  private static final int END = -1;

  /** How much worse room left under a job is than room left above it. */
  private static final double HOLE_PENALTY = 8;

  private final int machines;
  private int[] firsts = new int[16];
  private int[] widths = new int[16];
  private int[] next = new int[16];

  /** Where the last wide job ends. */
  private double[] bases = new double[16];

  /** Where the room held above the base ends. */
  private double[] heights = new double[16];

  private int size;
  private int resume;
  private long steps;

  /** The result of {@link #find}: where the job would start. */
  private double foundStart;

  Skyline(int machines) {
    this.machines = machines;
  }

  void clear() {
    size = 1;
    resume = 0;
    set(0, 0, machines, 0, 0);
    next[0] = END;
  }

  private void set(int run, int first, int width, double base, double height) {
    if (run == firsts.length) {
      firsts = Arrays.copyOf(firsts, 2 * run);
      widths = Arrays.copyOf(widths, 2 * run);
      next = Arrays.copyOf(next, 2 * run);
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
  int find(int width, double time, double target, int mostRuns) {
    double highest = target - time;
    int best = END;
    double bestScore = Double.NEGATIVE_INFINITY;
    int lowest = 0;
    double lowestStart = Double.POSITIVE_INFINITY;
    int run = size > mostRuns && firsts[resume] <= machines - width ? resume : 0;
    for (int seen = 0;
        run != END && firsts[run] <= machines - width && seen < mostRuns;
        run = next[run], seen++) {
      double limit = best == END && lowestStart > highest ? lowestStart : highest;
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
      if (start <= highest) {
        double score = area - HOLE_PENALTY * (start * width - area);
        if (score > bestScore) {
          bestScore = score;
          best = run;
          foundStart = start;
          if (area == highest * width) {
            break;
          }
        }
      } else if (start < lowestStart && left == 0) {
        lowestStart = start;
        lowest = run;
      }
    }
    if (best == END) {
      foundStart = lowestStart;
      resume = run == END ? 0 : run;
      return lowest;
    }
    return best;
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
        resume = under == resume ? run : resume;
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
