package org.moldable.algorithm.twoshelf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.moldable.algorithm.AlgorithmContract;
import org.moldable.algorithm.Options;
import org.moldable.algorithm.TestInstances;
import org.moldable.model.Instance;
import org.moldable.model.Solution;
import org.moldable.model.Tolerance;

/** What the algorithms that start from two shelves promise. */
public abstract class TwoShelfContract extends AlgorithmContract {
  @Override
  protected double guarantee(double epsilon) {
    return 1.5 + epsilon;
  }

  @Override
  protected boolean alwaysContiguous() {
    return true;
  }

  @Test
  public void keepsItsGuaranteeOnCrowdedShelvesAtEveryEpsilon() {
    Random random = new Random(1);
    for (double epsilon : new double[] {1, 0.3, 0.05, 1e-3, Options.MIN_EPSILON}) {
      for (int round = 0; round < 40; round++) {
        Instance instance = CrowdedInstances.of(random, 1 + random.nextInt(3000));
        Solution solution = solveChecked(instance, epsilon);
        assertThat(solution.lowerBound()).isLessThanOrEqualTo(Tolerance.widen(1));
      }
    }
  }

  @Test
  public void takesABillionMachines() {
    solveChecked(TestInstances.formulas(new Random(2), 1000, Instance.MAX_MACHINES), 0.05);
  }

  /**
   * Checks a knapsack's lemma: if a schedule ends within d = 1, its first shelf fits at the height
   * d′, and its work is at most m·d′.
   */
  protected static void checkShelves(Function<ShelfKnapsack, Partition> solver, double stretch) {
    Random random = new Random(3);
    double guess = Tolerance.widen(1);
    int crowded = 0;
    for (int round = 0; round < 150; round++) {
      Instance instance = CrowdedInstances.of(random, 1 + random.nextInt(3000));
      Partition shelves = solver.apply(ShelfKnapsack.of(instance, guess).orElseThrow());
      int[] big =
          IntStream.range(0, instance.size())
              .filter(j -> instance.time(j, 1) > guess / 2)
              .toArray();
      int[] first = IntStream.of(big).filter(shelves.inFirstShelf()).toArray();
      assertThat(IntStream.of(first).map(j -> instance.canonical(j, stretch * guess)).sum())
          .isLessThanOrEqualTo(instance.machines());
      assertThat(shelves.averageWork()).isLessThanOrEqualTo(stretch * guess);
      crowded += first.length < big.length ? 1 : 0;
    }
    assertThat(crowded).as("rounds with a second shelf").isGreaterThan(50);
  }
}
