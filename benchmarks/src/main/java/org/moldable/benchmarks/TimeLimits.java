package org.moldable.benchmarks;

import java.time.Duration;
import java.util.List;
import org.moldable.algorithm.Algorithm;
import org.moldable.algorithm.Algorithms;
import org.moldable.algorithm.Options;

/** What default effort costs {@code refined} on stiff jobs, and what two seconds buy. */
public final class TimeLimits {
  private static final Duration LIMIT = Duration.ofMillis(Sizes.fullOrTrial(2000, 20));

  private TimeLimits() {}

  public static void main(String[] args) {
    Algorithm refined = Algorithms.named("refined");
    System.out.println("| set | instances | default effort | median ms | with 2 s |");
    for (Suite suite : List.of(Suite.triplets(), Suite.wide(), Suite.measured(), Suite.uneven())) {
      // This pass also warms the JVM up for the next.
      Solves limited =
          new Solves(refined, Options.defaults().withTimeLimit(LIMIT), suite.instances().stream());
      Solves usual = new Solves(refined, Options.defaults(), suite.instances().stream());
      System.out.printf(
          "| %s | %d | %s | %.1f | %s |%n",
          suite.name(),
          suite.instances().size(),
          usual.ratios(),
          usual.medianMillis(),
          limited.ratios());
    }
  }
}
