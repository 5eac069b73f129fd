package org.moldable.exact;

import java.util.ArrayList;
import java.util.List;
import org.moldable.interrupt.Interruption;
import org.moldable.model.Instance;
import org.moldable.model.Job;
import org.moldable.model.Tolerance;

/**
 * An instance in whole numbers that is never harder than the true one, so that its bounds hold for
 * the true one.
 *
 * <p>Times are counted in ticks. Where they have no common unit, they are rounded down to a tick so
 * short that n of them are within the tolerance. Where a job has too many machine counts to list,
 * one mode stands for a run of them, with the width of the first and the time of the last.
 */
final class Relaxation {
  /** The most jobs for which a search is worth starting. */
  static final int MOST_JOBS = 2000;

  /** The most modes of all jobs together. */
  private static final int MOST_MODES = 20_000;

  /** The most modes of one job. */
  private static final int MOST_MODES_PER_JOB = 1024;

  /** CP-SAT wants every sum in its model to fit into 63 bits. */
  private static final double LARGEST_SUM = 0x1p60;

  /** A way to run a job: on this many machines, for at least this time. */
  record Mode(int width, double time) {}

  private final List<List<Mode>> modes;
  private final double tick;
  private final boolean whole;

  private Relaxation(Instance instance, List<List<Mode>> modes, double lower, double upper) {
    this.modes = modes;
    double modeCount = modes.stream().mapToInt(List::size).sum();
    double shortest = upper * instance.machines() * modeCount / LARGEST_SUM;
    double fine = Math.max(shortest, lower * Tolerance.RELATIVE / 2 / instance.size());
    whole = instance.timeUnit() >= fine;
    tick = whole ? instance.timeUnit() : fine;
  }

  /**
   * Relaxes an instance of at most {@link #MOST_JOBS} whose optimum lies between two positive
   * times. Modes that no schedule within the upper one can use are left out.
   */
  static Relaxation of(Instance instance, double lower, double upper) {
    double height = Tolerance.widen(upper);
    double spareWork = instance.machines() * height;
    for (int job = 0; job < instance.size(); job++) {
      spareWork -= leastWork(instance, job, instance.canonical(job, height));
    }
    // At the latest, this ends with one mode for each job.
    for (double spread = 0; ; spread = Math.max(2 * spread, 0x1p-12)) {
      List<List<Mode>> modes = new ArrayList<>();
      int room = MOST_MODES;
      while (modes.size() < instance.size()) {
        Interruption.check();
        List<Mode> own = modes(instance, modes.size(), height, spareWork, spread);
        room -= own.size();
        if (room < 0 || own.size() > MOST_MODES_PER_JOB) {
          break;
        }
        modes.add(own);
      }
      if (modes.size() == instance.size()) {
        return new Relaxation(instance, modes, lower, upper);
      }
    }
  }

  /** Lists modes that each stand for the widths from k to (1 + spread)·k. */
  private static List<Mode> modes(
      Instance instance, int job, double height, double spareWork, double spread) {
    List<Mode> modes = new ArrayList<>();
    int width = instance.canonical(job, height);
    double mostWork = leastWork(instance, job, width) + spareWork;
    while (width != Job.NEVER
        && modes.size() <= MOST_MODES_PER_JOB
        && (modes.isEmpty() || leastWork(instance, job, width) <= mostWork)) {
      double time = instance.time(job, (int) Math.min(instance.machines(), width * (1 + spread)));
      modes.add(new Mode(width, time));
      width = instance.canonical(job, Math.nextDown(time));
    }
    return modes;
  }

  private static double leastWork(Instance instance, int job, int leastWidth) {
    return instance.work(job, instance.job(job).cheapest(leastWidth, instance.machines()));
  }

  /** Returns the modes of a job, from narrow to wide. */
  List<Mode> modes(int job) {
    return modes.get(job);
  }

  /** Returns the whole ticks in a time. */
  long ticks(double time) {
    // A multiple of the common unit may be a hair short of it.
    return (long) (whole ? time / tick + 0.01 : time / tick);
  }

  /** Returns the time that so many ticks take. */
  double time(double ticks) {
    return ticks * tick;
  }
}
