package org.moldable.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.moldable.model.Instance;
import org.moldable.model.Job;
import org.moldable.model.MachineRange;
import org.moldable.model.Schedule;
import org.moldable.model.Solution;

class VerifierTest {
  private static final Instance INSTANCE =
      Instance.of(
          4,
          List.of(Job.of(8, 5), Job.of(3), Job.measured(new int[] {2}, new double[] {4})),
          List.of("a", "b", "c"));

  private static List<MachineRange> on(int... ends) {
    List<MachineRange> ranges = new ArrayList<>();
    for (int i = 0; i < ends.length; i += 2) {
      ranges.add(new MachineRange(ends[i], ends[i + 1]));
    }
    return ranges;
  }

  private static Schedule changed(Consumer<Schedule.Builder> change) {
    Schedule.Builder builder =
        Schedule.builder(INSTANCE).place(0, 0, 0, 2).place(1, 5, 1, 1).place(2, 0, 2, 2);
    change.accept(builder);
    return builder.build();
  }

  private static String fault(Consumer<Schedule.Builder> change) {
    return Verifier.findFault(INSTANCE, changed(change)).orElse("valid");
  }

  @Test
  void acceptsValidSchedules() {
    assertThat(fault(s -> {})).isEqualTo("valid");
    assertThat(fault(s -> s.place(2, 5, on(0, 0, 3, 3)))).isEqualTo("valid");
    assertThat(fault(s -> s.place(1, 5 - 1e-12, 1, 1))).isEqualTo("valid");
  }

  @Test
  void findsAMissingJob() {
    assertThat(fault(s -> s.place(1, 0, on())))
        .isEqualTo("job 'b' is not scheduled on any machine");
    assertThat(Verifier.findFault(INSTANCE, Schedule.builder(INSTANCE).build()).orElseThrow())
        .contains("'a' is not scheduled");
    assertThat(Verifier.findFault(Instance.of(4, List.of()), changed(s -> {})).orElseThrow())
        .contains("has 3 jobs");
  }

  @Test
  void findsMachinesThatDoNotExistOrStandTwice() {
    assertThat(fault(s -> s.place(2, 0, 3, 2))).contains("'c' runs on machines 3 to 4");
    assertThat(fault(s -> s.place(1, 5, -1, 1))).contains("machines -1 to -1");
    assertThat(fault(s -> s.place(1, 5, on(2, 1)))).contains("machines 2 to 1");
    assertThat(fault(s -> s.place(1, 5, on(0, Integer.MAX_VALUE))))
        .contains("no range within 0 to 3");
    assertThat(fault(s -> s.place(2, 0, Integer.MAX_VALUE, 2))).contains("no range within 0 to 3");
    assertThat(fault(s -> s.place(2, 0, on(2, 2, 2, 2)))).contains("lists machine 2 twice");
    assertThat(fault(s -> s.place(2, 0, 2, 1))).contains("needs 2 machines, but has only 1");
  }

  @Test
  void findsStartsThatAreNoTimes() {
    for (double start : new double[] {-1e-30, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThat(fault(s -> s.place(2, start, 2, 2))).contains("'c' starts at " + start);
    }
  }

  @Test
  void findsWrongDurations() {
    for (double duration : new double[] {4.9999, 8, -5, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThat(fault(s -> s.claim(0, 0, duration, on(0, 1))))
          .isEqualTo("job 'a' takes 5.0 on 2 machines, not " + duration);
    }
  }

  @Test
  void findsOverlaps() {
    assertThat(fault(s -> s.place(1, 4.9999, 1, 1))).contains("jobs 'a' and 'b' overlap");
    assertThat(fault(s -> s.place(1, 1, 0, 1))).contains("overlap");
    assertThat(fault(s -> s.place(2, 4, on(0, 0, 3, 3)))).contains("jobs 'a' and 'c' overlap");
  }

  @Test
  void findsAnOverlapOfShortJobsBesideALongOne() {
    Instance instance = Instance.of(2, List.of(Job.of(1e12), Job.of(1e-3), Job.of(1e-3)));
    Schedule schedule =
        Schedule.builder(instance).place(0, 0, 0, 1).place(1, 0, 1, 1).place(2, 5e-4, 1, 1).build();
    assertThat(Verifier.findFault(instance, schedule)).isPresent();
  }

  @Test
  void findsFiguresThatTheScheduleRefutes() {
    Schedule schedule = changed(s -> {});
    assertThat(Verifier.findFault(INSTANCE, Solution.of(schedule, 8).withGuarantee(1))).isEmpty();
    for (double bound : new double[] {8.001, 0, -1, Double.NaN}) {
      assertThat(Verifier.findFault(INSTANCE, Solution.of(schedule, bound)).orElseThrow())
          .contains("lower bound " + bound);
    }
    assertThat(
            Verifier.findFault(INSTANCE, Solution.of(schedule, 7).withGuarantee(0.9)).orElseThrow())
        .contains("guarantee 0.9");
  }

  /** With machines in blocks of a million, the tree of ranges does the work of the array. */
  @Property(seed = "1", tries = 3000)
  void agreesWithComparingEveryPair(@ForAll long seed, @ForAll boolean huge) {
    Random random = new Random(seed);
    int block = huge ? 1_000_000 : 1;
    int n = 2 + random.nextInt(5);
    int[] masks =
        random
            .ints(n, 1, 1 << 6)
            .map(mask -> random.nextBoolean() ? mask : Integer.highestOneBit(mask))
            .toArray();
    int[] starts = random.ints(n, 0, 12).toArray();
    Instance instance = Instance.of(6 * block, Collections.nCopies(n, Job.of(3)));
    Schedule.Builder schedule = Schedule.builder(instance);
    boolean overlap = false;
    for (int job = 0; job < n; job++) {
      List<MachineRange> ranges = new ArrayList<>();
      for (int bit = 0; bit < 6; bit++) {
        if (((masks[job] >> bit) & 1) == 1) {
          ranges.add(new MachineRange(bit * block, (bit + 1) * block - 1));
        }
      }
      schedule.place(job, starts[job], ranges);
      for (int other = 0; other < job; other++) {
        overlap |= (masks[job] & masks[other]) != 0 && Math.abs(starts[job] - starts[other]) < 3;
      }
    }
    Optional<String> fault = Verifier.findFault(instance, schedule.build());
    assertThat(fault.isPresent()).isEqualTo(overlap);
  }
}
