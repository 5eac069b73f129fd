package org.moldable.model;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A job given by a list of times. It keeps the best time so far, up to the final plateau. */
final class TableJob extends Job {
  /** The jobs of a table mostly have the same counts, so each shares those of the one before. */
  private static volatile int[] latestCounts = {};

  private final double[] times;

  /** The machine count of each time, or null where these are 1, 2, 3, … */
  private final int @Nullable [] counts;

  /** The least machine count whose work is below that of a smaller one, or NEVER. */
  private final int firstWorkDrop;

  /** The least machine count whose listed time is above that of a smaller one, or NEVER. */
  private final int firstRise;

  /** Whether all kept times are whole numbers. */
  private final boolean whole;

  /** The common unit of the listed times that rise, 0 if they have none, or NaN if none rises. */
  private final double unitOfRises;

  private TableJob(double[] listed, int length, int @Nullable [] counts) {
    if (length < 1) {
      throw new IllegalArgumentException("a job needs at least one time");
    }
    this.counts = counts;
    double best = Double.POSITIVE_INFINITY;
    double mostWork = 0;
    int drop = NEVER;
    int rise = NEVER;
    int kept = 0;
    double riseUnit = Double.NaN;
    boolean allWhole = true;
    for (int i = 0; i < length; i++) {
      int count = count(i);
      double time = checkTime(listed[i], count);
      if (time < best) {
        // Work grows along a plateau, so it is greatest just before a step.
        if (i > 0 && best * (count - 1) > mostWork) {
          mostWork = best * (count - 1);
        }
        if (!Tolerance.atMost(mostWork, time * count)) {
          drop = Math.min(drop, count);
        }
        best = time;
        kept = i + 1;
        allWhole &= time == Math.rint(time);
      } else if (time > best) {
        riseUnit = Double.isNaN(riseUnit) ? time : TimeUnits.greatestCommon(riseUnit, time);
        if (!Tolerance.atMost(time, best)) {
          rise = Math.min(rise, count);
        }
      }
    }
    times = Arrays.copyOf(listed, kept);
    for (int i = 1; !Double.isNaN(riseUnit) && i < kept; i++) {
      times[i] = Math.min(times[i], times[i - 1]);
    }
    times[kept - 1] = best;
    firstWorkDrop = drop;
    firstRise = rise;
    whole = allWhole;
    unitOfRises = riseUnit;
  }

  private TableJob(double[] falling, boolean whole) {
    times = falling;
    counts = null;
    firstWorkDrop = NEVER;
    firstRise = NEVER;
    this.whole = whole;
    unitOfRises = Double.NaN;
  }

  /** Most lists fall at every step while their work does not, which is quick to see. */
  static TableJob dense(double[] listed, int length) {
    if (length < 1 || !(listed[0] <= MAX_TIME && listed[length - 1] >= MIN_TIME)) {
      return new TableJob(listed, length, null);
    }
    double[] times = Arrays.copyOf(listed, length);
    double before = times[0];
    double work = before;
    double count = 2;
    double fractions = before - Math.floor(before);
    for (int i = 1; i < times.length; i++) {
      double time = times[i];
      double next = time * count++;
      if (!(time < before && next >= work)) {
        return new TableJob(listed, length, null);
      }
      before = time;
      work = next;
      fractions += time - Math.floor(time);
    }
    return new TableJob(times, fractions == 0);
  }

