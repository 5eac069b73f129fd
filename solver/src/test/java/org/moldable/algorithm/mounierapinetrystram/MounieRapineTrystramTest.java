package org.moldable.algorithm.mounierapinetrystram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.moldable.algorithm.Algorithm;
import org.moldable.algorithm.twoshelf.ShelfKnapsack;
import org.moldable.algorithm.twoshelf.TwoShelfContract;
import org.moldable.model.Instance;
import org.moldable.model.SpeedupModel;

class MounieRapineTrystramTest extends TwoShelfContract {
  @Override
  protected Algorithm algorithm() {
    return new MounieRapineTrystram();
  }

  @Test
  void theTwoShelvesWorkNoMoreThanAnOptimalSchedule() {
    checkShelves(ShelfKnapsack::solveExactly, 1);
  }

  @Test
  void aRejectedGuessProvesMoreThanTheArea() {
    // Three jobs that cannot be sped up, on two machines: the area gives 1.5, and the optimum is 2.
    Instance instance = Instance.of(2, Collections.nCopies(3, SpeedupModel.AMDAHL.job(1, 1)));
    assertThat(solveChecked(instance, 1e-4).lowerBound()).isBetween(1.999, 2.0);
  }
}
