package org.moldable.algorithm.shelf;

import static org.moldable.algorithm.shelf.Shelf.NONE;

import java.util.Optional;
import org.moldable.model.Instance;
import org.moldable.model.Schedule;
import org.moldable.model.Tolerance;
import org.moldable.order.Tournament;

/**
 * Gives settled shelves their machine numbers, and puts the small jobs back. From machine 0 up:
 *
 * <pre>
 *            [      upper shelf, flush right      ][rider][      ]
 *   [ lower shelf, in its order ][ idle ][  split block   ][ tall ]
 * </pre>
 *
 * <p>Every job is on adjacent machines. The jobs of the upper shelf end together, at the greatest
 * load of any machine. Time and memory do not depend on the number of machines.
 */
public final class ShelfLayout {
  /** Where a small job goes. Either rule succeeds while the total work is at most m·d. */
  public enum SmallJobRule {
    /** On the least loaded machine, as Jansen and Ohnesorge have it. */
    LEAST_LOADED,
    /** On the next machine where it fits, as Jansen and Land have it. */
    NEXT_FIT
  }

  private final Shelves shelves;
  private final Instance instance;
  private final Schedule.Builder schedule;
  private final MachineGroups groups;
  private final double limit;

  /** The first machine without a group, and the block of the upper shelf at or after it. */
  private int machine;

  private int upperBlock;
  private int upperStart;

  private ShelfLayout(Shelves shelves, int smallJobs) {
    this.shelves = shelves;
    instance = shelves.instance();
    schedule = Schedule.builder(instance);
    int blocks = shelves.tall().size() + shelves.lower().size() + shelves.upper().size();
    groups = new MachineGroups(blocks + smallJobs + 4);
    limit = Tolerance.widen(shelves.ceiling());
  }

  /** Returns the schedule, or nothing if the shelves or the small jobs do not fit within λd. */
  public static Optional<Schedule> build(Shelves shelves, int[] smallJobs, SmallJobRule rule) {
    if (shelves.idleMachines() < 0 || shelves.upper().totalWidth() > shelves.sharedMachines()) {
      return Optional.empty();
    }
    return new ShelfLayout(shelves, smallJobs.length).build(smallJobs, rule);
  }

  private Optional<Schedule> build(int[] smallJobs, SmallJobRule rule) {
    int upperFirst = (int) (shelves.sharedMachines() - shelves.upper().totalWidth());
    upperStart = upperFirst;
    placeBelow(shelves.lower());
    cover((int) shelves.idleMachines(), 0);
    if (shelves.isSplit()) {
      Shelf split = shelves.split();
      place(split, 0);
      cover(split.width(0) - 1, split.height(0));
      schedule.place(shelves.rider(), split.height(0), machine, 1);
      cover(1, split.height(0) + instance.time(shelves.rider(), 1));
    }
    placeBelow(shelves.tall());
    if (groups.maxLoad() > limit) {
      return Optional.empty();
    }
    boolean placed =
        rule == SmallJobRule.LEAST_LOADED ? leastLoaded(smallJobs) : nextFit(smallJobs);
    if (!placed) {
      return Optional.empty();
    }
    Shelf upper = shelves.upper();
    for (int block = 0, first = upperFirst; block < upper.size(); block++) {
      schedule.place(
          upper.job(block), groups.maxLoad() - upper.height(block), first, upper.width(block));
      first += upper.width(block);
    }
    return Optional.of(schedule.build());
  }

  private void placeBelow(Shelf shelf) {
    for (int block = 0; block < shelf.size(); block++) {
      place(shelf, block);
      cover(shelf.width(block), shelf.height(block));
    }
  }

  private void place(Shelf shelf, int block) {
    int width = shelf.width(block);
    schedule.place(shelf.job(block), 0, machine, width);
    if (shelf.upperJob(block) != NONE) {
      schedule.place(shelf.upperJob(block), instance.time(shelf.job(block), width), machine, width);
    }
  }

  /** Makes groups of the next machines, cut where the jobs above them change. */
  private void cover(int count, double floor) {
    Shelf upper = shelves.upper();
    int end = machine + count;
    while (machine < end) {
      int next = end;
      double overhang = 0;
      if (upperBlock < upper.size() && machine < upperStart) {
        next = Math.min(end, upperStart);
      } else if (upperBlock < upper.size()) {
        overhang = upper.height(upperBlock);
        int upperEnd = upperStart + upper.width(upperBlock);
        if (upperEnd <= end) {
          next = upperEnd;
          upperStart = upperEnd;
          upperBlock++;
        }
      }
      groups.add(machine, next - machine, floor, overhang);
      machine = next;
    }
  }

  private boolean leastLoaded(int[] jobs) {
    if (jobs.length == 0) {
      return true;
    }
    Tournament byLoad = groups.byLoad();
    for (int job : jobs) {
      int raised = put(job, byLoad.first());
      byLoad.set(raised, groups.load(raised));
    }
    return groups.maxLoad() <= limit;
  }

  private boolean nextFit(int[] jobs) {
    int groupCount = groups.size();
    int group = 0;
    int current = 0;
    for (int job : jobs) {
      while (groups.load(current) + instance.time(job, 1) > limit) {
        if (current == group && ++group == groupCount) {
          return false;
        }
        current = group;
      }
      current = put(job, current);
    }
    return true;
  }

  private int put(int job, int group) {
    schedule.place(job, groups.floor(group), groups.machine(group), 1);
    return groups.raiseFirst(group, instance.time(job, 1));
  }
}
