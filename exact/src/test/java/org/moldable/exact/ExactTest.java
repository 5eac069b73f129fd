package org.moldable.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.moldable.algorithm.Algorithm;
import org.moldable.model.Solution;

class ExactTest extends ExactContract {
  @Override
  protected Algorithm algorithm() {
    return new Exact();
  }

  @Test
  void usesMachinesThatAreNotAdjacent() {
    Solution solution = solveChecked(needingAGap(), 0.05);
    assertThat(solution.makespan()).isEqualTo(5);
    assertThat(solution.schedule().isContiguous()).isFalse();
    assertThat(solution.branch()).contains("optimal");
  }

  @Test
  void provesTenJobsWithRealTimes() {
    for (int machines : new int[] {4, 16}) {
      assertThat(solveChecked(generated("amdahl", 10, machines), 0.05).ratio()).isEqualTo(1);
    }
  }

  @Test
  void isListedWithoutOrTools() throws IOException, ClassNotFoundException {
    URL[] ours = {home(Algorithm.class), home(Exact.class)};
    try (URLClassLoader loader = new URLClassLoader(ours, ClassLoader.getPlatformClassLoader())) {
      List<String> found =
          ServiceLoader.load(loader.loadClass(Algorithm.class.getName()), loader).stream()
              .map(provider -> provider.get().getClass().getName())
              .toList();
      assertThat(found).contains(Exact.class.getName(), ExactContiguous.class.getName());
    }
  }

  private static URL home(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }
}
