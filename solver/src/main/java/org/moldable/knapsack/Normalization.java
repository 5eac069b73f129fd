package org.moldable.knapsack;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The adaptive normalization of Jansen and Land (§4.3.1 and §4.3.2): a grid for the total size of
 * the compressible items, which gets coarser as the total grows.
 *
 * <p>The totals up to the capacity fall into intervals that each end at 1/(1 − ρ) times their
 * start; the ends are the paper's capacities α̃. Within an interval the step U is so small that
 * rounding down after each of n̄ items hides no more than another factor of 1/(1 − ρ).
 */
final class Normalization {
  private final int[] starts;
  private final int[] steps;

  /** Makes the grid for so many items, none of which is smaller than {@code leastSize}. */
  Normalization(int items, int leastSize, int capacity, double rho) {
    starts =
        IntStream.concat(
                IntStream.of(0),
                IntStream.iterate(leastSize, at -> at <= capacity, at -> end(at, rho) + 1))
            .toArray();
    // n̄. Even after rounding, each item adds more than half its size.
    double mostItems = Math.max(1, Math.min(items, 2.0 * capacity / leastSize));
    steps = new int[starts.length];
    Arrays.setAll(
        steps,
        i ->
            (int)
                Math.max(1, Math.min(capacity, end(starts[i], rho)) * rho / (1 - rho) / mostItems));
  }

  private static int end(int start, double rho) {
    return (int) (start / (1 - rho));
  }

  /** Rounds a total down to the grid. */
  int roundDown(int total) {
    int interval = interval(total);
    return total - (total - starts[interval]) % steps[interval];
  }

  /** Returns the start of a total's interval: the room that its items need once compressed. */
  int room(int total) {
    return starts[interval(total)];
  }

  private int interval(int total) {
    int found = Arrays.binarySearch(starts, total);
    return found >= 0 ? found : -found - 2;
  }
}
