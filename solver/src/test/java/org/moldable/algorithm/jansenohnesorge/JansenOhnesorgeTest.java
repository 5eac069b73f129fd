package org.moldable.algorithm.jansenohnesorge;

import org.moldable.algorithm.Algorithm;
import org.moldable.algorithm.AlgorithmContract;

class JansenOhnesorgeTest extends AlgorithmContract {
  @Override
  protected Algorithm algorithm() {
    return new JansenOhnesorge();
  }

  @Override
  protected double guarantee(double epsilon) {
    return 1.4594 + epsilon;
  }

  @Override
  protected boolean alwaysContiguous() {
    return true;
  }
}
