package org.moldable.algorithm.gragejansenohnesorge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.moldable.algorithm.Algorithm;
import org.moldable.algorithm.TestInstances;
import org.moldable.algorithm.twoshelf.TwoShelfContract;

class GrageJansenOhnesorgeTest extends TwoShelfContract {
  @Override
  protected Algorithm algorithm() {
    return new GrageJansenOhnesorge();
  }

  @Test
  void higherShelvesMakeUpForRounding() {
    for (double accuracy : new double[] {0.125, 0.03, 0.005}) {
      checkShelves(
          problem -> GrageJansenOhnesorge.partition(problem, accuracy),
          GrageJansenOhnesorge.stretch(accuracy));
    }
  }

  @Test
  void switchesToTheFptasAboveSixteenMachinesPerJob() {
    Random random = new Random(1);
    assertThat(solveChecked(TestInstances.formulas(random, 5, 80), 0.05).branch())
        .contains("knapsack");
    assertThat(solveChecked(TestInstances.formulas(random, 5, 81), 0.05).branch())
        .contains("fptas");
  }
}
