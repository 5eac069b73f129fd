package org.moldable.knapsack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Compares the 0/1, convolution, bounded and compressible knapsacks with the textbook's table. */
class KnapsacksTest {
  private record Problem(List<Item> items, int capacity) {
    /** Few or many sizes and profits, some of them losses, and any capacity that matters. */
    static Problem of(long seed, int leastWide) {
      Random random = new Random(seed);
      int sizes = 1 + random.nextInt(random.nextBoolean() ? 3 : 30);
      int profits = 2 + random.nextInt(random.nextBoolean() ? 3 : 1000);
      boolean correlated = random.nextBoolean();
      List<Item> items = new ArrayList<>();
      for (int left = random.nextInt(50); left > 0; left--) {
        boolean wide = leastWide > 0 && random.nextInt(3) == 0;
        int size = wide ? leastWide + random.nextInt(20 * leastWide) : 1 + random.nextInt(sizes);
        items.add(new Item(size, random.nextInt(profits) - 1 + (correlated ? size : 0), wide));
      }
      return new Problem(items, random.nextInt(3 + items.stream().mapToInt(Item::size).sum()));
    }

    int[] sizes() {
      return items.stream().mapToInt(Item::size).toArray();
    }

    double[] profits() {
      return items.stream().mapToDouble(Item::profit).toArray();
    }

    double[] table() {
      double[] best = new double[capacity + 1];
      for (Item item : items) {
        for (int room = capacity; room >= item.size(); room--) {
          best[room] = Math.max(best[room], best[room - item.size()] + item.profit());
        }
      }
      return best;
    }

    double sum(boolean[] chosen, ToDoubleFunction<Item> value) {
      return IntStream.range(0, chosen.length)
          .filter(i -> chosen[i])
          .mapToDouble(i -> value.applyAsDouble(items.get(i)))
          .sum();
    }

    void checkOptimal(boolean[] chosen) {
      assertThat(sum(chosen, Item::size)).isLessThanOrEqualTo(capacity);
      assertThat(sum(chosen, Item::profit)).isEqualTo(table()[capacity]);
    }

    boolean[] solveExactly() {
      return ZeroOneKnapsack.solve(sizes(), profits(), capacity);
    }
  }

  @Property(seed = "1")
  void zeroOneIsOptimal(@ForAll long seed) {
    Problem problem = Problem.of(seed, 0);
    problem.checkOptimal(problem.solveExactly());
  }

  @Property(seed = "2", tries = 300)
  void onePassGivesTheProfitOfEveryCapacity(@ForAll long seed) {
    Problem problem = Problem.of(seed, 0);
    int least = problem.capacity() / 2;
    IntToDoubleFunction profit =
        ZeroOneKnapsack.profitsFrom(problem.sizes(), problem.profits(), least);
    assertThat(IntStream.rangeClosed(least, problem.capacity()).mapToDouble(profit).toArray())
        .containsExactly(Arrays.copyOfRange(problem.table(), least, problem.capacity() + 1));
  }

  @Property(seed = "3")
  void convolutionIsOptimal(@ForAll long seed) {
    Problem problem = Problem.of(seed, 0);
    problem.checkOptimal(
        ConvolutionKnapsack.solve(problem.sizes(), problem.profits(), problem.capacity()));
  }

  @Property(seed = "4")
  void concaveConvolutionEqualsTheQuadraticOne(@ForAll long seed) {
    Random random = new Random(seed);
    double[] concave = new double[1 + random.nextInt(40)];
    for (int i = 1, slope = 20; i < concave.length; i++, slope -= random.nextInt(4)) {
      concave[i] = concave[i - 1] + slope;
    }
    double[] any = random.ints(1 + random.nextInt(80), -100, 100).asDoubleStream().toArray();
    int length = 1 + random.nextInt(any.length);
    ConcaveConvolution convolution = new ConcaveConvolution(any, concave);
    convolution.run(length, any.length);
    for (int row = 0; row < any.length; row++) {
      double best = Double.NEGATIVE_INFINITY;
      for (int j = Math.max(0, row - concave.length + 1); j <= row && j < length; j++) {
        best = Math.max(best, any[j] + concave[row - j]);
      }
      assertThat(convolution.entry(row)).isEqualTo(best);
    }
  }

  @Property(seed = "5")
  void containersLoseNothing(@ForAll long seed) {
    Problem problem = Problem.of(seed, 0);
    problem.checkOptimal(
        BoundedKnapsack.solve(
            problem.items(),
            containers -> new Problem(containers, problem.capacity()).solveExactly()));
  }

  @Test
  void aThousandEqualItemsTakeTenContainers() {
    BoundedKnapsack.solve(
        Collections.nCopies(1000, new Item(1, 1, false)),
        containers -> {
          assertThat(containers.stream().map(Item::size))
              .containsExactly(1, 2, 4, 8, 16, 32, 64, 128, 256, 489);
          return new boolean[containers.size()];
        });
  }

  @Property(seed = "6")
  void compressionKeepsTheProfitAndFitsAfterShrinkingTwice(@ForAll long seed) {
    int leastWide = 4 + Math.floorMod(seed, 40);
    double rho = 1.0 / leastWide;
    Problem problem = Problem.of(seed, leastWide);
    boolean[] chosen = CompressibleKnapsack.solve(problem.items(), problem.capacity(), rho);
    assertThat(problem.sum(chosen, Item::profit))
        .isGreaterThanOrEqualTo(problem.table()[problem.capacity()]);
    double shrunk = (1 - rho) * (1 - rho);
    assertThat(problem.sum(chosen, item -> item.size() * (item.compressible() ? shrunk : 1)))
        .isLessThanOrEqualTo(problem.capacity() + 1e-9);
  }

  @Test
  void normalizationLeavesLogarithmicallyManyTotals() {
    int capacity = 1_000_000;
    Normalization grid = new Normalization(5, 100, capacity, 0.01);
    long totals = IntStream.rangeClosed(100, capacity).map(grid::roundDown).distinct().count();
    // O(n̄) totals in each of about ln(capacity / b) / ρ intervals.
    assertThat((double) totals).isLessThan(2 * 5 * Math.log(capacity / 100.0) / 0.01);
  }

  @Test
  void stopsWhenInterrupted() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> ZeroOneKnapsack.solve(new int[] {2, 2}, new double[] {1, 1}, 3))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
