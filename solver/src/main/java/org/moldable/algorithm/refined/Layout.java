package org.moldable.algorithm.refined;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.moldable.bound.Ticks;
import org.moldable.model.Instance;
import org.moldable.model.Schedule;
import org.moldable.order.Order;

/**
 * Adjacent machines and a rough start for each job, in ticks. The starts only order the jobs, so
 * every layout stands for a valid schedule: each job starts when those before it have ended.
 */
final class Layout {
  final int[] firsts;
  final int[] widths;
  final double[] starts;

  /** The ticks of each job on its machines. */
  final double[] times;

  /** The order in which wide jobs are packed, highest first. */
  final double[] priorities;

  /** Whether a job is packed in that order even if it is high or on one machine. */
  final boolean[] pinned;

  private final Ticks ticks;

  Layout(Ticks ticks) {
    this.ticks = ticks;
    int n = ticks.size();
    firsts = new int[n];
    widths = new int[n];
    starts = new double[n];
    times = new double[n];
    priorities = new double[n];
    pinned = new boolean[n];
  }

  void mould(int job, int width) {
    widths[job] = width;
    times[job] = ticks.time(job, width);
  }

  void copyFrom(Layout other) {
    System.arraycopy(other.firsts, 0, firsts, 0, firsts.length);
    System.arraycopy(other.widths, 0, widths, 0, widths.length);
    System.arraycopy(other.starts, 0, starts, 0, starts.length);
    System.arraycopy(other.times, 0, times, 0, times.length);
    System.arraycopy(other.priorities, 0, priorities, 0, priorities.length);
    System.arraycopy(other.pinned, 0, pinned, 0, pinned.length);
  }

  /** Returns the schedule's makespan in ticks. */
  double makespan() {
    double[] earliest = earliestStarts(times);
    double makespan = 0;
    for (int job = 0; job < earliest.length; job++) {
      makespan = Math.max(makespan, earliest[job] + times[job]);
    }
    return makespan;
  }

  Schedule toSchedule() {
    Instance instance = ticks.instance();
    double[] durations = new double[widths.length];
    Arrays.setAll(durations, job -> instance.time(job, widths[job]));
    double[] earliest = earliestStarts(durations);
    Schedule.Builder schedule = Schedule.builder(instance);
    for (int job = 0; job < earliest.length; job++) {
      schedule.place(job, earliest[job], firsts[job], widths[job]);
    }
    return schedule.build();
  }

  private double[] earliestStarts(double[] durations) {
    int n = starts.length;
    double[] earliest = new double[n];
    long cells = ticks.machines();
    for (int job = 0; job < n; job++) {
      // By midpoints, a job of no ticks comes before the one that starts with it.
      earliest[job] = 2 * starts[job] + times[job];
      cells += widths[job];
    }
    int[] order = Order.ascending(earliest, n);
    if (cells <= 128L * n) {
      double[] free = new double[ticks.machines()];
      for (int job : order) {
        int end = firsts[job] + widths[job];
        double start = 0;
        for (int machine = firsts[job]; machine < end; machine++) {
          start = free[machine] > start ? free[machine] : start;
        }
        Arrays.fill(free, firsts[job], end, start + durations[job]);
        earliest[job] = start;
      }
      return earliest;
    }
    // Each entry holds from its machine up to the next entry.
    NavigableMap<Integer, Double> free = new TreeMap<>(Map.of(0, 0.0));
    for (int job : order) {
      int end = firsts[job] + widths[job];
      free.put(end, free.floorEntry(end).getValue());
      double start = free.floorEntry(firsts[job]).getValue();
      Map<Integer, Double> covered = free.subMap(firsts[job], end);
      for (double time : covered.values()) {
        start = Math.max(start, time);
      }
      covered.clear();
      free.put(firsts[job], start + durations[job]);
      earliest[job] = start;
    }
    return earliest;
  }
}
