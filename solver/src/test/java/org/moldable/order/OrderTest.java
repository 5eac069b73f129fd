package org.moldable.order;

import static org.assertj.core.api.Assertions.assertThat;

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
}
