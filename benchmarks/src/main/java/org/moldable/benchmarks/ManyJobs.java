package org.moldable.benchmarks;

import java.util.Arrays;
import java.util.List;
import org.moldable.algorithm.Algorithm;
import org.moldable.algorithm.Algorithms;
import org.moldable.model.Instance;
import org.moldable.model.Solution;

/** The time of {@code refined} for 10⁵ and 10⁶ formula jobs on 1,000 machines: medians of seven. */
public final class ManyJobs {
  private static final int RUNS = 7;

  private ManyJobs() {}

  public static void main(String[] args) {
    Algorithm refined = Algorithms.named("refined");
    System.out.println("| family | n = 10⁵, ms | n = 10⁶, ms | factor | ratio at 10⁶ |");
    for (String family : List.of("mixed", "amdahl", "power")) {
      double[] medians = new double[2];
      double ratio = 0;
      // The larger size goes first, and warms the JVM up for both.
      for (int size = 1; size >= 0; size--) {
        Instance instance = new Samples(family).instance(size == 0 ? 100_000 : 1_000_000, 1000, 0);
        double[] millis = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
          System.gc();
          long start = System.nanoTime();
          Solution solution = refined.solve(instance);
          millis[run] = (double) (System.nanoTime() - start) / 1e6;
          ratio = size == 1 ? Samples.verified(instance, solution).ratio() : ratio;
        }
        Arrays.sort(millis);
        medians[size] = millis[RUNS / 2];
      }
      System.out.printf(
          "| `%s` | %.1f | %.0f | %.1f | %.6f |%n",
          family, medians[0], medians[1], medians[1] / medians[0], ratio);
    }
  }
}
