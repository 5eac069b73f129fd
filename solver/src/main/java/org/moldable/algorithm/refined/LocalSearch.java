package org.moldable.algorithm.refined;

/** Improves the best packing by {@link WidthAnnealing}, for longer where the gap is wider. */
final class LocalSearch implements Stage {
  /** Past this many jobs, the default effort would buy too few moves to find anything. */
  private static final int MOST_JOBS = 400;

  /** The steps for each percent of gap. Stiff jobs get more, and few jobs or machines less. */
  private static final long STEPS = 1_400_000;

  @Override
  public String name() {
    return "local-search";
  }

  @Override
  public void run(BestSoFar best) {
    int n = best.ticks.size();
    if (n > MOST_JOBS || best.gap() <= BestSoFar.CLOSE / 2 || !best.hasManyWidths()) {
      return;
    }
    long from = best.steps();
    double effort =
        STEPS
            * Math.min(1, n * n / 100.0)
            * (best.stiff ? 4 : Math.min(1, best.ticks.machines() / 8.0));
    double mostPercent = best.stiff ? 3 : 6;
    new WidthAnnealing(best)
        .run(
            name(),
            () ->
                best.gap() > BestSoFar.CLOSE / 2
                    && best.steps() - from < effort * Math.min(mostPercent, 100 * best.gap()));
  }

  @Override
  public void resume(BestSoFar best, long effort) {
    if (best.hasManyWidths()) {
      long until = best.steps() + effort;
      new WidthAnnealing(best).run(name(), () -> best.before(until));
    }
  }
}
