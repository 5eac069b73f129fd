package org.moldable.algorithm.jansenland;

import org.moldable.algorithm.Algorithm;
import org.moldable.algorithm.compression.FptasContract;

class JansenLandFptasTest extends FptasContract {
  @Override
  protected Algorithm algorithm() {
    return new JansenLandFptas();
  }
}
