package org.moldable.algorithm.shelf;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.moldable.algorithm.shelf.ShelfLayout.SmallJobRule;
import org.moldable.algorithm.shelf.Shelves.Narrowing;
import org.moldable.model.Instance;
import org.moldable.model.Schedule;

/**
 * Turns two shelves into a contiguous schedule of 3d/2, in time O(n log m): Lemmas 7 to 9 of Jansen
 * and Land, "Scheduling Monotone Moldable Jobs in Linear Time".
 */
public final class ThreeHalves {
  private ThreeHalves() {}

  /**
   * Builds the schedule. Jobs with t(1) ≤ d/2 are small, whatever the predicate says. Of the
   * others, those of the first shelf take γ(d) machines and the rest γ(d/2).
   *
   * @param guess d, which already includes any tolerance
   * @return a schedule for certain if the first shelf takes at most m machines and the work of all
   *     jobs is at most m·d; otherwise perhaps nothing
   */
  public static Optional<Schedule> build(
      Instance instance, double guess, IntPredicate inFirstShelf, SmallJobRule rule) {
    Shelves shelves = new Shelves(instance, guess, 1.5, Narrowing.BY_ONE);
    int[] small = new int[instance.size()];
    int[] second = new int[instance.size()];
    int smallCount = 0;
    int secondCount = 0;
    for (int job = 0; job < instance.size(); job++) {
      if (instance.time(job, 1) <= guess / 2) {
        small[smallCount++] = job;
      } else if (inFirstShelf.test(job)) {
        shelves.addBelow(job, instance.canonical(job, guess));
      } else {
        second[secondCount++] = job;
      }
    }
    for (int i = 0; i < secondCount; i++) {
      shelves.addAbove(second[i]);
    }
    shelves.settle();
    return ShelfLayout.build(shelves, Arrays.copyOf(small, smallCount), rule);
  }
}
