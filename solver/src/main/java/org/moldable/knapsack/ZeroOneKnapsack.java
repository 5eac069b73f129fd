package org.moldable.knapsack;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The 0/1 knapsack by Bellman's dynamic program, in time O(n · surplus), where the surplus is the
 * total size less the capacity.
 */
public final class ZeroOneKnapsack extends StagedKnapsack {
  private ZeroOneKnapsack(int[] sizes, double[] profits, int[] items) {
    super(sizes, profits, items, IntStream.rangeClosed(0, items.length).toArray());
  }

  /** Returns which items a most profitable choice has. Sizes are positive. */
  public static boolean[] solve(int[] sizes, double[] profits, int capacity) {
    return new ZeroOneKnapsack(sizes, profits, worthwhile(profits)).choose(capacity);
  }

  /** Returns the best profit for every capacity from the given one up, in one pass. */
  static IntToDoubleFunction profitsFrom(int[] sizes, double[] profits, int leastCapacity) {
    ZeroOneKnapsack knapsack = new ZeroOneKnapsack(sizes, profits, worthwhile(profits));
    int surplus = knapsack.surplus(leastCapacity);
    double[] table = knapsack.table(0, knapsack.items.length, surplus);
    double all = Arrays.stream(knapsack.items).mapToDouble(item -> profits[item]).sum();
    return capacity -> all + table[Math.max(0, surplus - (capacity - leastCapacity))];
  }

  @Override
  void extend(int stage, double[] before, double[] after) {
    int size = Math.min(sizes[items[stage]], after.length);
    double profit = profits[items[stage]];
    // Shifting first leaves a loop over one index, which the JIT vectorizes.
    Arrays.fill(after, 0, size, 0);
    System.arraycopy(before, 0, after, size, after.length - size);
    for (int e = 0; e < after.length; e++) {
      after[e] = Math.max(before[e], after[e] - profit);
    }
  }
}
