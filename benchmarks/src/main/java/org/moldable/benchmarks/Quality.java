package org.moldable.benchmarks;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.moldable.algorithm.Algorithm;
import org.moldable.algorithm.Algorithms;
import org.moldable.model.Solution;

/**
 * How close {@code refined} comes to its own bound in each family, and how much of it is proven.
 */
public final class Quality {
  static final List<Integer> JOBS = Sizes.fullOrTrial(List.of(10, 30, 100, 300, 1000), List.of(10));
  static final List<Integer> MACHINES =
      Sizes.fullOrTrial(List.of(4, 16, 64, 256, 1024), List.of(4));

  private Quality() {}

  public static void main(String[] args) {
    System.out.println(
        "| family | instances | mean ratio | worst mean of a size | worst ratio | certified ÷ bound |");
    List<List<Solution>> all = new ArrayList<>();
    for (String family : Samples.FAMILIES) {
      List<List<Solution>> sizes = solve(family, 10);
      print("`" + family + "`", sizes);
      all.addAll(sizes);
    }
    print("these nine", all);
    // Stiff jobs get far longer searches, and so fewer replicates.
    for (String family : List.of("measured", "rigid")) {
      print("`" + family + "`", solve(family, 2));
    }
  }

  /** Returns the solutions of each size. */
  private static List<List<Solution>> solve(String family, int replicates) {
    Algorithm refined = Algorithms.named("refined");
    Samples samples = new Samples(family);
    List<List<Solution>> sizes = new ArrayList<>();
    for (int n : JOBS) {
      for (int m : MACHINES) {
        sizes.add(
            IntStream.range(0, replicates)
                .parallel()
                .mapToObj(replicate -> samples.instance(n, m, replicate))
                .map(instance -> Samples.verified(instance, refined.solve(instance)))
                .toList());
      }
    }
    return sizes;
  }

  private static void print(String name, List<List<Solution>> sizes) {
    List<Solution> all = sizes.stream().flatMap(List::stream).toList();
    DoubleSummaryStatistics ratios = ratios(all);
    System.out.printf(
        "| %s | %,d | %.4f | %.3f | %.3f | %.5f |%n",
        name,
        all.size(),
        ratios.getAverage(),
        sizes.stream().mapToDouble(size -> ratios(size).getAverage()).max().orElseThrow(),
        ratios.getMax(),
        all.stream()
            .mapToDouble(one -> one.certifiedBound().orElseThrow() / one.lowerBound())
            .average()
            .orElseThrow());
  }

  private static DoubleSummaryStatistics ratios(List<Solution> solutions) {
    return solutions.stream().mapToDouble(Solution::ratio).summaryStatistics();
  }
}
