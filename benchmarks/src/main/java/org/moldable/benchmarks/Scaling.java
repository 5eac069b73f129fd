package org.moldable.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.moldable.algorithm.Algorithm;
import org.moldable.algorithm.Algorithms;
import org.moldable.algorithm.Options;
import org.moldable.model.Instance;
import org.moldable.model.Solution;

/**
 * The time of each polynomial algorithm at ten times n, ten times m and a tenth of ε, beside its
 * paper's bound. The cases take turns, and each counts with the median of its rounds.
 */
public final class Scaling {
  private static final int JOBS = Sizes.fullOrTrial(1000, 4);
  private static final double EPSILON = 0.05;

  /** Ten times this is still below 16n, where two of the algorithms would switch to an FPTAS. */
  private static final int MACHINES = JOBS * 3 / 2;

  /** Enough for the FPTASs in every case. */
  private static final int MANY_MACHINES = 2_000_000;

  private static final int INSTANCES = 4;
  private static final int WARM_ROUNDS = 2;
  private static final int ROUNDS = 5;
  private static final long ROUND_NANOS = Sizes.fullOrTrial(100_000_000, 1);

  private record Row(String algorithm, int machines, String bound) {}

  private static final List<Row> ROWS =
      List.of(
          new Row("refined", MACHINES, "none"),
          new Row("jansen-ohnesorge", MACHINES, "nm log(1/ε)"),
          new Row("wu-zhang-chen", MACHINES, "(nm + n²) log(nm)"),
          new Row("mounie-rapine-trystram", MACHINES, "nm log(1/ε)"),
          new Row("jansen-land", MACHINES, "n log² m + n ε⁻⁴ log(1/ε) log m (log(1/ε) + log³(εm))"),
          new Row("grage-jansen-ohnesorge", MACHINES, "n log²(log(εm)/ε) + n ε⁻¹ log(1/ε) log(εm)"),
          new Row("jansen-land-fptas", MANY_MACHINES, "n log m (log m + log(1/ε))"),
          new Row("grage-fptas", MANY_MACHINES, "n log²(log(εm)/ε)"),
          new Row("ludwig-tiwari", MACHINES, "n log² m"));

  private Scaling() {}

  private record Case(List<Instance> instances, Options options) {
    static Case of(int jobs, int machines, double epsilon) {
      Samples power = new Samples("power");
      return new Case(
          IntStream.range(0, INSTANCES).mapToObj(i -> power.instance(jobs, machines, i)).toList(),
          Options.defaults().withEpsilon(epsilon));
    }

    /** Returns the mean milliseconds of a solve, over whole passes through the instances. */
    double time(Algorithm algorithm) {
      Solution[] solutions = new Solution[INSTANCES];
      long start = System.nanoTime();
      long nanos = 0;
      int solves = 0;
      for (; nanos < ROUND_NANOS; solves += INSTANCES) {
        Arrays.setAll(solutions, i -> algorithm.solve(instances.get(i), options));
        nanos = System.nanoTime() - start;
      }
      Samples.verified(instances.get(0), solutions[0]);
      return (double) nanos / 1e6 / solves;
    }
  }

  public static void main(String[] args) {
    System.out.println("| algorithm | ms | 10n | 10m | 10n and 10m | ε/10 | the paper's bound |");
    for (Row row : ROWS) {
      int m = row.machines();
      double[] millis =
          medians(
              Algorithms.named(row.algorithm()),
              List.of(
                  Case.of(JOBS, m, EPSILON),
                  Case.of(10 * JOBS, m, EPSILON),
                  Case.of(JOBS, 10 * m, EPSILON),
                  Case.of(10 * JOBS, 10 * m, EPSILON),
                  Case.of(JOBS, m, EPSILON / 10)));
      System.out.printf("| `%s` | %.2f |", row.algorithm(), millis[0]);
      Arrays.stream(millis).skip(1).forEach(ms -> System.out.printf(" ×%.1f |", ms / millis[0]));
      System.out.println(" " + row.bound() + " |");
    }
  }

  private static double[] medians(Algorithm algorithm, List<Case> cases) {
    double[][] millis = new double[cases.size()][WARM_ROUNDS + ROUNDS];
    for (int round = 0; round < WARM_ROUNDS + ROUNDS; round++) {
      for (int i = 0; i < cases.size(); i++) {
        millis[i][round] = cases.get(i).time(algorithm);
      }
    }
    return Arrays.stream(millis)
        .mapToDouble(all -> Arrays.stream(all).skip(WARM_ROUNDS).sorted().toArray()[ROUNDS / 2])
        .toArray();
  }
}
