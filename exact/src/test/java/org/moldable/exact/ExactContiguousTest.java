package org.moldable.exact;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.moldable.algorithm.Algorithm;
import org.moldable.algorithm.BruteForce;
import org.moldable.model.Instance;
import org.moldable.model.Solution;

class ExactContiguousTest extends ExactContract {
  @Override
  protected Algorithm algorithm() {
    return new ExactContiguous();
  }

  @Override
  protected boolean alwaysContiguous() {
    return true;
  }

  @Override
  protected double optimum(Instance instance) {
    return BruteForce.contiguousOptimum(instance);
  }

  @Test
  void statesThePriceOfContiguityAsItsGuarantee() {
    Solution solution = solveChecked(needingAGap(), 0.05);
    assertThat(solution.makespan()).isEqualTo(6).isEqualTo(optimum(needingAGap()));
    assertThat(solution.lowerBound()).isEqualTo(5);
    assertThat(solution.guarantee()).hasValue(1.2);
    assertThat(solution.branch()).contains("optimal");
  }
}
