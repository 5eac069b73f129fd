package org.moldable.algorithm.jansenohnesorge;

import org.moldable.algorithm.shelf.Shelf;
import org.moldable.algorithm.shelf.Shelves;
import org.moldable.model.Instance;
import org.moldable.model.Job;
import org.moldable.model.Tolerance;
import org.moldable.order.MinHeap;

/**
 * The ways to narrow an upper shelf that is too wide (§2.3). Here m means the machines outside the
 * tall shelf.
 */
enum Repair {
  /** The upper shelf fits as it is. */
  NONE,
  /** Algorithm 4, for q ≤ m/6. */
  COMPRESS_LOWEST,
  /** Algorithm 2, for q > m/6, where the upper shelf has one job (Observation 11). */
  WIDEST_THAT_FITS;

  static Repair neededBy(Shelves shelves) {
    if (shelves.upper().totalWidth() <= shelves.sharedMachines()) {
      return NONE;
    }
    return Height.provenFor(shelves) == Height.GENERAL ? WIDEST_THAT_FITS : COMPRESS_LOWEST;
  }

  void apply(Instance instance, Shelves shelves) {
    if (this == COMPRESS_LOWEST) {
      compressLowest(instance, shelves);
    } else if (this == WIDEST_THAT_FITS) {
      widestThatFits(instance, shelves);
    }
  }

  /** Takes machines from the lowest job above, one by one, then puts high jobs over low ones. */
  private static void compressLowest(Instance instance, Shelves shelves) {
    Shelf upper = shelves.upper();
    long machines = shelves.sharedMachines();
    if (upper.totalWidth() - machines > 64L * upper.size()) {
      skipAhead(instance, upper, machines, shelves.ceiling());
    }
    MinHeap lowest = new MinHeap(upper.size());
    for (int block = 0; block < upper.size(); block++) {
      lowest.add(block, upper.height(block));
    }
    while (upper.totalWidth() > machines && !lowest.isEmpty()) {
      int block = lowest.peek();
      if (upper.width(block) == 1) {
        lowest.poll();
        continue;
      }
      // Along a plateau the job stays the lowest, so it gives up all those machines at once.
      Job job = instance.job(upper.job(block));
      int spare = Math.max(1, upper.width(block) - job.used(upper.width(block)));
      int width = upper.width(block) - (int) Math.min(spare, upper.totalWidth() - machines);
      upper.reshape(block, width, job.time(width));
      lowest.replaceFirst(block, upper.height(block));
    }
    shelves.lower().sortDescending();
    upper.sortAscending();
  }

  /**
   * At some moment the loop above has raised every job beyond any given height. This bisects for
   * the last such moment before it ends, which spares it a step per machine.
   */
  private static void skipAhead(Instance instance, Shelf upper, long machines, double ceiling) {
    double low = 0;
    double high = ceiling;
    while (high - low > ceiling * Tolerance.RELATIVE / 1000) {
      double height = (low + high) / 2;
      long total = 0;
      for (int block = 0; block < upper.size(); block++) {
        total += widthAbove(instance, upper, block, height);
      }
      if (total >= machines) {
        low = height;
      } else {
        high = height;
      }
    }
    for (int block = 0; block < upper.size(); block++) {
      int width = widthAbove(instance, upper, block, low);
      upper.reshape(block, width, instance.time(upper.job(block), width));
    }
  }

  private static int widthAbove(Instance instance, Shelf upper, int block, double height) {
    return Math.max(
        1, Math.min(upper.width(block), instance.canonical(upper.job(block), height) - 1));
  }

  /**
   * Puts the job above on the m − i least loaded machines, for the first i that fits. That i is at
   * the edge of a block below.
   */
  private static void widestThatFits(Instance instance, Shelves shelves) {
    Shelf lower = shelves.lower();
    Shelf upper = shelves.upper();
    lower.sortDescending();
    int width = (int) shelves.sharedMachines();
    for (int block = 0; block < lower.size() + shelves.split().size(); block++) {
      double load = block < lower.size() ? lower.height(block) : shelves.split().height(0);
      double time = instance.time(upper.job(0), width);
      if (Tolerance.atMost(load + time, shelves.ceiling())) {
        upper.reshape(0, width, time);
        return;
      }
      width -= block < lower.size() ? lower.width(block) : 0;
    }
  }
}
