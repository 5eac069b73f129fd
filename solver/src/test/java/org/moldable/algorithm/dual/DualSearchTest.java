package org.moldable.algorithm.dual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.moldable.model.Instance;
import org.moldable.model.Job;
import org.moldable.model.Schedule;
import org.moldable.model.Solution;
import org.moldable.model.SpeedupModel;

class DualSearchTest {
  private static final Instance UNIT = Instance.of(1, List.of(SpeedupModel.AMDAHL.job(1, 0)));

  /** A step that accepts from a threshold on, and uses its whole factor of 1.5. */
  private static DualSearch.Step acceptingFrom(double threshold) {
    return guess ->
        guess < threshold
            ? null
            : () ->
                new DualSearch.Built(
                    Schedule.builder(UNIT).place(0, 1.5 * guess - 1, 0, 1).build(), "only");
  }

  @Test
  void provesTheGuaranteeByRejectedGuessesAlone() {
    for (double threshold = 1; threshold <= 2; threshold += 1.0 / 64) {
      for (double epsilon : new double[] {1e-6, 0.05, 1}) {
        Solution solution = DualSearch.run(UNIT, 1.5, 1.5 + epsilon, acceptingFrom(threshold));
        assertThat(solution.lowerBound()).isLessThanOrEqualTo(threshold);
        assertThat(solution.ratio()).isLessThanOrEqualTo(1.5 + epsilon);
        assertThat(solution.iterations()).isLessThanOrEqualTo(24);
      }
    }
  }

  @Test
  void keepsItsSecondGuessNearTheFirstWhenWholeUnitsRaiseTheBound() {
    Instance whole = Instance.of(1, List.of(Job.of(61), Job.of(2)));
    Schedule schedule = Schedule.builder(whole).place(0, 0, 0, 1).place(1, 62, 0, 1).build();
    Solution solution =
        DualSearch.run(
            whole,
            1.5,
            1.55,
            guess -> guess < 64 ? null : () -> new DualSearch.Built(schedule, "only"));
    assertThat(solution.lowerBound()).isEqualTo(64);
    assertThat(solution.guess().orElseThrow()).isBetween(64.0, 63 * 1.55 / 1.5);
  }

  @Test
  void reportsAStepThatRejectsTwiceTheEstimate() {
    assertThatIllegalStateException()
        .isThrownBy(() -> DualSearch.run(UNIT, 1.5, 1.6, acceptingFrom(3)));
  }
}
