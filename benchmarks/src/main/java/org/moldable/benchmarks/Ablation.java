package org.moldable.benchmarks;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.moldable.algorithm.Options;
import org.moldable.algorithm.refined.Refined;

/** The ratio of {@code refined} with each of its stages left out in turn, where that changes it. */
public final class Ablation {
  private Ablation() {}

  public static void main(String[] args) {
    List<Suite> suites =
        List.of(
            Suite.families(),
            Suite.crowded(),
            Suite.measured(),
            Suite.wide(),
            Suite.triplets(),
            Suite.uneven(),
            Suite.many(),
            Suite.manyRigid());
    print("left out", suites.stream().map(Suite::name).toList());
    List<String> whole = cells(Set.of(), suites);
    print("nothing", whole);
    for (String stage : Refined.stageNames()) {
      List<String> cells = cells(Set.of(stage), suites);
      print(
          "`" + stage + "`",
          IntStream.range(0, cells.size())
              .mapToObj(i -> cells.get(i).equals(whole.get(i)) ? "" : cells.get(i))
              .toList());
    }
    print("all", cells(Set.copyOf(Refined.stageNames()), suites));
  }

  private static List<String> cells(Set<String> leftOut, List<Suite> suites) {
    Refined algorithm = Refined.without(leftOut);
    return suites.parallelStream()
        .map(suite -> new Solves(algorithm, Options.defaults(), suite.instances().parallelStream()))
        .map(Solves::ratios)
        .toList();
  }

  private static void print(String name, List<String> cells) {
    System.out.println("| " + name + " | " + String.join(" | ", cells) + " |");
  }
}
