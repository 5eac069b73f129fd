package org.moldable.algorithm.refined;

import org.moldable.algorithm.refined.pack.BeamGuide;
import org.moldable.algorithm.refined.pack.BeamPacker;
import org.moldable.algorithm.refined.pack.Packing;
import org.moldable.algorithm.refined.pack.Pieces;
import org.moldable.bound.JobModes;

/**
 * Runs a {@link BeamPacker} again and again, with new guides and ever wider beams. It mostly aims a
 * little below the makespan, and at times at the bound: jobs that fit without any waste are found
 * more easily at their own height than just above it.
 */
final class BeamSearch implements Stage {
  private static final int MOST_JOBS = 250;
  private static final long STEPS = 20_000_000;
  private static final long STEPS_WITH_MANY_WIDTHS = 40_000_000;

  /** The next beam takes this share of the steps that all before it took. */
  private static final double GROWTH = 0.12;

  private static final int WIDEST = 20_000;

  private long spent;

  @Override
  public String name() {
    return "beam";
  }

  @Override
  public void run(BestSoFar best) {
    int n = best.ticks.size();
    if (best.stiff && n <= MOST_JOBS / 2) {
      long effort = best.hasManyWidths() ? STEPS_WITH_MANY_WIDTHS : STEPS;
      search(best, BestSoFar.CLOSE / 2, (long) ((double) effort * Math.min(1, n * n / 250.0)));
    }
  }

  @Override
  public void resume(BestSoFar best, long effort) {
    search(best, 0, best.stiff ? 2 * effort : effort / 2);
  }

  private void search(BestSoFar best, double close, long effort) {
    int n = best.ticks.size();
    long until = best.steps() + effort;
    if (n > MOST_JOBS || best.isSequential()) {
      return;
    }
    Packing packing = new Packing(best.ticks);
    for (boolean more = true; more && best.isOpen(close, until); ) {
      // Each time that the gap has shrunk by a third, the jobs are left with fewer modes.
      double longest = best.makespan() - 1;
      double enough = Math.max(close, best.gap() * 2 / 3);
      Pieces pieces = new Pieces(new JobModes(best.ticks, longest), best.ticks.machines(), longest);
      best.spend(400L * pieces.size());
      BeamPacker packer = new BeamPacker(pieces);
      while (more && best.isOpen(enough, until)) {
        double steps = Math.min(GROWTH * (double) spent, (double) (until - best.steps()));
        more = steps >= GROWTH * (double) spent / 3;
        if (more) {
          int width = (int) Math.min(WIDEST, 4 + steps / (double) packer.stepsPerWidth());
          attempt(best, pieces, packer, packing, width, until + effort / 2);
        }
      }
    }
  }

  private void attempt(
      BestSoFar best, Pieces pieces, BeamPacker packer, Packing packing, int width, long until) {
    long from = best.steps();
    boolean bold = best.random.nextInt(5) == 0;
    long target =
        (long) (bold ? best.lower() : best.targetBelowBest(0.4 * best.random.nextDouble()));
    BeamGuide guide = new BeamGuide(pieces, target, best.random);
    best.spend(5000 + 400L * best.ticks.size());
    if (packer.pack(packing, target, width, guide, best.until(until))) {
      best.offer(packing, name());
    }
    spent += best.steps() - from;
  }
}
