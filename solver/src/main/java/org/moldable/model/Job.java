package org.moldable.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * A moldable job: an immutable oracle for t(k), its time when it may use k machines.
 *
 * <p>A job may leave machines unused, so t(k) never rises with k. It is <em>monotone</em> if its
 * work k·t(k) never falls with k, as the papers assume. Formulas are monotone; tables need not be.
 */
public abstract sealed class Job permits TableJob, OracleJob {
  /** What {@link #canonical} returns where no number of machines is enough. */
  public static final int NEVER = Integer.MAX_VALUE;

  /** The longest time that a job may have. Sums of times and of work stay finite below it. */
  public static final double MAX_TIME = 1e100;

  /** The shortest time above zero. Shares of a time keep their precision above it. */
  public static final double MIN_TIME = 1e-100;

  Job() {}

  /**
   * Returns the job that takes {@code times[k - 1]} on k machines. Further machines do not help.
   *
   * @throws IllegalArgumentException if there is no time, or one is negative, NaN or out of range
   */
  public static Job of(double... times) {
    return TableJob.dense(times, times.length);
  }

  /** As {@link #of(double...)}, for the first {@code length} entries of a reusable buffer. */
  public static Job ofPrefix(double[] times, int length) {
    return TableJob.dense(times, length);
  }

  /**
   * Returns the job that was measured only on some machine counts. On k machines it takes the best
   * time listed for at most k, and below the smallest count it cannot run.
   *
   * @param counts strictly rising machine counts
   * @param times the time on each of them
   */
  public static Job measured(int[] counts, double[] times) {
    return TableJob.sparse(counts, times);
  }

  /**
   * Returns the job that asks {@code time} for each t(k). The caller vouches that the function is
   * pure, never rises and is monotone in work: bounds and guarantees rest on that.
   */
  public static Job monotone(IntToDoubleFunction time) {
    return new OracleJob(time, null);
  }

  static double checkTime(double time, int machines) {
    if (time >= MIN_TIME && time <= MAX_TIME) {
      return time;
    }
    if (time == 0) {
      return 0;
    }
    String cause =
        Double.isNaN(time)
            ? "is not a number"
            : time < 0 ? "is negative" : "is not 0 or between " + MIN_TIME + " and " + MAX_TIME;
    throw new IllegalArgumentException(
        "the time " + time + " on " + machineCount(machines) + " " + cause);
  }

  static String machineCount(int machines) {
    return machines + (machines == 1 ? " machine" : " machines");
  }

  /** Returns t(k) for k ≥ 1 machines: infinite where the job cannot run on so few. */
  public abstract double time(int machines);

  /** Returns γ(h), the least k ≤ {@code machines} with t(k) ≤ {@code height}, or {@link #NEVER}. */
  public abstract int canonical(double height, int machines);

  /** Returns the fewest machines on which the job can run. */
  public int minMachines() {
    return 1;
  }

  /** Returns how many of the given machines the job puts to use. */
  public final int used(int machines) {
    return canonical(time(machines), machines);
  }

  /** Returns the number of machines, from {@code least} to {@code most}, with the least work. */
  public int cheapest(int least, int most) {
    return least;
  }

  /** Returns whether the job runs on one machine and its work never falls up to so many. */
  public boolean isMonotone(int machines) {
    return true;
  }

  /**
   * Describes the first place, up to so many machines, where the job as given departs from the
   * papers' assumptions. A listed time that rises is such a place, though t(k) passes over it.
   */
  public Optional<String> irregularity(int machines) {
    return Optional.empty();
  }

  /** Returns the formula, if a {@link SpeedupModel} made this job. */
  public Optional<Formula> formula() {
    return Optional.empty();
  }

  /** Returns the rising machine counts, up to the given one, at which a table's t(k) falls. */
  public Optional<int[]> steps(int machines) {
    return Optional.empty();
  }

  /**
   * A speed-up model with its values.
   *
   * @param model the model
   * @param work the time on one machine
   * @param parameters the values of {@link SpeedupModel#parameterNames()}, in that order
   */
  public record Formula(SpeedupModel model, double work, List<Double> parameters) {
    static Formula of(SpeedupModel model, double work, double[] parameters) {
      return new Formula(model, work, Arrays.stream(parameters).boxed().toList());
    }
  }
}
