package org.moldable.algorithm.jansenland;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.moldable.algorithm.Algorithm;
import org.moldable.algorithm.TestInstances;
import org.moldable.algorithm.twoshelf.ShelfKnapsack;
import org.moldable.algorithm.twoshelf.TwoShelfContract;
import org.moldable.model.Instance;
import org.moldable.model.Job;
import org.moldable.model.SpeedupModel;

class JansenLandTest extends TwoShelfContract {
  @Override
  protected Algorithm algorithm() {
    return new JansenLand();
  }

  @Test
  void higherShelvesMakeUpForRoundingAndCompression() {
    for (double delta : new double[] {0.2, 0.05, 0.01}) {
      ItemTypes types = new ItemTypes(delta);
      checkShelves(problem -> JansenLand.partition(problem, types), types.stretch());
    }
  }

  @Test
  void tenThousandDifferentWideJobsFallIntoFewTypes() {
    Random random = new Random(1);
    List<Job> jobs = new ArrayList<>();
    while (jobs.size() < 10_000) {
      jobs.add(SpeedupModel.POWER.job(1000 + 1000 * random.nextDouble(), 1));
    }
    ShelfKnapsack problem = ShelfKnapsack.of(Instance.of(20_000_000, jobs), 1).orElseThrow();
    assertThat(new ItemTypes(0.2).round(problem).stream().distinct().count()).isBetween(2L, 200L);
  }

  @Test
  void switchesToTheFptasAtSixteenMachinesPerJob() {
    Random random = new Random(2);
    assertThat(solveChecked(TestInstances.formulas(random, 5, 79), 0.05).branch())
        .contains("knapsack");
    assertThat(solveChecked(TestInstances.formulas(random, 5, 80), 0.05).branch())
        .contains("fptas");
  }
}
