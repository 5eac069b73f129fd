package org.moldable.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.moldable.algorithm.TestInstances;

class JobTest {
  @Test
  void aTableTakesTheBestTimeListedForAtMostSoManyMachines() {
    Job job = Job.measured(new int[] {2, 4, 8, 16}, new double[] {60, 75, 20, 21});
    assertThat(IntStream.of(1, 2, 3, 4, 8, 100).mapToDouble(job::time).toArray())
        .containsExactly(Double.POSITIVE_INFINITY, 60, 60, 60, 20, 20);
    assertThat(job.used(7)).isEqualTo(2);
    assertThat(job.steps(100).orElseThrow()).containsExactly(2, 8);
  }

  @Test
  void namesWhereTheAssumptionsFail() {
    assertThat(Job.of(100, 50, 33.33).irregularity(3))
        .contains("does less work on 3 machines than on 2");
    assertThat(Job.of(100, 50, 33.33).isMonotone(2)).isTrue();
    assertThat(Job.of(100, 50, 100.0 / 3).irregularity(3)).isEmpty();
    assertThat(Job.of(100, 60, 75).irregularity(3))
        .contains("takes longer on 3 machines than on 2");
    assertThat(Job.of(100, 60, 75).isMonotone(3)).isTrue();
    assertThat(Job.measured(new int[] {2}, new double[] {1}).irregularity(3))
        .contains("has no time for fewer than 2 machines");
  }

  @Test
  void refusesWhatIsNoTime() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Job.of(3, -1))
        .withMessage("the time -1.0 on 2 machines is negative");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Job.of(Double.NaN))
        .withMessageContaining("not a number");
    assertThatIllegalArgumentException().isThrownBy(() -> Job.of(1e200));
    assertThatIllegalArgumentException().isThrownBy(Job::of);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Job.measured(new int[] {2, 2}, new double[] {1, 1}));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SpeedupModel.AMDAHL.job(1, 1.5))
        .withMessageContaining("serial");
  }

  @Test
  void formulasGiveTheirTextbookValues() {
    assertThat(SpeedupModel.AMDAHL.job(20, 0.1).time(4)).isCloseTo(6.5, within(1e-12));
    assertThat(SpeedupModel.POWER.job(20, 0.5).time(16)).isEqualTo(5);
    assertThat(SpeedupModel.ROOFLINE.job(20, 2.5).time(4)).isEqualTo(8);
    assertThat(SpeedupModel.OVERHEAD.job(20, 1).time(4)).isEqualTo(8);
    assertThat(SpeedupModel.OVERHEAD.job(20, 1).time(40)).isEqualTo(8);
    assertThat(SpeedupModel.DOWNEY.job(18, 4, 0.5).time(3)).isCloseTo(6.75, within(1e-12));
    assertThat(SpeedupModel.DOWNEY.job(18, 4, 0.5).time(5)).isCloseTo(4.95, within(1e-12));
    assertThat(SpeedupModel.DOWNEY.job(18, 4, 2).time(3)).isCloseTo(8, within(1e-12));
    assertThat(SpeedupModel.DOWNEY.job(18, 4, 2).time(100)).isEqualTo(4.5);
  }

  @Property(seed = "1", tries = 500)
  void answersAgreeWithAScanOfAllCounts(@ForAll long seed, @ForAll boolean formula) {
    Random random = new Random(seed);
    int m = 1 + random.nextInt(100);
    Job job =
        (formula
                ? TestInstances.formulas(random, 1, m)
                : TestInstances.irregular(random, 1, Math.min(m, 9)))
            .job(0);
    boolean monotone = job.minMachines() == 1;
    for (int k = job.minMachines(); k <= m; k++) {
      monotone &= k == 1 || Tolerance.atMost((k - 1) * job.time(k - 1), k * job.time(k));
      for (double height : new double[] {job.time(k) * (1 + 1e-12), job.time(k) * 0.99}) {
        assertThat(job.canonical(height, m))
            .isEqualTo(
                IntStream.rangeClosed(1, m)
                    .filter(count -> job.time(count) <= height)
                    .findFirst()
                    .orElse(Job.NEVER));
      }
      int cheapest = job.cheapest(k, m);
      double leastWork =
          IntStream.rangeClosed(k, m)
              .mapToDouble(count -> count * job.time(count))
              .min()
              .orElseThrow();
      assertThat(Tolerance.same(cheapest * job.time(cheapest), leastWork)).isTrue();
    }
    assertThat(job.isMonotone(m)).isEqualTo(monotone);
  }

  @Test
  void findsACountAmongABillion() {
    assertThat(SpeedupModel.ROOFLINE.job(1e9, 1e9).canonical(2, Instance.MAX_MACHINES))
        .isEqualTo(500_000_000);
    assertThat(Job.monotone(k -> 1 / Math.sqrt(k)).canonical(1.0 / 16384, Instance.MAX_MACHINES))
        .isEqualTo(1 << 28);
  }
}
