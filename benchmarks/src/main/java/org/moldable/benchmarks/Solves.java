package org.moldable.benchmarks;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.moldable.algorithm.Algorithm;
import org.moldable.algorithm.Options;
import org.moldable.model.Instance;
import org.moldable.model.Solution;

/** The ratios and times of an algorithm on some instances, each schedule verified. */
final class Solves {
  private record Solve(double ratio, double millis) {}

  private final List<Solve> solves;

  /** The times mean something only if the stream is sequential. */
  Solves(Algorithm algorithm, Options options, Stream<Instance> instances) {
    solves = instances.map(instance -> solve(algorithm, options, instance)).toList();
  }

  private static Solve solve(Algorithm algorithm, Options options, Instance instance) {
    long start = System.nanoTime();
    Solution solution = algorithm.solve(instance, options);
    double millis = (double) (System.nanoTime() - start) / 1e6;
    return new Solve(Samples.verified(instance, solution).ratio(), millis);
  }

  /** Returns the mean ratio and, in brackets, the worst. */
  String ratios() {
    DoubleSummaryStatistics ratios = solves.stream().mapToDouble(Solve::ratio).summaryStatistics();
    return String.format("%.4f (%.3f)", ratios.getAverage(), ratios.getMax());
  }

  double medianMillis() {
    double[] sorted = solves.stream().mapToDouble(Solve::millis).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
