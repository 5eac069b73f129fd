package org.moldable.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.moldable.algorithm.Algorithms;
import org.moldable.algorithm.TestInstances;
import org.moldable.model.Instance;
import org.moldable.model.Solution;

class RelaxationTest {
  @Property(seed = "1", tries = 150)
  void everyJobOfAShorterScheduleHasAModeThatIsNoWiderAndNoLonger(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(20);
    Instance instance =
        switch (random.nextInt(3)) {
          case 0 -> TestInstances.monotone(random, n, 1 + random.nextInt(50));
          case 1 -> TestInstances.irregular(random, n + 2, 1 + random.nextInt(50));
          default -> TestInstances.formulas(random, n, (int) Math.pow(1e9, random.nextDouble()));
        };
    Solution known = Algorithms.named("ludwig-tiwari").solve(instance);
    double upper = known.makespan() * (1 + random.nextInt(2) * random.nextDouble());
    Relaxation relaxation = Relaxation.of(instance, known.lowerBound(), upper);
    for (int job = 0; job < instance.size(); job++) {
      int width = known.schedule().width(job);
      double limit = known.schedule().duration(job) * (1 + 1e-12);
      assertThat(relaxation.modes(job))
          .anyMatch(
              mode ->
                  mode.width() <= width
                      && relaxation.time((double) relaxation.ticks(mode.time())) <= limit);
    }
  }
}
