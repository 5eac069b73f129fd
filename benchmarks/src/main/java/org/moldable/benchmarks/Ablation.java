package org.moldable.benchmarks;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.moldable.algorithm.refined.Part;
import org.moldable.algorithm.refined.Refined;
import org.moldable.model.Instance;

/** The ratio of {@code refined} with each of its parts left out in turn. */
public final class Ablation {
  private Ablation() {}

  public static void main(String[] args) {
    List<Instance> monotone = new ArrayList<>();
    List<Instance> measured = new ArrayList<>();
    for (int n : Quality.JOBS) {
      for (int m : Quality.MACHINES) {
        for (String family : Samples.FAMILIES) {
          monotone.add(new Samples(family).instance(n, m, 0));
          monotone.add(new Samples(family).instance(n, m, 1));
        }
        for (int replicate = 0; replicate < 8; replicate++) {
          measured.add(Samples.measured(n, m, replicate));
        }
      }
    }
    System.out.println("| left out | families: mean | worst | measured curves: mean | worst |");
    print("nothing", EnumSet.allOf(Part.class), monotone, measured);
    for (Part part : Part.values()) {
      print(part.toString(), EnumSet.complementOf(EnumSet.of(part)), monotone, measured);
    }
    print("all five", EnumSet.noneOf(Part.class), monotone, measured);
  }

  private static void print(
      String name, Set<Part> parts, List<Instance> monotone, List<Instance> measured) {
    System.out.println(
        "| " + name + " | " + ratios(parts, monotone) + " | " + ratios(parts, measured) + " |");
  }

  private static String ratios(Set<Part> parts, List<Instance> instances) {
    Refined refined = new Refined(parts);
    DoubleSummaryStatistics ratios =
        instances.stream()
            .mapToDouble(instance -> Samples.verified(instance, refined.solve(instance)).ratio())
            .summaryStatistics();
    return String.format("%.4f | %.3f", ratios.getAverage(), ratios.getMax());
  }
}
