package org.moldable.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.moldable.generate.Arguments;
import org.moldable.generate.Families;
import org.moldable.generate.Family;
import org.moldable.generate.Recipe;
import org.moldable.model.Instance;
import org.moldable.model.Job;
import org.moldable.model.Solution;
import org.moldable.verify.Verifier;

/** The instances that the benchmarks measure on. */
final class Samples {
  static final List<String> FAMILIES =
      List.of(
          "uniform",
          "uniform-real",
          "amdahl",
          "power",
          "roofline",
          "overhead",
          "downey",
          "mixed",
          "planted");

  private static final long SEED = 2026;

  private final Family family;
  private final Arguments arguments;

  /** Draws from a family with its default parameters. */
  Samples(String name) {
    family = Families.named(name);
    arguments = Arguments.of(family, Map.of());
  }

  Instance instance(int jobs, int machines, long replicate) {
    return new Recipe(family, arguments, jobs, machines, SEED, replicate).generate();
  }

  /** Returns jobs on up to 60% of the machines. Every other one has a second, greater count. */
  static Instance wide(int jobs, int machines) {
    Random random = new Random(SEED + 1009L * jobs + machines);
    List<Job> list = new ArrayList<>();
    while (list.size() < jobs) {
      int[] counts =
          random.ints(1 + list.size() % 2, 1, 1 + machines * 3 / 5).distinct().sorted().toArray();
      double first = 1 + random.nextInt(100);
      double alpha = 0.5 + random.nextDouble() / 2;
      double[] times = new double[counts.length];
      Arrays.setAll(
          times, i -> Math.ceil(first * StrictMath.pow((double) counts[0] / counts[i], alpha)));
      list.add(Job.measured(counts, times));
    }
    return Instance.of(machines, list);
  }

  /** Returns three jobs of 250 to 500 for each machine, which fill it to exactly 1,000. */
  static Instance triplets(int machines, int replicate) {
    Random random = new Random(SEED + 1009L * replicate + machines);
    List<Job> list = new ArrayList<>();
    while (list.size() < 3 * machines) {
      int longest = 380 + random.nextInt(111);
      int shortest = 250 + random.nextInt((1000 - longest) / 2 - 249);
      list.addAll(List.of(Job.of(longest), Job.of(shortest), Job.of(1000 - longest - shortest)));
    }
    Collections.shuffle(list, random);
    return Instance.of(machines, list);
  }

  /** Returns so many rigid jobs with sides up to 600, and 1,500 with sides up to 20. */
  static Instance uneven(int large) {
    Random random = new Random(SEED + large);
    List<Job> list = new ArrayList<>();
    while (list.size() < large + 1500) {
      int side = list.size() < large ? 600 : 20;
      int[] width = {side / 4 + random.nextInt(side * 3 / 4)};
      list.add(Job.measured(width, new double[] {1 + random.nextInt(side)}));
    }
    return Instance.of(1000, list);
  }

  /** Returns the solution if the verifier accepts it. */
  static Solution verified(Instance instance, Solution solution) {
    Verifier.findFault(instance, solution)
        .ifPresent(
            fault -> {
              throw new IllegalStateException(fault);
            });
    return solution;
  }
}
