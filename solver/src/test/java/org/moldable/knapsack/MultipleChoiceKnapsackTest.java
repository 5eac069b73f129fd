package org.moldable.knapsack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.moldable.knapsack.MultipleChoiceKnapsack.CLOSED;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MultipleChoiceKnapsackTest {
  private static final long NO_CHOICE = Long.MAX_VALUE / 2;

  /** The least cost within the capacity, by the full table. */
  private static long cheapest(long[][] sizes, long[][] costs, int capacity) {
    long[] best = new long[capacity + 1];
    for (int item = 0; item < sizes.length; item++) {
      long[] next = new long[capacity + 1];
      Arrays.fill(next, NO_CHOICE);
      for (int option = 0; option < 3; option++) {
        int size = (int) sizes[item][option];
        for (int room = size; size != CLOSED && room <= capacity; room++) {
          next[room] = Math.min(next[room], best[room - size] + costs[item][option]);
        }
      }
      best = next;
    }
    return best[capacity];
  }

  @Property(seed = "1", tries = 5000)
  void acceptsTheCheapestCostAndRejectsOneLess(@ForAll long seed) {
    Random random = new Random(seed);
    int items = random.nextInt(25);
    int kind = random.nextInt(4);
    long[][] sizes = new long[items][3];
    long[][] costs = new long[items][3];
    MultipleChoiceKnapsack knapsack = new MultipleChoiceKnapsack(items);
    for (int item = 0; item < items; item++) {
      long[] size = sizes[item];
      long[] cost = costs[item];
      for (int option = 0; option < 3; option++) {
        size[option] = random.nextInt(12) == 0 ? CLOSED : random.nextInt(20);
        cost[option] =
            switch (kind) {
              case 0 -> random.nextInt(5);
              case 1 -> 7 * (20 - size[option]);
              case 2 -> 1_000_000_000_003L * (20 - size[option]) + random.nextInt(4);
              default -> random.nextInt(1000);
            };
      }
      knapsack.add(size[0], cost[0], size[1], cost[1], size[2], cost[2]);
    }
    int capacity = 3 * items + random.nextInt(10 * items + 1);
    long cheapest = cheapest(sizes, costs, capacity);

    assertThat(knapsack.choose(capacity, cheapest - 1)).isNull();
    if (cheapest < NO_CHOICE) {
      byte[] choice = knapsack.choose(capacity, cheapest);
      assertThat(choice).hasSize(items);
      long size = 0;
      long cost = 0;
      for (int item = 0; item < items; item++) {
        assertThat(sizes[item][choice[item]]).isNotEqualTo(CLOSED);
        size += sizes[item][choice[item]];
        cost += costs[item][choice[item]];
      }
      assertThat(size).isLessThanOrEqualTo(capacity);
      assertThat(cost).isEqualTo(cheapest);
    }
  }
}