  static TableJob sparse(int[] counts, double[] times) {
    if (counts.length != times.length) {
      throw new IllegalArgumentException(
          counts.length + " machine counts do not match " + times.length + " times");
    }
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] <= (i == 0 ? 0 : counts[i - 1]) || counts[i] > Instance.MAX_MACHINES) {
        throw new IllegalArgumentException(
            "machine counts must rise from 1 to "
                + Instance.MAX_MACHINES
                + ", but one is "
                + counts[i]);
      }
    }
    boolean dense = counts.length == 0 || counts[counts.length - 1] == counts.length;
    return new TableJob(times, times.length, dense ? null : shared(counts));
  }

  private static int[] shared(int[] counts) {
    int[] copy = latestCounts;
    if (!Arrays.equals(copy, counts)) {
      copy = counts.clone();
      latestCounts = copy;
    }
    return copy;
  }

  private int count(int index) {
    return counts == null ? index + 1 : counts[index];
  }

  /** Returns how many kept entries are for at most so many machines. */
  int entries(int machines) {
    if (counts == null) {
      return Math.min(machines, times.length);
    }
    int found = Arrays.binarySearch(counts, 0, times.length, machines);
    return found >= 0 ? found + 1 : -found - 1;
  }

  boolean isWhole() {
    return whole;
  }

  double unitOfRises() {
    return unitOfRises;
  }

  double entry(int index) {
    return times[index];
  }

  @Override
  public double time(int machines) {
    if (counts == null && machines > 0 && machines <= times.length) {
      return times[machines - 1];
    }
    int entries = entries(machines);
    return entries <= 0 ? Double.POSITIVE_INFINITY : times[entries - 1];
  }

  @Override
  public int canonical(double height, int machines) {
    int index = 0;
    if (times.length > 7 && times[7] <= height) {
      // Adding 0 clears the sign of a negative zero.
      long bits = Double.doubleToRawLongBits(height + 0.0);
      index = 4 * above(times[3], bits);
      index += 2 * above(times[index + 1], bits);
      index += above(times[index], bits);
    } else if (times[0] > height) {
      int high = times.length - 1;
      if (times[high] > height) {
        return NEVER;
      }
      // Most other answers are small too: gallop, then bisect.
      int low = 0;
      index = 1;
      while (times[index] > height) {
        low = index;
        index = Math.min(2 * index, high);
      }
      while (index - low > 1) {
        int middle = (low + index) >>> 1;
        if (times[middle] > height) {
          low = middle;
        } else {
          index = middle;
        }
      }
    }
    int count = count(index);
    return count <= machines ? count : NEVER;
  }

  /** Returns 1 if a time is above a height, or else 0, without a branch that is hard to predict. */
  private static int above(double time, long heightBits) {
    return (int) ((heightBits - Double.doubleToRawLongBits(time)) >>> 63);
  }

  @Override
  public int minMachines() {
    return count(0);
  }

  @Override
  public int cheapest(int least, int most) {
    int best = Math.max(least, minMachines());
    if (firstWorkDrop <= most) {
      double work = best * time(best);
      for (int i = entries(best), end = entries(most); i < end; i++) {
        if (count(i) * times[i] < work) {
          best = count(i);
          work = best * times[i];
        }
      }
    }
    return best;
  }

  @Override
  public boolean isMonotone(int machines) {
    return firstWorkDrop > machines && minMachines() == 1;
  }

  @Override
  public Optional<String> irregularity(int machines) {
    if (minMachines() > 1) {
      return Optional.of("has no time for fewer than " + machineCount(minMachines()));
    }
    if (firstWorkDrop <= machines) {
      int before = firstWorkDrop - 1;
      return Optional.of(
          "does less work on "
              + machineCount(firstWorkDrop)
              + " than on "
              + before
              + (used(before) < before ? ", where it is no faster than on " + used(before) : ""));
    }
    if (firstRise <= machines) {
      return Optional.of(
          "takes longer on " + machineCount(firstRise) + " than on " + used(firstRise - 1));
    }
    return Optional.empty();
  }

  @Override
  public Optional<int[]> steps(int machines) {
    int[] steps = new int[entries(machines)];
    int size = 0;
    for (int i = 0; i < steps.length; i++) {
      if (i == 0 || times[i] < times[i - 1]) {
        steps[size++] = count(i);
      }
    }
    return Optional.of(Arrays.copyOf(steps, size));
  }
}
