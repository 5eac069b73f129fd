package org.moldable.benchmarks;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.moldable.algorithm.Options;
import org.moldable.algorithm.refined.Part;
import org.moldable.algorithm.refined.Refined;

/** The ratio of {@code refined} with each of its parts left out in turn. */
public final class Ablation {
  private Ablation() {}

  public static void main(String[] args) {
    List<Suite> suites =
        List.of(Suite.families(2), Suite.crowded(), Suite.measured(8), Suite.published(40));
    System.out.println(Suite.header("left out", suites));
    print("nothing", EnumSet.allOf(Part.class), suites);
    for (Part part : Part.values()) {
      print(part.toString(), EnumSet.complementOf(EnumSet.of(part)), suites);
    }
    print(
        "HEIGHT_PRICES and STEP_FUNCTIONS",
        EnumSet.complementOf(EnumSet.of(Part.HEIGHT_PRICES, Part.STEP_FUNCTIONS)),
        suites);
    print("all", EnumSet.noneOf(Part.class), suites);
  }

  private static void print(String name, Set<Part> parts, List<Suite> suites) {
    System.out.println(Suite.row(name, suites, new Refined(parts), Options.defaults()));
  }
}
