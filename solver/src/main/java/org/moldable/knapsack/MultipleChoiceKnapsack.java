package org.moldable.knapsack;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decides a multiple-choice knapsack with three options per item: is there one option for each item
 * such that the sizes fit a capacity and the costs fit a budget?
 *
 * <p>The linear relaxation answers most questions in expected linear time. It starts from each
 * item's smallest option and buys the steps that save most cost per size. If the whole steps are
 * within the budget, the answer is yes; if even a fractional step is not, it is no. Only in the gap
 * between the two does {@link MultipleChoiceCore} search, in time O(n · capacity) at worst.
 *
 * <p>An object is filled, asked and cleared again; it keeps its buffers.
 */
public final class MultipleChoiceKnapsack {
  /** The options of an item. */
  public static final int OPTIONS = 3;

  /** The size of an option that an item does not have. */
  public static final long CLOSED = -1;

  private static final long BEYOND_ANY_BUDGET = 1L << 62;

  /** The size and cost of option o of item i stand at OPTIONS · i + o. */
  private long[] sizes;

  private long[] costs;
  private int items;

  /** Steps along each item's lower convex hull: from one option to another, at a rate. */
  private int[] stepFrom = {};

  private int[] stepTo = {};
  private double[] stepRate = {};
  private int[] pending = {};
  private int steps;

  /** Creates an empty knapsack, which grows when it holds more than so many items. */
  public MultipleChoiceKnapsack(int expectedItems) {
    sizes = new long[OPTIONS * Math.max(1, expectedItems)];
    costs = new long[sizes.length];
  }

  public void clear() {
    items = 0;
  }

  /** Adds an item. Costs, the budget and the sum of all sizes are from 0 to 2⁶⁰. */
  public void add(long size0, long cost0, long size1, long cost1, long size2, long cost2) {
    int at = OPTIONS * items++;
    if (at == sizes.length) {
      sizes = Arrays.copyOf(sizes, 2 * at);
      costs = Arrays.copyOf(costs, 2 * at);
    }
    sizes[at] = size0;
    sizes[at + 1] = size1;
    sizes[at + 2] = size2;
    costs[at] = cost0;
    costs[at + 1] = cost1;
    costs[at + 2] = cost2;
  }

  /**
   * Returns an option for each item within the capacity and the budget, or null if there is none.
   */
  public byte @Nullable [] choose(long capacity, long budget) {
    byte[] choice = new byte[items];
    if (pending.length < 2 * items) {
      stepFrom = new int[2 * items];
      stepTo = new int[2 * items];
      stepRate = new double[2 * items];
      pending = new int[2 * items];
    }
    long room = capacity;
    steps = 0;
    for (int item = 0; item < items; item++) {
      int smallest = addSteps(OPTIONS * item);
      if (smallest < 0) {
        return null;
      }
      choice[item] = (byte) (smallest % OPTIONS);
      room -= sizes[smallest];
    }
    if (room < 0) {
      return null;
    }
    double price = buyBestSteps(choice, room);
    long size = 0;
    long cost = 0;
    for (int item = 0; item < items; item++) {
      size += sizes[OPTIONS * item + choice[item]];
      cost = Math.min(cost + costs[OPTIONS * item + choice[item]], BEYOND_ANY_BUDGET);
    }
    if (cost <= budget) {
      return choice;
    }
    // The margin is for the rounding of rates, which may not turn a yes into a no.
    double gap =
        (double) (budget - cost) + price * (double) (capacity - size) + 1e-14 * (double) cost;
    if (gap < 0 || price == 0) {
      return null;
    }
    return new MultipleChoiceCore(sizes, costs, choice, price, gap)
        .search(capacity - size, cost - budget);
  }

  /** Adds the steps of the item at a position, and returns its smallest option, or -1. */
  private int addSteps(int at) {
    int smallest = -1;
    for (int option = at; option < at + OPTIONS; option++) {
      if (sizes[option] != CLOSED
          && (smallest < 0
              || sizes[option] < sizes[smallest]
              || (sizes[option] == sizes[smallest] && costs[option] < costs[smallest]))) {
        smallest = option;
      }
    }
    double previousRate = Double.POSITIVE_INFINITY;
    for (int from = smallest; from >= 0; ) {
      int to = -1;
      double bestRate = 0;
      for (int option = at; option < at + OPTIONS; option++) {
        if (sizes[option] > sizes[from] && costs[option] < costs[from]) {
          double rate =
              (double) (costs[from] - costs[option]) / (double) (sizes[option] - sizes[from]);
          if (rate > bestRate) {
            bestRate = rate;
            to = option;
          }
        }
      }
      if (to >= 0) {
        // An item's second step must rank strictly after its first.
        previousRate = Math.min(bestRate, Math.nextDown(previousRate));
        stepFrom[steps] = from;
        stepTo[steps] = to;
        stepRate[steps++] = previousRate;
      }
      from = to;
    }
    return smallest;
  }

  /**
   * Buys steps by falling rate until one does not fit, by weighted quickselect. Returns the rate of
   * that step, which is the price of a unit of size, or 0 if all fit.
   */
  private double buyBestSteps(byte[] choice, long room) {
    for (int step = 0; step < steps; step++) {
      pending[step] = step;
    }
    int count = steps;
    double price = 0;
    while (count > 0) {
      double pivot = stepRate[pending[(int) (count * 0.382)]];
      long better = 0;
      for (int i = 0; i < count; i++) {
        better += stepRate[pending[i]] > pivot ? size(pending[i]) : 0;
      }
      int kept = 0;
      if (better > room) {
        for (int i = 0; i < count; i++) {
          pending[kept] = pending[i];
          kept += stepRate[pending[i]] > pivot ? 1 : 0;
        }
      } else {
        room -= better;
        for (int i = 0; i < count; i++) {
          int step = pending[i];
          if (stepRate[step] < pivot) {
            pending[kept++] = step;
          } else if (stepRate[step] > pivot) {
            buy(step, choice);
          } else if (size(step) <= room) {
            room -= size(step);
            buy(step, choice);
          } else {
            price = pivot;
          }
        }
      }
      count = price > 0 ? 0 : kept;
    }
    return price;
  }

  private long size(int step) {
    return sizes[stepTo[step]] - sizes[stepFrom[step]];
  }

  /** An item's steps are bought in their order, since they are pending in it. */
  private void buy(int step, byte[] choice) {
    choice[stepTo[step] / OPTIONS] = (byte) (stepTo[step] % OPTIONS);
  }
}
