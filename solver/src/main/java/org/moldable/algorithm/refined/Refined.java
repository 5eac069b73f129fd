package org.moldable.algorithm.refined;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.moldable.algorithm.Options;
import org.moldable.algorithm.builtin.BuiltIn;
import org.moldable.algorithm.dual.DualSearch;
import org.moldable.algorithm.jansenohnesorge.JansenOhnesorge;
import org.moldable.bound.AreaBound;
import org.moldable.bound.Ticks;
import org.moldable.bound.WholeUnits;
import org.moldable.model.Certificate;
import org.moldable.model.Certificate.Cut;
import org.moldable.model.Instance;
import org.moldable.model.Schedule;
import org.moldable.model.Solution;
import org.moldable.model.Tolerance;

/**
 * Jansen and Ohnesorge's algorithm, then {@link Stage}s that look for a shorter schedule and a
 * greater lower bound. It returns the better of each, so it keeps the guarantee of 1.4594 + ε and
 * is contiguous.
 *
 * <p>The stages assume nothing of the curves. For jobs that are not monotone they run alone, and
 * the answer has a true bound but no guarantee.
 */
public final class Refined implements BuiltIn {
  /** Under a time limit, the steps of a stage's first further turn, and of its longest. */
  private static final long FIRST_TURN = 8_000_000;

  private static final long LONGEST_TURN = 1L << 36;

  /** Few stiff jobs with many widths get one more turn of each stage while the gap is wide. */
  private static final long EXTRA_TURN = 40_000_000;

  private static final int FEW_JOBS = 40;
  private static final double WIDE_GAP = 0.014;

  private final Set<String> leftOut;

  /** Creates the algorithm with all its stages. */
  public Refined() {
    this(Set.of());
  }

  private Refined(Set<String> leftOut) {
    this.leftOut = Set.copyOf(leftOut);
  }

  /** Returns the stages in the order of their turns. */
  private static List<Stage> stages() {
    Stage towers = new TowerSearch();
    Stage exhaustive = new ExhaustiveSearch();
    return List.of(
        towers,
        new PricedTargets(Cut.WIDTH),
        new PricedTargets(Cut.HEIGHT),
        new Partitioning(),
        towers,
        new Rebalancing(),
        new LargeJobsFirst(),
        new ConflictBound(),
        exhaustive,
        new BeamSearch(),
        new SkylineSearch(),
        new LocalSearch(),
        exhaustive);
  }

  /** Returns the names of the stages. */
  public static List<String> stageNames() {
    return stages().stream().map(Stage::name).distinct().toList();
  }

  /** Returns the algorithm without some stages, for an ablation. */
  public static Refined without(Set<String> names) {
    if (!stageNames().containsAll(names)) {
      throw new IllegalArgumentException("the stages are " + stageNames() + ", not " + names);
    }
    return new Refined(names);
  }

  @Override
  public String name() {
    return "refined";
  }

  @Override
  public String version() {
    return "3";
  }

  @Override
  public String description() {
    return "jansen-ohnesorge, then improved; within 1.4594 + ε and near 1 in practice, contiguous; takes any curve";
  }

  @Override
  public Solution solve(Instance given, Options options) {
    long start = System.nanoTime();
    MachineBundles bundles = new MachineBundles(given);
    Instance instance = bundles.bundled();
    double estimate = AreaBound.of(instance);
    Solution paper =
        instance.isMonotone() ? JansenOhnesorge.solve(instance, estimate, options.epsilon()) : null;
    if (estimate == 0) {
      return answer(bundles.unbundle(DualSearch.timeless(instance)), 0, "best-fit", paper);
    }
    double unit = WholeUnits.unit(instance);
    double area = WholeUnits.roundedUp(unit, estimate);
    if (paper != null && Tolerance.atMost(paper.makespan(), area)) {
      return answer(bundles.unbundle(paper.schedule()), area, "shelves", paper)
          .withCertificate(bundles.areaCertificate(estimate));
    }

    double bound = paper == null ? area : Math.max(area, paper.lowerBound());
    Ticks ticks = new Ticks(instance, estimate);
    BestSoFar best = new BestSoFar(ticks, ticks.of(area), ticks.of(bound), isStiff(given));
    List<Stage> stages = new ArrayList<>(stages());
    stages.removeIf(stage -> leftOut.contains(stage.name()));
    for (Stage stage : stages) {
      stage.run(best);
    }
    if (best.stiff && instance.size() <= FEW_JOBS && best.hasManyWidths()) {
      for (Stage stage : new LinkedHashSet<>(stages)) {
        if (best.gap() > WIDE_GAP) {
          stage.resume(best, EXTRA_TURN);
        }
      }
    }
    options.timeLimit().ifPresent(limit -> resume(stages, best, start + limit.toNanos()));

    Certificate certificate =
        best.proof()
            .flatMap(lp -> bundles.certificate(lp.cut(), ticks.timeOf(lp.target()), lp.prices()))
            .orElseGet(() -> bundles.areaCertificate(estimate));
    bound = WholeUnits.roundedUp(unit, Math.max(bound, best.lowerBound()));
    bound = Math.max(bound, certificate.bound());
    Schedule found = best.schedule();
    Solution solution =
        paper != null && paper.makespan() < found.makespan()
            ? answer(bundles.unbundle(paper.schedule()), bound, "shelves", paper)
            : answer(bundles.unbundle(found), bound, best.source(), paper);
    return solution.withCertificate(certificate);
  }

  /** Returns whether some job is not monotone, or all stop scaling at two machines. */
  private static boolean isStiff(Instance instance) {
    int m = instance.machines();
    int most = m > 2 ? 2 : 1;
    return !instance.isMonotone()
        || IntStream.range(0, instance.size())
            .allMatch(job -> instance.time(job, most) == instance.time(job, m));
  }

  /** Gives the stages longer and longer turns, until a {@link System#nanoTime} or no gap. */
  private static void resume(List<Stage> stages, BestSoFar best, long deadline) {
    best.endAt(deadline);
    for (long effort = FIRST_TURN;
        best.isOpen(0, Long.MAX_VALUE);
        effort = Math.min(LONGEST_TURN, effort + effort / 2)) {
      for (Stage stage : new LinkedHashSet<>(stages)) {
        if (best.isOpen(0, Long.MAX_VALUE)) {
          // Not every step looks at the clock, so the turns get shorter towards the end.
          stage.resume(best, Math.min(effort, FIRST_TURN / 8 + (deadline - System.nanoTime()) / 4));
        }
      }
    }
  }

  private static Solution answer(
      Schedule schedule, double bound, String branch, @Nullable Solution paper) {
    Solution solution = Solution.of(schedule, bound).withBranch(branch);
    return paper == null
        ? solution
        : solution
            .withGuarantee(paper.guarantee().orElseThrow())
            .withGuess(paper.guess().orElseThrow())
            .withIterations(paper.iterations());
  }
}
