package org.moldable.knapsack;

import static org.moldable.knapsack.MultipleChoiceKnapsack.CLOSED;
import static org.moldable.knapsack.MultipleChoiceKnapsack.OPTIONS;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.moldable.interrupt.Interruption;
import org.moldable.order.Order;

/**
 * The exact part of {@link MultipleChoiceKnapsack}: a dynamic program over changes to the choice of
 * the linear relaxation.
 *
 * <p>With size at the relaxation's price, each change has a loss of at least 0, and the losses of
 * any answer sum to at most the gap between the budget and the relaxation. That rules out most
 * changes. The rest are tried in the order of their losses, keeping the undominated pairs of size
 * and cost, of which there are at most capacity + 1.
 */
final class MultipleChoiceCore {
  private final long[] sizes;
  private final long[] costs;
  private final byte[] choice;
  private final double price;
  private final double gap;

  /** A tree of changes: each node switches to an option, after the changes of its parent. */
  private int[] nodeParents = new int[64];

  private int[] nodeOptions = new int[64];
  private int nodes;

  MultipleChoiceCore(long[] sizes, long[] costs, byte[] choice, double price, double gap) {
    this.sizes = sizes;
    this.costs = costs;
    this.choice = choice;
    this.price = price;
    this.gap = gap;
  }

  /** Changes in size and cost, by rising size and falling cost. */
  private static final class States {
    final long[] size;
    final long[] cost;
    final int[] node;
    int count;

    States(int capacity) {
      size = new long[capacity];
      cost = new long[capacity];
      node = new int[capacity];
    }

    void add(long newSize, long newCost, int newNode) {
      size[count] = newSize;
      cost[count] = newCost;
      node[count++] = newNode;
    }
  }

  /** Returns the choice, changed to add at most {@code room} and save at least {@code excess}. */
  byte @Nullable [] search(long room, long excess) {
    int[] open = new int[choice.length];
    double[] leastLoss = new double[choice.length];
    int openCount = 0;
    long shrinkable = 0;
    for (int item = 0; item < choice.length; item++) {
      double least = Double.POSITIVE_INFINITY;
      for (int option = OPTIONS * item; option < OPTIONS * (item + 1); option++) {
        least = Math.min(least, loss(option));
      }
      if (least <= gap) {
        open[openCount] = item;
        leastLoss[openCount++] = least;
        shrinkable += shrinkable(item);
      }
    }
    States states = new States(1);
    states.add(0, 0, -1);
    for (int position : Order.ascending(leastLoss, openCount)) {
      Interruption.check();
      int item = open[position];
      shrinkable -= shrinkable(item);
      States before = states;
      for (int option = OPTIONS * item; option < OPTIONS * (item + 1); option++) {
        if (loss(option) <= gap) {
          states = merge(states, before, option, room + shrinkable);
        }
      }
      for (int i = 0; i < states.count && states.size[i] <= room; i++) {
        if (states.cost[i] <= -excess) {
          for (int node = states.node[i]; node >= 0; node = nodeParents[node]) {
            choice[nodeOptions[node] / OPTIONS] = (byte) (nodeOptions[node] % OPTIONS);
          }
          return choice;
        }
      }
    }
    return null;
  }

  private int chosen(int item) {
    return OPTIONS * item + choice[item];
  }

  private double loss(int option) {
    int chosen = chosen(option / OPTIONS);
    return option == chosen || sizes[option] == CLOSED
        ? Double.POSITIVE_INFINITY
        : (double) (costs[option] - costs[chosen])
            + price * (double) (sizes[option] - sizes[chosen]);
  }

  private long shrinkable(int item) {
    long most = 0;
    for (int option = OPTIONS * item; option < OPTIONS * (item + 1); option++) {
      most = loss(option) <= gap ? Math.max(most, sizes[chosen(item)] - sizes[option]) : most;
    }
    return most;
  }

  /** Merges {@code kept} with {@code base} switched to an option, up to a size. */
  private States merge(States kept, States base, int option, long mostSize) {
    long moreSize = sizes[option] - sizes[chosen(option / OPTIONS)];
    long moreCost = costs[option] - costs[chosen(option / OPTIONS)];
    States merged = new States(kept.count + base.count);
    for (int i = 0, j = 0; i < kept.count || j < base.count; ) {
      boolean keep =
          j == base.count
              || (i < kept.count
                  && (kept.size[i] < base.size[j] + moreSize
                      || (kept.size[i] == base.size[j] + moreSize
                          && kept.cost[i] <= base.cost[j] + moreCost)));
      long size = keep ? kept.size[i] : base.size[j] + moreSize;
      long cost = keep ? kept.cost[i] : base.cost[j] + moreCost;
      int node = keep ? kept.node[i++] : base.node[j++];
      if (size > mostSize) {
        break;
      }
      boolean dominated = merged.count > 0 && merged.cost[merged.count - 1] <= cost;
      if (!dominated && (double) cost + price * (double) size <= gap) {
        merged.add(size, cost, keep ? node : addNode(node, option));
      }
    }
    return merged;
  }

  private int addNode(int parent, int option) {
    if (nodes == nodeParents.length) {
      nodeParents = Arrays.copyOf(nodeParents, 2 * nodes);
      nodeOptions = Arrays.copyOf(nodeOptions, 2 * nodes);
    }
    nodeParents[nodes] = parent;
    nodeOptions[nodes] = option;
    return nodes++;
  }
}
