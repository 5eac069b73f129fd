package org.moldable.algorithm.list;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.moldable.model.Instance;
import org.moldable.model.MachineRange;
import org.moldable.model.Schedule;
import org.moldable.model.Tolerance;
import org.moldable.order.MinHeap;

/** A schedule that grows forward in time. It holds the idle machines as ranges. */
final class Timeline {
  /** Ends this close are one event, so that rounding noise does not decide which job is next. */
  private static final double SIMULTANEOUS = 1 + Tolerance.RELATIVE / 10_000;

  private final Instance instance;
  private final Schedule.Builder schedule;

  /** The last machine of each idle range, by its first. No two ranges touch. */
  private final NavigableMap<Integer, Integer> idleRanges = new TreeMap<>();

  private final Map<Integer, List<MachineRange>> running = new HashMap<>();
  private final MinHeap ends = new MinHeap(16);
  private int idle;
  private double now;

  Timeline(Instance instance) {
    this.instance = instance;
    schedule = Schedule.builder(instance);
    idle = instance.machines();
    idleRanges.put(0, idle - 1);
  }

  /** Returns the number of machines that are idle now. */
  int idle() {
    return idle;
  }

  /** Starts a job now, on the lowest idle machines. */
  void start(int job, int width) {
    List<MachineRange> machines = new ArrayList<>(2);
    for (int missing = width; missing > 0; ) {
      Map.Entry<Integer, Integer> range = Objects.requireNonNull(idleRanges.pollFirstEntry());
      int first = range.getKey();
      int last = Math.min(range.getValue(), first + missing - 1);
      if (last < range.getValue()) {
        idleRanges.put(last + 1, range.getValue());
      }
      machines.add(new MachineRange(first, last));
      missing -= last - first + 1;
    }
    idle -= width;
    schedule.place(job, now, machines);
    running.put(job, machines);
    ends.add(job, now + instance.time(job, width));
  }

  /** Moves on to the next time at which jobs end, and frees their machines. */
  void advance() {
    double until = ends.peekKey() * SIMULTANEOUS;
    while (!ends.isEmpty() && ends.peekKey() <= until) {
      now = ends.peekKey();
      Objects.requireNonNull(running.remove(ends.poll())).forEach(this::release);
    }
  }

  private void release(MachineRange range) {
    Integer following = idleRanges.remove(range.last() + 1);
    Map.Entry<Integer, Integer> before = idleRanges.lowerEntry(range.first());
    int first =
        before != null && before.getValue() == range.first() - 1 ? before.getKey() : range.first();
    idleRanges.put(first, following == null ? range.last() : following);
    idle += range.last() - range.first() + 1;
  }

  Schedule build() {
    return schedule.build();
  }
}
