package org.moldable.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class InstanceTest {
  private static double unit(double... times) {
    return Instance.of(times.length, List.of(Job.of(times))).timeUnit();
  }

  @Test
  void findsTheUnitOfTheTimesAtAnyScale() {
    assertThat(unit(84, 48, 35)).isEqualTo(1);
    assertThat(unit(90, 60, 0)).isEqualTo(30);
    assertThat(unit(5400, 2850.5, 1620)).isEqualTo(0.5);
    assertThat(unit(100, 50, 33.33)).isCloseTo(0.01, withinPercentage(1e-10));
    assertThat(unit(84e-6, 48e-6, 35e-6)).isCloseTo(1e-6, withinPercentage(1e-10));
    assertThat(unit(Math.PI, Math.E, 1)).isZero();
    assertThat(Instance.of(2, List.of(SpeedupModel.AMDAHL.job(8, 0))).timeUnit()).isZero();
  }

  @Test
  void findsAFinerUnitAfterJobsWithWholeTimes() {
    List<Job> jobs = List.of(Job.of(4, 3), Job.of(7, 5), Job.of(6, 3.5), Job.of(9, 8));
    assertThat(Instance.of(2, jobs).timeUnit()).isEqualTo(0.5);
    assertThat(Instance.of(1, jobs).timeUnit()).isEqualTo(1);
    assertThat(Instance.of(1, List.of(Job.of(4), Job.of(2), Job.of(3))).timeUnit()).isEqualTo(1);
  }

  @Test
  void refusesOnlyIdsThatAreEqual() {
    List<Job> jobs = Collections.nCopies(3, Job.of(1));
    // "Aa" and "BB" have the same hash code.
    assertThat(Instance.of(1, jobs, List.of("Aa", "", "BB")).id(2)).isEqualTo("BB");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Instance.of(1, jobs, List.of("Aa", "BB", "Aa")))
        .withMessage("job 'Aa' stands twice");
  }

  @Test
  void refusesTooFewMachines() {
    assertThatIllegalArgumentException().isThrownBy(() -> Instance.of(0, List.of()));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Instance.of(3, List.of(Job.measured(new int[] {4}, new double[] {1}))))
        .withMessageContaining("job '0' needs 4 machines");
  }

  @Test
  void namesTheJobThatVoidsTheGuaranteesFirst() {
    Instance instance = Instance.of(2, List.of(Job.of(4, 5), Job.of(4, 1)));
    assertThat(instance.irregularity().orElseThrow())
        .startsWith("job '1' does less work on 2 machines");
  }
}
