package org.moldable.algorithm.compression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.moldable.algorithm.NotApplicableException;
import org.moldable.algorithm.TestInstances;
import org.moldable.bound.AreaBound;
import org.moldable.model.Instance;
import org.moldable.model.Job;
import org.moldable.model.Tolerance;

class CompressionTest {
  private static final int M = Instance.MAX_MACHINES;

  private static double logUniform(Random random, double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }

  @Property(seed = "1")
  void compressingAWideJobCostsAtMostFourRho(@ForAll long seed) {
    Random random = new Random(seed);
    double rho = logUniform(random, 1e-7, 0.25);
    Job job = TestInstances.formulas(random, 1, M).job(0);
    int width = (int) Math.ceil(logUniform(random, 1 / rho, M));
    assertThat(job.time((int) (width * (1 - rho))))
        .isLessThanOrEqualTo((1 + 4 * rho) * job.time(width));
  }

  @Property(seed = "2")
  void roundingDownLosesLessThanTheStatedFactor(@ForAll long seed) {
    Random random = new Random(seed);
    double rho = logUniform(random, 1e-8, 0.25);
    CompressedSizes sizes = new CompressedSizes(rho);
    int width = (int) logUniform(random, 1, M);
    int rounded = sizes.roundDown(width);
    assertThat(rounded).isLessThanOrEqualTo(width).isEqualTo(sizes.roundDown(rounded));
    assertThat((double) width / rounded).isLessThan(sizes.loss());
    assertThat(sizes.loss()).isLessThan(1 + 4 * rho);
  }

  @Test
  void theSizesAreThoseOfTheDefinition() {
    assertThat(IntStream.rangeClosed(1, 30).map(new CompressedSizes(0.25)::roundDown).distinct())
        .containsExactly(1, 2, 3, 4, 5, 6, 7, 9, 12, 15, 19, 23, 29);
  }

  @Property(seed = "3")
  void bisectingTheSizesFindsTheRoundedCanonicalCount(@ForAll long seed) {
    Random random = new Random(seed);
    CompressedSizes sizes = new CompressedSizes(logUniform(random, 1e-7, 0.25));
    int m = (int) logUniform(random, 1, M);
    Job job = TestInstances.formulas(random, 1, m).job(0);
    double height = job.time((int) logUniform(random, 1, m)) * (random.nextBoolean() ? 1 : 0.9);
    int exact = job.canonical(height, m);
    assertThat(sizes.canonical(job, height, m))
        .isEqualTo(exact == Job.NEVER ? Job.NEVER : sizes.roundDown(exact));
  }

  @Property(seed = "4", tries = 300)
  void aSeventhOfEpsilonMakesAllJobsFitSideBySide(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(20);
    double epsilon = logUniform(random, 1e-4, 1);
    Instance instance = TestInstances.formulas(random, n, (int) Math.ceil(8 * n / epsilon));
    double height = (1 + epsilon / 7) * Tolerance.widen(AreaBound.of(instance));
    assertThat(SideBySide.attempt(instance, job -> instance.canonical(job, height))).isNotNull();
  }

  @Test
  void theRefusalSaysWhichMachineCountAndEpsilonWouldDo() {
    assertThatThrownBy(() -> SideBySide.requireApplicable(threeJobsOn(79), 0.3, "it"))
        .isInstanceOf(NotApplicableException.class)
        .hasMessage(
            "it needs m >= 8n/epsilon, which is 80 machines for n = 3 and epsilon = 0.3,"
                + " but m is 79; epsilon = 0.31 would do too");
    assertThatCode(() -> SideBySide.requireApplicable(threeJobsOn(80), 0.3, "it"))
        .doesNotThrowAnyException();
    assertThatThrownBy(() -> SideBySide.requireApplicable(threeJobsOn(23), 0.3, "it"))
        .hasMessageEndingWith("but m is 23");
  }

  private static Instance threeJobsOn(int machines) {
    return Instance.of(machines, Collections.nCopies(3, Job.of(1)));
  }
}
