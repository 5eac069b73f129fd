package org.moldable.knapsack;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.moldable.order.Order;

/**
 * The 0/1 knapsack of Axiotis and Tzamos, "Capacitated dynamic programming: faster knapsack and
 * graph algorithms", in time O(n + D · surplus) for D different sizes, where the surplus is the
 * total size less the capacity.
 *
 * <p>Among items of one size s, profit is concave in their number. So they join the table by one
 * (max,+)-convolution with a concave sequence for each remainder modulo s.
 */
public final class ConvolutionKnapsack extends StagedKnapsack {
  private ConvolutionKnapsack(int[] sizes, double[] profits, int[] items, int[] starts) {
    super(sizes, profits, items, starts);
  }

  /** Returns which items a most profitable choice has. Sizes are positive. */
  public static boolean[] solve(int[] sizes, double[] profits, int capacity) {
    int[] byProfit = sorted(worthwhile(profits), profits);
    int[] items = sorted(byProfit, Arrays.stream(sizes).asDoubleStream().toArray());
    int[] starts =
        IntStream.rangeClosed(0, items.length)
            .filter(i -> i == 0 || i == items.length || sizes[items[i]] != sizes[items[i - 1]])
            .toArray();
    return new ConvolutionKnapsack(sizes, profits, items, starts).choose(capacity);
  }

  private static int[] sorted(int[] items, double[] keys) {
    double[] own = Arrays.stream(items).mapToDouble(item -> keys[item]).toArray();
    return Arrays.stream(Order.ascending(own, own.length)).map(i -> items[i]).toArray();
  }

  @Override
  void extend(int stage, double[] before, double[] after) {
    int size = sizes[items[starts[stage]]];
    double[] change = new double[starts[stage + 1] - starts[stage] + 1];
    for (int count = 1; count < change.length; count++) {
      change[count] = change[count - 1] - profits[items[starts[stage] + count - 1]];
    }
    // Entry 0 stands for a size below 0, which earlier stages leave out for nothing.
    double[] strand = new double[before.length / size + 2];
    ConcaveConvolution convolution = new ConcaveConvolution(strand, change);
    for (int remainder = 0; remainder < Math.min(size, before.length); remainder++) {
      int rows = (before.length - 1 - remainder) / size + 1;
      int finite = 0;
      while (finite < rows && before[remainder + finite * size] > Double.NEGATIVE_INFINITY) {
        strand[finite + 1] = before[remainder + finite * size];
        finite++;
      }
      convolution.run(finite + 1, rows + 1);
      for (int row = 0; row < rows; row++) {
        after[remainder + row * size] = convolution.entry(row + 1);
      }
    }
  }
}
