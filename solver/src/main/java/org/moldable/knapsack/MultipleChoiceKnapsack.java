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

  /**
   * Item i has two steps along its lower convex hull, at 2i and 2i + 1: to an option, over a size,
   * at a rate. A step that it lacks has no rate above 0. Rates are kept as their bits, which sort
   * alike.
   */
  private byte[] stepTo = {};

  private long[] stepSizes = {};
  private long[] stepRates = {};

  /** The steps among which the price is still sought. */
  private long[] openSizes = {};

  private long[] openRates = {};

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
    if (stepTo.length < 2 * items) {
      stepTo = new byte[2 * items];
      stepSizes = new long[2 * items];
      stepRates = new long[2 * items];
      openSizes = new long[2 * items];
      openRates = new long[2 * items];
    }
    long room = capacity;
    for (int item = 0; item < items; item++) {
      int smallest = smallestOption(OPTIONS * item);
      if (smallest < 0) {
        return null;
      }
      choice[item] = (byte) smallest;
      room -= sizes[OPTIONS * item + smallest];
      setSteps(item, smallest);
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

  /** Returns the smallest option of the item at a position, the cheaper of equals, or -1. */
  private int smallestOption(int at) {
    int smallest = precedes(at + 2, at + 1) ? 2 : 1;
    smallest = precedes(at + smallest, at) ? smallest : 0;
    return sizes[at + smallest] == CLOSED ? -1 : smallest;
  }

  private boolean precedes(int option, int other) {
    // Without its sign, the size of a closed option is the greatest.
    long size = sizes[option] & Long.MAX_VALUE;
    long otherSize = sizes[other] & Long.MAX_VALUE;
    return size < otherSize || (size == otherSize && costs[option] < costs[other]);
  }

  private void setSteps(int item, int smallest) {
    int at = OPTIONS * item;
    int one = smallest == 0 ? 1 : 0;
    int other = smallest == 2 ? 1 : 2;
    long size = sizes[at + one] - sizes[at + smallest];
    long saved = costs[at + smallest] - costs[at + one];
    long moreSize = sizes[at + other] - sizes[at + one];
    long moreSaved = costs[at + one] - costs[at + other];
    long rate = rate(saved, size);
    long otherRate = rate(saved + moreSaved, size + moreSize);
    // Where the other option is the better first step, the second leads back to the one.
    long swap = below(rate, otherRate);
    long firstRate = rate + ((otherRate - rate) & swap);
    long secondSize = (moreSize ^ swap) - swap;
    long secondRate = rate((moreSaved ^ swap) - swap, secondSize);
    int first = one + ((other - one) & (int) swap);
    stepTo[2 * item] = (byte) first;
    stepSizes[2 * item] = size + (moreSize & swap);
    stepRates[2 * item] = firstRate;
    stepTo[2 * item + 1] = (byte) (one + other - first);
    stepSizes[2 * item + 1] = secondSize;
    // The second step must rank strictly after the first, and goes with it if that is lacking.
    stepRates[2 * item + 1] = secondRate < firstRate ? secondRate : firstRate - 1;
  }

  /** Returns the bits of the cost saved per size, or 0 unless the step is larger and cheaper. */
  private static long rate(long saved, long size) {
    return Double.doubleToRawLongBits((double) saved / (double) size) & below(-saved & -size, 0);
  }

  /**
   * Buys steps by falling rate until one does not fit, by weighted quickselect. Returns the rate of
   * that step, which is the price of a unit of size, or 0 if all fit.
   */
  private double buyBestSteps(byte[] choice, long room) {
    int count = keepOpen(stepRates, stepSizes, 2 * items, 0, Long.MAX_VALUE);
    long price = 0;
    while (count > 0 && price == 0) {
      long pivot = openRates[(int) (count * 0.382)];
      long better = 0;
      long worse = 0;
      long all = 0;
      for (int i = 0; i < count; i++) {
        better += openSizes[i] & below(pivot, openRates[i]);
        worse += openSizes[i] & below(openRates[i], pivot);
        all += openSizes[i];
      }
      if (better > room) {
        count = keepOpen(openRates, openSizes, count, pivot, Long.MAX_VALUE);
      } else if (all - worse > room) {
        room -= better;
        price = pivot;
      } else {
        room -= all - worse;
        count = keepOpen(openRates, openSizes, count, 0, pivot);
      }
    }
    for (int step = 0; step < 2 * items; step++) {
      long bought = below(price, stepRates[step]);
      if (price > 0 && stepRates[step] == price && stepSizes[step] <= room) {
        room -= stepSizes[step];
        bought = -1;
      }
      choice[step >> 1] ^= (byte) ((choice[step >> 1] ^ stepTo[step]) & bought);
    }
    return Double.longBitsToDouble(price);
  }

  /** Makes the steps with a rate strictly between two the open ones, and returns their number. */
  private int keepOpen(long[] rates, long[] lengths, int count, long low, long high) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long rate = rates[i];
      openRates[kept] = rate;
      openSizes[kept] = lengths[i];
      kept -= (int) (below(low, rate) & below(rate, high));
    }
    return kept;
  }

  /** Returns all ones if a < b, or else 0. A branch here would be mispredicted half the time. */
  private static long below(long a, long b) {
    return (a - b) >> 63;
  }
}
