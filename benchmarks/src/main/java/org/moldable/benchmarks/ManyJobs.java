package org.moldable.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import org.moldable.algorithm.Algorithms;
import org.moldable.algorithm.Options;

/** The ratio and time of {@code refined} on up to a million formula jobs. */
public final class ManyJobs {
  private static final int INSTANCES = 3;
  private static final List<Integer> JOBS =
      Sizes.fullOrTrial(List.of(30_000, 100_000, 300_000, 1_000_000), List.of(50, 100));

  private ManyJobs() {}

  public static void main(String[] args) {
    System.out.println("| family | n | m | ratio | s | µs a job |");
    // Warms the JVM up.
    solve("power", JOBS.get(0), JOBS.get(0));
    for (int n : JOBS) {
      print("power", n, n);
    }
    int most = JOBS.get(JOBS.size() - 1);
    print("power", most, 1000);
    print("mixed", most, 1000);
  }

  private static void print(String family, int n, int m) {
    Solves solves = solve(family, n, m);
    double millis = solves.medianMillis();
    System.out.printf(
        "| `%s` | %,d | %,d | %s | %.2f | %.1f |%n",
        family, n, m, solves.ratios(), millis / 1000, 1000 * millis / n);
  }

  private static Solves solve(String family, int n, int m) {
    Samples samples = new Samples(family);
    return new Solves(
        Algorithms.named("refined"),
        Options.defaults(),
        IntStream.range(0, INSTANCES).mapToObj(replicate -> samples.instance(n, m, replicate)));
  }
}
