package org.moldable.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.moldable.algorithm.builtin.BuiltIn;
import org.moldable.generate.Arguments;
import org.moldable.generate.Families;
import org.moldable.generate.Family;
import org.moldable.generate.Recipe;
import org.moldable.model.Instance;
import org.moldable.model.Job;

/** A built-in algorithm's answers do not change unless its version does. */
class VersionsTest {
  private static final List<Instance> INSTANCES = instances();

  static Stream<String> names() {
    return Algorithms.all().stream().map(Algorithm::name);
  }

  @ParameterizedTest
  @MethodSource("names")
  void theAnswersAreThoseOnRecordForTheVersion(String name) throws IOException {
    Algorithm algorithm = Algorithms.named(name);
    assertThat(algorithm).isInstanceOf(BuiltIn.class);
    Fingerprint answers = new Fingerprint();
    for (int i = 0; i < INSTANCES.size(); i++) {
      Options options = Options.defaults().withEpsilon(i % 3 == 0 ? 0.3 : 0.05);
      try {
        answers.add(algorithm.solve(INSTANCES.get(i), options));
      } catch (NotApplicableException e) {
        answers.add("declined");
      }
    }
    answers.check(name, ((BuiltIn) algorithm).version());
  }

  @Test
  void soAreThoseOfRefinedForStiffJobsWithManyWidths() throws IOException {
    Algorithm refined = Algorithms.named("refined");
    Family family = Families.named("measured");
    Fingerprint answers = new Fingerprint();
    for (int jobs : new int[] {20, 40, 60}) {
      Recipe recipe = new Recipe(family, Arguments.of(family, Map.of()), jobs, 64, 1, 0);
      answers.add(refined.solve(recipe.generate()));
    }
    answers.check("refined/measured", ((BuiltIn) refined).version());
  }

  /** Instances whose bits are the same on every JVM. */
  private static List<Instance> instances() {
    List<Instance> instances = new ArrayList<>();
    int[][] sizes = {{3, 2}, {7, 5}, {12, 40}, {5, 5000}, {60, 16}, {150, 150}, {1500, 400}};
    for (String name : List.of("uniform", "uniform-real", "amdahl", "power", "mixed", "planted")) {
      Family family = Families.named(name);
      for (int[] size : sizes) {
        Arguments arguments = Arguments.of(family, Map.of());
        instances.add(new Recipe(family, arguments, size[0], size[1], 1, 0).generate());
      }
    }
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      int n = 1 + random.nextInt(25);
      int m = 4 + random.nextInt(20);
      instances.add(TestInstances.monotone(random, n, m));
      instances.add(TestInstances.onThresholds(random, n, m));
      if (round % 3 == 0) {
        instances.add(Instance.of(m, Stream.generate(() -> measured(random, m)).limit(n).toList()));
      }
    }
    return instances;
  }

  private static Job measured(Random random, int m) {
    int count = 1 + random.nextInt(m / 2);
    return Job.measured(
        new int[] {count, 2 * count},
        new double[] {50 + random.nextInt(50), 20 + random.nextInt(50)});
  }
}
