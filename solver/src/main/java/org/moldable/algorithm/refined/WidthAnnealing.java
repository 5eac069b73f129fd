package org.moldable.algorithm.refined;

import java.util.function.BooleanSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.moldable.algorithm.refined.pack.Packing;
import org.moldable.bound.Ticks;
import org.moldable.model.Job;

/**
 * Anneals the widths of the jobs and the order in which they are packed. It aims at a target just
 * below the best makespan, lowers the area above that target, and aims lower when none is left.
 */
final class WidthAnnealing {
  /** The temperature, as a share of the area that a job's machines must lose to meet the target. */
  private static final double TEMPERATURE = 0.05;

  /** The moves after which a target is given up for another. */
  private static final int ROUND = 200;

  private final BestSoFar best;
  private final Ticks ticks;
  private final UniformRandomProvider random;
  private Packing current;
  private Packing trial;
  private double target;

  WidthAnnealing(BestSoFar best) {
    this.best = best;
    ticks = best.ticks;
    random = best.random;
    current = new Packing(ticks);
    trial = new Packing(ticks);
  }

  void run(String stage, BooleanSupplier goOn) {
    int n = ticks.size();
    best.copyTo(current);
    while (best.gap() > 0 && goOn.getAsBoolean()) {
      double makespan = best.makespan();
      target = best.targetBelowBest(random.nextDouble() / 6);
      for (int job = 0; job < n; job++) {
        if (current.times[job] > target) {
          current.mould(job, ticks.cheapest(job, ticks.canonical(job, target)));
        }
      }
      double overflow = best.pack(current, target);
      best.offer(current, stage);
      double least = overflow;
      double temperature = TEMPERATURE * (makespan - target) * ticks.machines() / n;
      for (int move = 0; move < ROUND && best.makespan() > target && goOn.getAsBoolean(); move++) {
        trial.copyFrom(current);
        best.spend(60 + 2L * n);
        if (!mutate()) {
          continue;
        }
        double allowed = overflow - temperature * StrictMath.log(random.nextDouble());
        double trialOverflow = best.pack(trial, target, allowed);
        if (trialOverflow <= allowed) {
          Packing spare = current;
          current = trial;
          trial = spare;
          overflow = trialOverflow;
          if (overflow < least) {
            least = overflow;
            best.offer(current, stage);
          }
        }
      }
    }
  }

  private int anyJob() {
    return random.nextInt(ticks.size());
  }

  /** Changes the trial packing. Returns false if it is unchanged or cannot meet the target. */
  private boolean mutate() {
    boolean changed = false;
    do {
      int job = anyJob();
      int other = anyJob();
      int width = trial.widths[job];
      double time = trial.times[job];
      switch (random.nextInt(8)) {
        case 0 -> changed |= remould(job, ticks.canonical(job, time - 1));
        case 1 -> changed |= remould(job, width - 1);
        case 2 -> changed |= remould(job, ticks.canonical(job, target));
        case 3 -> changed |= remould(job, ticks.canonical(job, target - trial.times[other]));
        case 4 -> changed |= remould(job, trial.widths[other]);
        case 5 -> {
          // Two jobs on top of each other, on as few machines as they can.
          int shared = Math.max(width, trial.widths[other]);
          while (shared < ticks.machines()
              && job != other
              && ticks.time(job, shared) + ticks.time(other, shared) > target) {
            shared += 1 + shared / 32;
            best.spend(20);
          }
          shared = Math.min(shared, ticks.machines());
          changed |= remould(job, shared);
          changed |= remould(other, shared);
        }
        case 6 -> {
          trial.priorities[job] = trial.priorities[other] + (random.nextDouble() - 0.5);
          trial.pinned[job] = !trial.pinned[job];
          changed = true;
        }
        default -> {
          double priority = trial.priorities[job];
          trial.priorities[job] = trial.priorities[other];
          trial.priorities[other] = priority;
          changed |= job != other && (width > 1 || trial.pinned[job]);
        }
      }
    } while (random.nextInt(3) == 0);
    double work = 0;
    for (int job = 0; job < ticks.size(); job++) {
      work += trial.widths[job] * trial.times[job];
    }
    return changed && work <= best.makespan() * ticks.machines();
  }

  private boolean remould(int job, int width) {
    if (width < 1 || width == Job.NEVER || width == trial.widths[job]) {
      return false;
    }
    double time = ticks.time(job, width);
    if (time > target || time == trial.times[job]) {
      return false;
    }
    trial.mould(job, ticks.canonical(job, time));
    return true;
  }
}
