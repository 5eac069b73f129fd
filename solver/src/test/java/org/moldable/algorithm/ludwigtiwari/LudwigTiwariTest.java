package org.moldable.algorithm.ludwigtiwari;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.moldable.algorithm.Algorithm;
import org.moldable.algorithm.AlgorithmContract;
import org.moldable.algorithm.TestInstances;
import org.moldable.model.Instance;
import org.moldable.model.Job;
import org.moldable.model.Solution;

class LudwigTiwariTest extends AlgorithmContract {
  @Override
  protected Algorithm algorithm() {
    return new LudwigTiwari();
  }

  @Override
  protected double guarantee(double epsilon) {
    return 2;
  }

  @Override
  protected boolean takesAnyCurve() {
    return true;
  }

  @Test
  void reachesTwoLessOneOverMOnGrahamsExample() {
    int m = 10;
    List<Job> jobs = new ArrayList<>(Collections.nCopies(m * (m - 1), Job.of(1)));
    jobs.add(Job.of(m));
    Solution solution = solveChecked(Instance.of(m, jobs), 0.05);
    assertThat(solution.lowerBound()).isEqualTo(m);
    assertThat(solution.makespan()).isEqualTo(2 * m - 1);
  }

  @Test
  void takesABillionMachines() {
    solveChecked(TestInstances.formulas(new Random(1), 1000, Instance.MAX_MACHINES), 0.05);
  }
}
