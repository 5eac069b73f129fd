package org.moldable.benchmarks;

import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import org.moldable.algorithm.Algorithm;
import org.moldable.algorithm.Algorithms;
import org.moldable.algorithm.Options;
import org.moldable.model.Instance;
import org.moldable.model.Solution;
import org.moldable.model.Tolerance;

/**
 * How close {@code refined} comes, per family: to its own bound on a grid, and to {@code exact}.
 */
public final class Quality {
  static final int[] JOBS = {10, 30, 100, 300, 1000};
  static final int[] MACHINES = {4, 16, 64, 256, 1024};

  private static final int REPLICATES = 10;

  private Quality() {}

  public static void main(String[] args) {
    Algorithm refined = Algorithms.named("refined");
    Algorithm exact = Algorithms.named("exact");
    Options limit = Options.defaults().withTimeLimit(Duration.ofSeconds(1));
    System.out.println(
        "| family | mean ratio | worst mean of a size | worst ratio | ÷ exact's bound, n ≤ 8 | proven by exact |");
    for (String family : Samples.FAMILIES) {
      Samples samples = new Samples(family);
      DoubleSummaryStatistics all = new DoubleSummaryStatistics();
      double worstSize = 0;
      for (int n : JOBS) {
        for (int m : MACHINES) {
          DoubleSummaryStatistics size = new DoubleSummaryStatistics();
          for (int replicate = 0; replicate < REPLICATES; replicate++) {
            Instance instance = samples.instance(n, m, replicate);
            size.accept(Samples.verified(instance, refined.solve(instance)).ratio());
          }
          worstSize = Math.max(worstSize, size.getAverage());
          all.combine(size);
        }
      }
      DoubleSummaryStatistics small = new DoubleSummaryStatistics();
      int proven = 0;
      for (int n = 3; n <= 8; n++) {
        for (int m : new int[] {2, 3, 4, 6, 8, 16}) {
          Instance instance = samples.instance(n, m, 0);
          Solution found = refined.solve(instance);
          Solution best = Samples.verified(instance, exact.solve(instance, limit));
          if (!Tolerance.atMost(found.lowerBound(), best.makespan())) {
            throw new IllegalStateException(
                "a bound exceeds a makespan: " + family + ", n = " + n + ", m = " + m);
          }
          small.accept(found.makespan() / best.lowerBound());
          proven += best.guarantee().isPresent() ? 1 : 0;
        }
      }
      System.out.printf(
          "| `%s` | %.4f | %.3f | %.3f | %.4f | %d of %d |%n",
          family,
          all.getAverage(),
          worstSize,
          all.getMax(),
          small.getAverage(),
          proven,
          small.getCount());
    }
  }
}
