package org.moldable.algorithm.compression;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.moldable.algorithm.AlgorithmContract;
import org.moldable.algorithm.Options;
import org.moldable.algorithm.TestInstances;
import org.moldable.model.Instance;

/** What both FPTASs promise. */
public abstract class FptasContract extends AlgorithmContract {
  @Override
  protected double guarantee(double epsilon) {
    return 1 + epsilon;
  }

  @Override
  protected boolean alwaysContiguous() {
    return true;
  }

  @Override
  protected boolean appliesTo(Instance instance, double epsilon) {
    return instance.machines() >= 8 * instance.size() / epsilon - 1e-6;
  }

  @Test
  public void keepsItsGuaranteeFromTheLeastMachineCountToABillion() {
    Random random = new Random(1);
    for (double epsilon : new double[] {1, 0.3, 0.05, 1e-3, Options.MIN_EPSILON}) {
      for (int round = 0; round < 40; round++) {
        int n = 1 + random.nextInt(100);
        int m = round % 2 == 0 ? (int) Math.ceil(8 * n / epsilon) : Instance.MAX_MACHINES;
        assertThat(solveChecked(TestInstances.formulas(random, n, m), epsilon)).isNotNull();
      }
    }
  }
}
