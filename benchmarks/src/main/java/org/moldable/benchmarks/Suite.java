package org.moldable.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.moldable.model.Instance;

/** Instances of one kind. */
record Suite(String name, List<Instance> instances) {
  /** Returns all families at the sizes of {@link Quality}. */
  static Suite families() {
    List<Instance> instances = new ArrayList<>();
    for (String family : Samples.FAMILIES) {
      instances.addAll(grid(family));
    }
    return new Suite("families", instances);
  }

  /** Returns all families with about one job for each machine, where pairing them is hardest. */
  static Suite crowded() {
    List<Instance> instances = new ArrayList<>();
    for (String family : Samples.FAMILIES) {
      for (int m : Sizes.fullOrTrial(List.of(50, 200, 800), List.of(4))) {
        for (int n : new int[] {m / 2, m, 2 * m}) {
          instances.add(new Samples(family).instance(n, m, 0));
        }
      }
    }
    return new Suite("n ≈ m", instances);
  }

  /** Returns measured curves at the sizes of {@link Quality}. */
  static Suite measured() {
    return new Suite("measured", grid("measured"));
  }

  /** Returns 8 to 200 jobs with one or two counts each. */
  static Suite wide() {
    List<Instance> instances = new ArrayList<>();
    for (int n : Sizes.fullOrTrial(List.of(8, 12, 14, 16, 18, 20, 24, 30, 50, 200), List.of(4))) {
      for (int m : new int[] {16, 64, 256}) {
        instances.add(Samples.wide(n, m));
      }
    }
    return new Suite("wide", instances);
  }

  /** Returns 60 to 501 one-machine jobs that fill the machines in threes. */
  static Suite triplets() {
    List<Instance> instances = new ArrayList<>();
    for (int m : Sizes.fullOrTrial(List.of(20, 40, 83, 167), List.of(3))) {
      for (int replicate = 0; replicate < 3; replicate++) {
        instances.add(Samples.triplets(m, replicate));
      }
    }
    return new Suite("triplets", instances);
  }

  /** Returns a few large rigid jobs among many small ones. */
  static Suite uneven() {
    List<Integer> large = Sizes.fullOrTrial(List.of(15, 25, 40), List.of(1));
    return new Suite("uneven", large.stream().map(Samples::uneven).toList());
  }

  /** Returns more jobs than one LP can take. */
  static Suite many() {
    int n = Sizes.fullOrTrial(12_000, 12);
    return new Suite("many", List.of(new Samples("power").instance(n, n, 0)));
  }

  /** Returns more rigid jobs than the searches can take. */
  static Suite manyRigid() {
    int n = Sizes.fullOrTrial(10_000, 10);
    return new Suite("many rigid", List.of(new Samples("rigid").instance(n, 256, 0)));
  }

  private static List<Instance> grid(String family) {
    Samples samples = new Samples(family);
    List<Instance> instances = new ArrayList<>();
    for (int n : Quality.JOBS) {
      for (int m : Quality.MACHINES) {
        instances.add(samples.instance(n, m, 0));
      }
    }
    return instances;
  }
}
