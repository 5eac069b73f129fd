package org.moldable.algorithm.refined;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.moldable.bound.Ticks;
import org.moldable.model.Instance;
import org.moldable.model.Schedule;
import org.moldable.order.Sorter;

/**
 * Starts each job of a {@link Layout} as soon as those before it on its machines have ended. It
 * takes time O(n log n) whatever the number of machines, and keeps its buffers.
 */
final class Gravity {
  /** Up to this many machines for each job, a cell for each machine is faster than a tree. */
  private static final int NARROW = 64;

  private final Ticks ticks;
  private final int n;
  private final Sorter byTime;
  private final double[] earliest;
  private final FreeTimes free = new FreeTimes();
  private @Nullable Stretches stretches;

  Gravity(Ticks ticks) {
    this.ticks = ticks;
    n = ticks.size();
    byTime = new Sorter(n);
    earliest = new double[n];
  }

  /** Returns the makespan in ticks. */
  double makespan(Layout layout) {
    return drop(layout, layout.times);
  }

  Schedule schedule(Layout layout) {
    Instance instance = ticks.instance();
    double[] durations = new double[n];
    Arrays.setAll(durations, job -> instance.time(job, layout.widths[job]));
    drop(layout, durations);
    Schedule.Builder schedule = Schedule.builder(instance);
    for (int job = 0; job < n; job++) {
      schedule.place(job, earliest[job], layout.firsts[job], layout.widths[job]);
    }
    return schedule.build();
  }

  /** Finds the earliest starts, and returns the last end. */
  private double drop(Layout layout, double[] durations) {
    long cells = ticks.machines();
    for (int job = 0; job < n; job++) {
      earliest[job] = layout.orderOf(job);
      cells += layout.widths[job];
    }
    Stretches cut = cells <= (long) NARROW * n ? null : stretchesOf(layout);
    free.clear(cut == null ? ticks.machines() : cut.count(), cut != null);
    double makespan = 0;
    for (int job : byTime.ascending(earliest, n)) {
      int from = cut == null ? layout.firsts[job] : cut.from(job);
      int to = cut == null ? from + layout.widths[job] : cut.to(job);
      earliest[job] = free.occupy(from, to, durations[job]);
      makespan = Math.max(makespan, earliest[job] + durations[job]);
    }
    return makespan;
  }

  private Stretches stretchesOf(Layout layout) {
    if (stretches == null) {
      stretches = new Stretches(n);
    }
    stretches.cut(layout);
    return stretches;
  }
}
