package org.moldable.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A start, a duration and machines for each job of an instance. Immutable.
 *
 * <p>A schedule is a claim: it can leave a job out or overlap two. The verifier judges it.
 */
public final class Schedule {
  private final double[] starts;
  private final double[] durations;
  private final int[] firsts;
  private final int[] widths;

  /** The machines of each job that does not run on one range. */
  private final Map<Integer, List<MachineRange>> scattered;

  private final double makespan;

  private Schedule(Builder builder) {
    starts = builder.starts;
    durations = builder.durations;
    firsts = builder.firsts;
    widths = builder.widths;
    scattered = builder.scattered;
    double end = 0;
    for (int j = 0; j < starts.length; j++) {
      // Math.max is slow, and needed only for a new maximum or NaN.
      if (!(starts[j] + durations[j] <= end)) {
        end = Math.max(end, starts[j] + durations[j]);
      }
    }
    makespan = end;
  }

  /** Starts a schedule in which no job is placed. */
  public static Builder builder(Instance instance) {
    return new Builder(instance);
  }

  /** Returns the number of jobs. */
  public int size() {
    return starts.length;
  }

  /** Returns when a job starts. */
  public double start(int job) {
    return starts[job];
  }

  /** Returns how long a job runs. */
  public double duration(int job) {
    return durations[job];
  }

  /** Returns when a job ends. */
  public double end(int job) {
    return starts[job] + durations[job];
  }

  /** Returns on how many machines a job runs: 0 if it was never placed. */
  public int width(int job) {
    return widths[job];
  }

  /** Returns the lowest machine of a job. */
  public int firstMachine(int job) {
    return firsts[job];
  }

  /** Returns the machines of a job as rising ranges. */
  public List<MachineRange> machines(int job) {
    List<MachineRange> ranges = scattered.get(job);
    if (ranges != null) {
      return ranges;
    }
    return widths[job] == 0
        ? List.of()
        : List.of(new MachineRange(firsts[job], firsts[job] + widths[job] - 1));
  }

  /** Returns when the last job ends. */
  public double makespan() {
    return makespan;
  }

  /** Returns whether every job runs on adjacent machines. */
  public boolean isContiguous() {
    return scattered.isEmpty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Schedule that
        && Arrays.equals(starts, that.starts)
        && Arrays.equals(durations, that.durations)
        && Arrays.equals(firsts, that.firsts)
        && Arrays.equals(widths, that.widths)
        && scattered.equals(that.scattered);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(starts) + Arrays.hashCode(firsts);
  }

  @Override
  public String toString() {
    return "Schedule of " + size() + " jobs with makespan " + makespan;
  }

  /** Collects placements. Placing a job again replaces its earlier place. */
  public static final class Builder {
    private final Instance instance;
    private final double[] starts;
    private final double[] durations;
    private final int[] firsts;
    private final int[] widths;
    private final Map<Integer, List<MachineRange>> scattered = new HashMap<>();
    private boolean built;

    private Builder(Instance instance) {
      this.instance = instance;
      starts = new double[instance.size()];
      durations = new double[instance.size()];
      firsts = new int[instance.size()];
      widths = new int[instance.size()];
    }

    /**
     * Places a job on {@code width} adjacent machines, of which it keeps the lowest ones that it
     * puts to use. Its duration comes from the instance.
     */
    public Builder place(int job, double start, int firstMachine, int width) {
      if (width < 1) {
        throw new IllegalArgumentException(
            "job '" + instance.id(job) + "' is placed on " + width + " machines");
      }
      double duration = instance.time(job, width);
      boolean idles = width > 1 && instance.time(job, width - 1) <= duration;
      int used = idles ? Math.min(width, instance.job(job).canonical(duration, width)) : width;
      set(job, start, duration, firstMachine, used);
      return this;
    }

    /** Places a job on exactly these machines. Its duration comes from the instance. */
    public Builder place(int job, double start, List<MachineRange> machines) {
      return claim(job, start, instance.time(job, Math.max(1, count(machines))), machines);
    }

    /** Records a placement as someone else stated it, right or wrong, for the verifier. */
    public Builder claim(int job, double start, double duration, List<MachineRange> machines) {
      List<MachineRange> sorted = new ArrayList<>(machines);
      sorted.sort(Comparator.comparingInt(MachineRange::first));
      List<MachineRange> joined = new ArrayList<>();
      for (MachineRange range : sorted) {
        MachineRange last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
        if (last != null && plain(last) && plain(range) && last.last() + 1 == range.first()) {
          joined.set(joined.size() - 1, new MachineRange(last.first(), range.last()));
        } else {
          joined.add(range);
        }
      }
      set(job, start, duration, joined.isEmpty() ? 0 : joined.get(0).first(), count(joined));
      if (joined.size() > 1 || (joined.size() == 1 && !plain(joined.get(0)))) {
        scattered.put(job, List.copyOf(joined));
      }
      return this;
    }

    private static boolean plain(MachineRange range) {
      return range.first() >= 0
          && range.first() <= range.last()
          && range.last() < Instance.MAX_MACHINES;
    }

    private static int count(List<MachineRange> machines) {
      long count = 0;
      for (MachineRange range : machines) {
        count += Math.max(0, (long) range.last() - range.first() + 1);
      }
      return (int) Math.min(count, Integer.MAX_VALUE);
    }

    private void set(int job, double start, double duration, int first, int width) {
      if (built) {
        throw new IllegalStateException("the schedule is already built");
      }
      // Adding 0 turns -0.0 into 0.0.
      starts[job] = start + 0.0;
      durations[job] = duration + 0.0;
      firsts[job] = first;
      widths[job] = width;
      if (!scattered.isEmpty()) {
        scattered.remove(job);
      }
    }

    /** Returns the schedule. The builder takes no further placement. */
    public Schedule build() {
      built = true;
      return new Schedule(this);
    }
  }
}
