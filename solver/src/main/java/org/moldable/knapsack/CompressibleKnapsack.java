package org.moldable.knapsack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The knapsack with compressible items of Jansen and Land, "Scheduling monotone moldable jobs in
 * linear time", §4.2 to §4.3.3. It gives up no profit, and pays for its speed with size instead.
 *
 * <p>The two kinds of item are solved apart (Lemma 11), each for all its capacities in one pass:
 * the incompressible ones exactly, and the compressible ones by Lawler's lists of undominated
 * choices, with {@linkplain Normalization normalized} sizes (Theorem 14). The best pair wins.
 */
public final class CompressibleKnapsack {
  private CompressibleKnapsack() {}

  /** Some compressible items: one item, and the choice to which it was added. */
  private static final class Choice {
    static final Choice EMPTY = new Choice(0, 0, -1, null);

    final int size;
    final double profit;
    final int item;
    final @Nullable Choice rest;

    Choice(int size, double profit, int item, @Nullable Choice rest) {
      this.size = size;
      this.profit = profit;
      this.item = item;
      this.rest = rest;
    }
  }

  /**
   * Returns a choice with at least the best profit of any that fits. It fits too, once the
   * compressible items have shrunk twice by the factor 1 − ρ.
   *
   * @param rho ρ, above 0 and at most 1/4
   */
  public static boolean[] solve(List<Item> items, int capacity, double rho) {
    int[] wide = indices(items, true);
    int[] narrow = indices(items, false);
    int[] sizes = Arrays.stream(narrow).map(i -> items.get(i).size()).toArray();
    double[] profits = Arrays.stream(narrow).mapToDouble(i -> items.get(i).profit()).toArray();
    boolean[] chosen = new boolean[items.size()];
    int room = 0;
    if (wide.length > 0) {
      int leastSize = Arrays.stream(wide).map(i -> items.get(i).size()).min().orElseThrow();
      Normalization grid = new Normalization(wide.length, leastSize, capacity, rho);
      List<Choice> choices = List.of(Choice.EMPTY);
      for (int item : wide) {
        StagedKnapsack.stopIfInterrupted();
        choices = extend(choices, item, items.get(item), capacity, grid);
      }
      int mostRoom = grid.room(choices.get(choices.size() - 1).size);
      IntToDoubleFunction narrowProfit =
          ZeroOneKnapsack.profitsFrom(sizes, profits, capacity - mostRoom);
      Choice best = Choice.EMPTY;
      double bestProfit = 0;
      for (Choice choice : choices) {
        double profit =
            choice.profit + narrowProfit.applyAsDouble(capacity - grid.room(choice.size));
        if (profit > bestProfit) {
          best = choice;
          bestProfit = profit;
        }
      }
      room = grid.room(best.size);
      for (Choice part = best; part.rest != null; part = part.rest) {
        chosen[part.item] = true;
      }
    }
    boolean[] chosenNarrow = ZeroOneKnapsack.solve(sizes, profits, capacity - room);
    for (int i = 0; i < narrow.length; i++) {
      chosen[narrow[i]] = chosenNarrow[i];
    }
    return chosen;
  }

  private static int[] indices(List<Item> items, boolean compressible) {
    return IntStream.range(0, items.size())
        .filter(i -> items.get(i).compressible() == compressible)
        .toArray();
  }

  /** Merges the choices without an item and with it. Sizes and profits both rise along a list. */
  private static List<Choice> extend(
      List<Choice> choices, int index, Item item, int capacity, Normalization grid) {
    List<Choice> merged = new ArrayList<>(choices.size());
    int without = 0;
    for (Choice base : choices) {
      if (item.size() > capacity - base.size) {
        break;
      }
      int size = grid.roundDown(base.size + item.size());
      while (without < choices.size() && choices.get(without).size <= size) {
        append(merged, choices.get(without++));
      }
      append(merged, new Choice(size, base.profit + item.profit(), index, base));
    }
    choices.subList(without, choices.size()).forEach(choice -> append(merged, choice));
    return merged;
  }

  private static void append(List<Choice> choices, Choice choice) {
    int last = choices.size() - 1;
    if (last >= 0 && choice.profit <= choices.get(last).profit) {
      return;
    }
    if (last >= 0 && choice.size == choices.get(last).size) {
      choices.remove(last);
    }
    choices.add(choice);
  }
}
