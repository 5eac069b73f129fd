package org.moldable.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class OrderTest {
  @Property(seed = "1", tries = 300)
  void sortsAndQueuesAsAStableSortDoes(@ForAll long seed, @ForAll boolean whole) {
    Random random = new Random(seed);
    int count = random.nextInt(200);
    double[] keys =
        random
            .doubles(count + 3)
            .map(x -> whole ? Math.floor(20 * x) - 5 : Math.tan(3 * x))
            .toArray();
    Comparator<Integer> byKey = Comparator.comparingDouble(i -> keys[i]);
    int[] rising = IntStream.range(0, count).boxed().sorted(byKey).mapToInt(i -> i).toArray();
    int[] falling =
        IntStream.range(0, count).boxed().sorted(byKey.reversed()).mapToInt(i -> i).toArray();

    assertThat(Order.ascending(keys, count)).isEqualTo(rising);
    assertThat(Order.descending(keys, count)).isEqualTo(falling);

    MinHeap heap = new MinHeap(1);
    for (int i : falling) {
      heap.add(i, keys[i]);
    }
    assertThat(IntStream.range(0, count).map(i -> heap.poll()).toArray()).isEqualTo(rising);
    assertThat(heap.isEmpty()).isTrue();
  }

  @Property(seed = "3", tries = 100)
  void aTournamentNamesTheFirstOfTheLeastKeys(@ForAll long seed) {
    Random random = new Random(seed);
    double[] keys = new double[1 + random.nextInt(70)];
    int count = 1 + random.nextInt(keys.length);
    Arrays.setAll(keys, i -> i < count ? random.nextInt(9) / 7.0 : Double.POSITIVE_INFINITY);
    Tournament tournament = new Tournament(keys.length, count, i -> keys[i]);
    for (int round = 0; round < 200; round++) {
      assertThat(tournament.first()).isEqualTo(Order.ascending(keys, keys.length)[0]);
      int index = random.nextInt(keys.length);
      keys[index] = random.nextInt(9) / 7.0;
      tournament.set(index, keys[index]);
    }
  }

  @Property(seed = "2", tries = 100)
  void aSorterGivesTheSameOrderWhateverItSortedBefore(@ForAll long seed) {
    Random random = new Random(seed);
    double[] keys = new double[1 + random.nextInt(400)];
    Sorter sorter = new Sorter(keys.length);
    for (int round = 0; round < 20; round++) {
      for (int changes = random.nextBoolean() ? 3 : keys.length; changes > 0; changes--) {
        keys[random.nextInt(keys.length)] = random.nextInt(50) / 7.0 - 2;
      }
      int count = random.nextBoolean() ? keys.length : random.nextInt(keys.length);
      boolean rising = random.nextInt(4) > 0;
      int[] order = rising ? sorter.ascending(keys, count) : sorter.descending(keys, count);
      Comparator<Integer> byKey = Comparator.comparingDouble(i -> rising ? keys[i] : -keys[i]);
      assertThat(Arrays.copyOf(order, count))
          .isEqualTo(IntStream.range(0, count).boxed().sorted(byKey).mapToInt(i -> i).toArray());
    }
  }
}
