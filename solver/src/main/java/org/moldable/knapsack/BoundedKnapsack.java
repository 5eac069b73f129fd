package org.moldable.knapsack;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Turns many items of few types into a small 0/1 knapsack. The c items of a type go into containers
 * of 1, 2, 4, … and the rest, so O(log c) containers can make up any count.
 */
public final class BoundedKnapsack {
  private BoundedKnapsack() {}

  /** Returns which items are in the containers that a 0/1 solver chooses. */
  public static boolean[] solve(List<Item> items, Function<List<Item>, boolean[]> solver) {
    Map<Item, List<Integer>> types = new LinkedHashMap<>();
    for (int item = 0; item < items.size(); item++) {
      types.computeIfAbsent(items.get(item), type -> new ArrayList<>(1)).add(item);
    }
    List<Item> containers = new ArrayList<>();
    List<List<Integer>> contents = new ArrayList<>();
    types.forEach(
        (type, members) -> {
          for (int from = 0; from < members.size(); from = 2 * from + 1) {
            int count = Math.min(from + 1, members.size() - from);
            int size = Math.multiplyExact(count, type.size());
            containers.add(new Item(size, count * type.profit(), type.compressible()));
            contents.add(members.subList(from, from + count));
          }
        });
    boolean[] chosenContainers = solver.apply(containers);
    boolean[] chosen = new boolean[items.size()];
    for (int container = 0; container < containers.size(); container++) {
      for (int item : contents.get(container)) {
        chosen[item] = chosenContainers[container];
      }
    }
    return chosen;
  }
}
