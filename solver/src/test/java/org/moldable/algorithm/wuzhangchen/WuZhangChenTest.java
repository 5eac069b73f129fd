package org.moldable.algorithm.wuzhangchen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.moldable.algorithm.Algorithm;
import org.moldable.algorithm.BruteForce;
import org.moldable.algorithm.TestInstances;
import org.moldable.algorithm.twoshelf.TwoShelfContract;
import org.moldable.bound.AreaBound;
import org.moldable.model.Instance;
import org.moldable.model.Job;
import org.moldable.model.Schedule;
import org.moldable.model.Tolerance;
import org.moldable.verify.Verifier;

class WuZhangChenTest extends TwoShelfContract {
  @Override
  protected Algorithm algorithm() {
    return new WuZhangChen();
  }

  @Override
  protected double guarantee(double epsilon) {
    return 1.5;
  }

  @Override
  protected boolean alwaysContiguous() {
    return false;
  }

  @Test
  void theTightExampleEndsAtThreeHalvesWithThePapersChoiceOfShelves() {
    Instance instance =
        TestInstances.of(
            4,
            new double[] {1, 1, 1, 1},
            new double[] {1, 1.0 / 2, 1.0 / 3, 1.0 / 3},
            new double[] {2, 1, 2.0 / 3, 2.0 / 3});
    assertThat(BruteForce.optimum(instance)).isEqualTo(1);
    Schedule schedule = ProcedureA.run(instance, new Heights(1, 0.5, 1.5), job -> job != 1);
    assertThat(Verifier.findFault(instance, schedule)).isEmpty();
    assertThat(schedule.makespan()).isEqualTo(1.5);
    // The knapsack has a second optimum, with all three jobs in the first shelf.
    assertThat(solveChecked(instance, 0.05).makespan()).isEqualTo(1);
  }

  @Test
  void theHeightsAreRightUnlessAGuessUpToTheOptimumIsAccepted() {
    Random random = new Random(1);
    int right = 0;
    for (int round = 0; round < 400; round++) {
      int m = 2 + random.nextInt(4);
      Instance instance = TestInstances.monotone(random, 1 + random.nextInt(6), m);
      double optimum = Tolerance.widen(BruteForce.optimum(instance));
      ProcedureF found = new ProcedureF(instance, AreaBound.of(instance));
      if (found.leastAccepted() > optimum) {
        TreeSet<Double> x = new TreeSet<>(List.of(0.0));
        TreeSet<Double> y = new TreeSet<>();
        for (int i = 0; i < instance.size(); i++) {
          for (int k = 1; k <= m; k++) {
            x.add(instance.time(i, k));
          }
          for (int j = 0; j < instance.size(); j++) {
            y.add(instance.time(i, 1) + instance.time(j, 1));
            y.add(instance.time(i, 1) + instance.time(j, 2));
          }
        }
        y.addAll(x);
        assertThat(found.heights())
            .isEqualTo(new Heights(x.floor(optimum), x.floor(optimum / 2), y.floor(1.5 * optimum)));
        right++;
      }
    }
    assertThat(right).isGreaterThan(20);
  }

  @Test
  void aShortJobRidesOnASplitJob() {
    // Both wide jobs are too long for one machine, and the second shelf overflows.
    Job wide = Job.of(1.6, 0.8);
    Job narrow = Job.of(0.65, 0.6, 0.55, 0.52, 0.5);
    Instance instance = Instance.of(6, List.of(wide, wide, narrow, narrow, narrow, narrow));
    Schedule schedule = ProcedureA.run(instance, new Heights(1, 0.5, 1.5), job -> job < 3);
    assertThat(Verifier.findFault(instance, schedule)).isEmpty();
    assertThat(schedule.start(2)).isEqualTo(0.8);
    assertThat(schedule.isContiguous()).isFalse();
    assertThat(schedule.makespan()).isLessThanOrEqualTo(1.5);
  }
}
