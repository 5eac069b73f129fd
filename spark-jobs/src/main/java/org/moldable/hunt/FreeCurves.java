package org.moldable.hunt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.moldable.algorithm.Algorithm;
import org.moldable.generate.Draws;
import org.moldable.model.Instance;
import org.moldable.model.Job;
import org.moldable.model.Schedule;
import org.moldable.model.Solution;

/**
 * Any monotone curves with whole times, whose optimum an exact algorithm must find. Unlike a {@link
 * Tiling}, these reach instances whose best schedule has idle time or is not contiguous.
 */
final class FreeCurves implements Specimen {
  private static final int LONGEST = 2_000;

  private final Algorithm exact;
  private final int machines;

  /** The times of each job, up to the goal's most machines. No array is changed once it is here. */
  private final List<double[]> curves;

  private FreeCurves(Algorithm exact, int machines, List<double[]> curves) {
    this.exact = exact;
    this.machines = machines;
    this.curves = curves;
  }

  static FreeCurves random(Algorithm exact, Draws draws, Goal goal) {
    List<double[]> curves = new ArrayList<>();
    for (int jobs = 1 + draws.nextInt(goal.jobs()); jobs > 0; jobs--) {
      curves.add(randomCurve(draws, goal));
    }
    return new FreeCurves(exact, 1 + draws.nextInt(goal.machines()), curves);
  }

  private static double[] randomCurve(Draws draws, Goal goal) {
    double[] curve = new double[goal.machines()];
    curve[0] = 1 + draws.nextInt(LONGEST / 2);
    for (int k = 1; k < curve.length; k++) {
      double fastest = Math.ceil(k * curve[k - 1] / (k + 1));
      double share = Math.max(0, draws.uniform(-1, 1));
      curve[k] = fastest + Math.floor(share * (curve[k - 1] - fastest));
    }
    return curve;
  }

  @Override
  public Instance instance() {
    return Instance.of(machines, curves.stream().map(c -> Job.ofPrefix(c, machines)).toList());
  }

  @Override
  public Optional<Schedule> optimal(Instance instance) {
    Solution solution = exact.solve(instance);
    return solution.ratio() == 1 ? Optional.of(solution.schedule()) : Optional.empty();
  }

  @Override
  public Specimen mutate(Draws draws, Goal goal) {
    List<double[]> next = new ArrayList<>(curves);
    int job = draws.nextInt(next.size());
    int nextMachines = machines;
    switch (draws.nextInt(12)) {
      case 0 -> next.add(draws.nextInt(2) == 0 ? next.get(job) : randomCurve(draws, goal));
      case 1 -> next.remove(job);
      case 2 -> next.set(job, randomCurve(draws, goal));
      case 3 -> Collections.swap(next, job, draws.nextInt(next.size()));
      case 4 -> nextMachines = 1 + draws.nextInt(goal.machines());
      default -> next.set(job, bend(next.get(job), draws));
    }
    return next.isEmpty() || next.size() > goal.jobs()
        ? this
        : new FreeCurves(exact, nextMachines, next);
  }

  /** Changes one time, and the others as little as keeps the curve monotone. */
  private double[] bend(double[] curve, Draws draws) {
    double[] bent = Arrays.copyOf(curve, curve.length);
    int point = draws.nextInt(machines);
    int change = Specimen.anyScale(draws, (int) curve[point]) * (2 * draws.nextInt(2) - 1);
    bent[point] = within(curve[point] + change, 1, LONGEST);
    for (int k = point + 1; k < bent.length; k++) {
      bent[k] = within(bent[k], Math.ceil(k * bent[k - 1] / (k + 1)), bent[k - 1]);
    }
    for (int k = point; k > 0; k--) {
      bent[k - 1] = within(bent[k - 1], bent[k], Math.floor((k + 1) * bent[k] / k));
    }
    return bent;
  }

  private static double within(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }

  @Override
  public List<Specimen> smaller() {
    List<Specimen> smaller = new ArrayList<>();
    for (int job = 0; job < curves.size() && curves.size() > 1; job++) {
      List<double[]> rest = new ArrayList<>(curves);
      rest.remove(job);
      smaller.add(new FreeCurves(exact, machines, rest));
    }
    if (machines > 1) {
      smaller.add(new FreeCurves(exact, machines - 1, curves));
    }
    return smaller;
  }
}
