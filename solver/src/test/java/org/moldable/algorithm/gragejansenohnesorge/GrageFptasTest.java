package org.moldable.algorithm.gragejansenohnesorge;

import org.moldable.algorithm.Algorithm;
import org.moldable.algorithm.compression.FptasContract;

class GrageFptasTest extends FptasContract {
  @Override
  protected Algorithm algorithm() {
    return new GrageFptas();
  }
}
