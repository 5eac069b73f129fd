package org.moldable.algorithm.refined;

import java.util.Arrays;
import java.util.BitSet;
import org.moldable.order.Sorter;

/**
 * The places of a layout, apart from the jobs in them: for each its machines, and which others it
 * follows on them. There is also an empty slot on top of each part of the outline.
 *
 * <p>Slots are numbered from the bottom up. For each it keeps the longest chain of times below it
 * and above it, so the makespan through a slot is known at once for any job that might go there.
 */
final class Slots {
  static final int EMPTY = -1;

  /** A layout whose jobs cover more stretches than this on average takes too long to cut. */
  private static final int MOST_STRETCHES = 500;

  final int[] jobs;
  final int[] widths;
  final double[] times;
  private final int[] firsts;
  private final Side below;
  private final Side above;
  private int size;

  private final int n;
  private final Stretches stretches;
  private final Sorter byTime;
  private final double[] keys;

  /** While cutting, the highest slot so far on each stretch. */
  private final int[] highest;

  private final BitSet stale;
  private long steps;

  /** The neighbours of each slot on one side, and the longest chain of times on that side. */
  private final class Side {
    /** Those of slot s are from {@code offsets[s]} up to {@code offsets[s + 1]}. */
    final int[] offsets;

    final int[] neighbours;
    final double[] chains;

    Side(int slots) {
      offsets = new int[slots + 2];
      // A slot cuts at most two parts of the outline in two, and adds one.
      neighbours = new int[3 * slots];
      chains = new double[slots];
    }

    /** Returns whether the slot's chain has changed. */
    boolean update(int slot) {
      double longest = 0;
      for (int link = offsets[slot]; link < offsets[slot + 1]; link++) {
        double chain = chains[neighbours[link]] + times[neighbours[link]];
        longest = chain > longest ? chain : longest;
      }
      steps += 15 + 2L * (offsets[slot + 1] - offsets[slot]);
      boolean changed = chains[slot] != longest;
      chains[slot] = longest;
      return changed;
    }

    /** Marks a slot's neighbours as stale, and returns how many were not. */
    int mark(int slot) {
      int marked = 0;
      for (int link = offsets[slot]; link < offsets[slot + 1]; link++) {
        marked += stale.get(neighbours[link]) ? 0 : 1;
        stale.set(neighbours[link]);
      }
      return marked;
    }
  }

  Slots(int n, int machines) {
    this.n = n;
    int most = n + (int) Math.min(machines, 2L * n + 1);
    jobs = new int[most];
    widths = new int[most];
    times = new double[most];
    firsts = new int[most];
    below = new Side(most);
    above = new Side(most);
    stretches = new Stretches(n, machines);
    byTime = new Sorter(n);
    keys = new double[n];
    highest = new int[most - n];
    stale = new BitSet(most);
  }

  /** Takes the places and the jobs of a layout. Returns false if that would take too long. */
  boolean cut(Layout layout) {
    stretches.cut(layout);
    steps += 100L * n;
    long covered = 0;
    for (int job = 0; job < n; job++) {
      keys[job] = layout.orderOf(job);
      covered += stretches.to(job) - stretches.from(job);
    }
    if (covered > (long) MOST_STRETCHES * n) {
      return false;
    }
    steps += covered;
    size = 0;
    Arrays.fill(highest, EMPTY);
    for (int job : byTime.ascending(keys, n)) {
      add(job, stretches.from(job), stretches.to(job), layout.times[job]);
    }
    for (int from = 0, to = 1; from < stretches.count(); from = to++) {
      while (to < stretches.count() && highest[to] == highest[from]) {
        to++;
      }
      add(EMPTY, from, to, 0);
    }
    linkUpwards();
    for (int slot = 0; slot < size; slot++) {
      below.update(slot);
      above.update(size - 1 - slot);
    }
    return true;
  }

  private void add(int job, int from, int to, double time) {
    int links = below.offsets[size];
    for (int stretch = from, previous = EMPTY; stretch < to; stretch++) {
      if (highest[stretch] != previous && highest[stretch] != EMPTY) {
        below.neighbours[links++] = highest[stretch];
      }
      previous = highest[stretch];
      highest[stretch] = size;
    }
    jobs[size] = job;
    firsts[size] = stretches.firstMachine(from);
    widths[size] = stretches.firstMachine(to) - firsts[size];
    times[size] = time;
    below.offsets[++size] = links;
  }

  /** Reverses the links by a counting sort. */
  private void linkUpwards() {
    Arrays.fill(above.offsets, 0);
    for (int link = 0; link < below.offsets[size]; link++) {
      above.offsets[below.neighbours[link] + 2]++;
    }
    for (int slot = 0; slot < size; slot++) {
      above.offsets[slot + 2] += above.offsets[slot + 1];
    }
    for (int slot = 0; slot < size; slot++) {
      for (int link = below.offsets[slot]; link < below.offsets[slot + 1]; link++) {
        above.neighbours[above.offsets[below.neighbours[link] + 1]++] = slot;
      }
    }
  }

  int size() {
    return size;
  }

  /** Returns the longest chain through a slot, without the slot's own time. */
  double around(int slot) {
    return below.chains[slot] + above.chains[slot];
  }

  /** Puts a job, or EMPTY, into a slot, and passes the change on as far as it reaches. */
  void put(int slot, int job, double time) {
    jobs[slot] = job;
    if (times[slot] == time) {
      return;
    }
    times[slot] = time;
    for (int at = slot, pending = above.mark(slot); pending > 0; pending--) {
      at = stale.nextSetBit(at);
      stale.clear(at);
      pending += below.update(at) ? above.mark(at) : 0;
    }
    for (int at = slot, pending = below.mark(slot); pending > 0; pending--) {
      at = stale.previousSetBit(at);
      stale.clear(at);
      pending += above.update(at) ? below.mark(at) : 0;
    }
  }

  double makespan() {
    double makespan = 0;
    for (int top = n; top < size; top++) {
      makespan = Math.max(makespan, below.chains[top] + times[top]);
    }
    return makespan;
  }

  void copyTo(Layout layout) {
    for (int slot = 0; slot < size; slot++) {
      int job = jobs[slot];
      if (job != EMPTY) {
        layout.firsts[job] = firsts[slot];
        layout.widths[job] = widths[slot];
        layout.times[job] = times[slot];
        layout.starts[job] = below.chains[slot];
      }
    }
  }

  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }
}
