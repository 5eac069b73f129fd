package org.moldable.knapsack;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.moldable.interrupt.Interruption;

/**
 * A dynamic program for the 0/1 knapsack that takes the items in stages, each of one size.
 *
 * <p>Let the <em>surplus</em> be the total size less the capacity. Of the usual table, with an
 * entry for each capacity, only the last surplus + 1 entries can matter, so only those are kept:
 * entry e is the greatest change in profit, at most 0, from leaving out a size of at least e. The
 * items are found by halving the stages, as in Hirschberg's method, so memory is O(items +
 * surplus).
 */
abstract class StagedKnapsack {
  final int[] sizes;
  final double[] profits;

  /** The items that may be chosen, by stage, and within a stage by rising profit. */
  final int[] items;

  /** Where each stage starts in {@link #items}, and where the last one ends. */
  final int[] starts;

  StagedKnapsack(int[] sizes, double[] profits, int[] items, int[] starts) {
    this.sizes = sizes;
    this.profits = profits;
    this.items = items;
    this.starts = starts;
  }

  /** Returns the items that are not a loss. */
  static int[] worthwhile(double[] profits) {
    return IntStream.range(0, profits.length).filter(item -> profits[item] >= 0).toArray();
  }

  static void stopIfInterrupted() {
    Interruption.check();
  }

  /** Fills the table that also has the items of one more stage. */
  abstract void extend(int stage, double[] before, double[] after);

  /** Returns by how much the items exceed a capacity, or 0. */
  final int surplus(int capacity) {
    long total = 0;
    for (int item : items) {
      total += sizes[item];
    }
    return Math.toIntExact(Math.max(0, total - capacity));
  }

  /** Returns which items a most profitable choice has. */
  final boolean[] choose(int capacity) {
    boolean[] chosen = new boolean[sizes.length];
    for (int item : items) {
      chosen[item] = true;
    }
    leaveOut(0, starts.length - 1, surplus(capacity), chosen);
    return chosen;
  }

  private void leaveOut(int from, int to, int surplus, boolean[] chosen) {
    if (surplus == 0) {
      return;
    }
    if (to - from == 1) {
      for (int i = starts[from], left = surplus; left > 0; left -= sizes[items[i++]]) {
        chosen[items[i]] = false;
      }
      return;
    }
    int middle = (from + to) >>> 1;
    int share = bestShare(table(from, middle, surplus), table(middle, to, surplus));
    leaveOut(from, middle, share, chosen);
    leaveOut(middle, to, surplus - share, chosen);
  }

  /** Returns how much of the surplus the first of two tables should take on. */
  private static int bestShare(double[] first, double[] second) {
    int surplus = first.length - 1;
    int best = 0;
    for (int share = 1; share <= surplus; share++) {
      if (first[share] + second[surplus - share] > first[best] + second[surplus - best]) {
        best = share;
      }
    }
    return best;
  }

  /** Returns the table of some stages. It is −∞ beyond their total size. */
  final double[] table(int from, int to, int surplus) {
    double[] table = new double[surplus + 1];
    double[] spare = new double[surplus + 1];
    Arrays.fill(table, 1, table.length, Double.NEGATIVE_INFINITY);
    for (int stage = from; stage < to; stage++) {
      stopIfInterrupted();
      extend(stage, table, spare);
      double[] filled = spare;
      spare = table;
      table = filled;
    }
    return table;
  }
}
