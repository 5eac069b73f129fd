package org.moldable.exact;

import org.moldable.model.Schedule;
import org.moldable.model.Tolerance;

/**
 * The best that is known.
 *
 * @param schedule the shortest schedule
 * @param bound a time before which no schedule with the placement in question ends
 */
record Incumbent(Schedule schedule, double bound) {
  boolean isOptimal() {
    return Tolerance.atMost(schedule.makespan(), bound);
  }

  /** Keeps the shorter schedule and the higher bound. */
  Incumbent merge(Schedule other, double otherBound) {
    return new Incumbent(
        other.makespan() < schedule.makespan() ? other : schedule, Math.max(bound, otherBound));
  }
}
