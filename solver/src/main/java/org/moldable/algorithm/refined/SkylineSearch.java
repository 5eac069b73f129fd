package org.moldable.algorithm.refined;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.moldable.algorithm.refined.pack.Packing;
import org.moldable.bound.JobModes;

/**
 * Searches over the order and the modes in which a skyline packer takes the jobs, by {@link
 * ListAnnealing}. It aims just below the best makespan.
 */
final class SkylineSearch implements Stage {
  /** A packing takes n²/64 steps. */
  private static final int MOST_JOBS = 5000;

  private static final int MOST_SCALING_JOBS = 250;

  /** The packer's tables take up to a bit for each mode and job. */
  private static final long MOST_BITS = 100_000_000;

  private static final long STEPS = 40_000_000;

  /** The steps after which a target is given up for another. */
  private static final long ROUND_PER_JOB = 30_000;

  private @Nullable ListAnnealing annealing;
  private boolean tooLarge;

  @Override
  public String name() {
    return "skyline";
  }

  @Override
  public void run(BestSoFar best) {
    int n = best.ticks.size();
    if (best.stiff) {
      // For few jobs with many widths, the beam makes more of the same steps.
      long perJob = best.hasManyWidths() ? 5000L * n : 300_000;
      search(best, BestSoFar.CLOSE / 2, Math.min(STEPS, perJob * n));
    }
  }

  @Override
  public void resume(BestSoFar best, long effort) {
    search(best, 0, best.stiff ? effort : effort / 4);
  }

  private void search(BestSoFar best, double close, long effort) {
    int n = best.ticks.size();
    long until = best.steps() + effort;
    if (n > (best.stiff ? MOST_JOBS : MOST_SCALING_JOBS)
        || tooLarge
        || !best.isOpen(close, until)
        || best.isSequential()) {
      return;
    }
    if (annealing == null) {
      JobModes modes = new JobModes(best.ticks, best.makespan() - 1);
      long count = IntStream.range(0, n).mapToLong(job -> modes.widths(job).length).sum();
      tooLarge = count * n > MOST_BITS;
      if (tooLarge) {
        return;
      }
      annealing = new ListAnnealing(best, modes, IntStream.range(0, n).toArray());
    }
    Packing packing = new Packing(best.ticks);
    while (best.isOpen(close, until)) {
      long target = (long) best.targetBelowBest(best.random.nextDouble() / 4);
      long end = Math.min(until, best.steps() + ROUND_PER_JOB * n);
      while (best.makespan() > (double) target && annealing.beats(best.makespan(), target, end)) {
        annealing.list.packInto(packing, target);
        best.offer(packing, name());
      }
    }
  }
}
