package org.moldable.hunt;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moldable.model.Instance;
import org.moldable.model.Solution;
import org.moldable.model.Tolerance;
import org.moldable.text.Words;

/**
 * How an algorithm did on an instance whose optimum is known.
 *
 * @param jobs the instance's n
 * @param machines the instance's m
 * @param ratio the makespan over the optimum, or 0 if there is no valid schedule
 * @param guarantee what the algorithm claims for that ratio, or NaN
 * @param branch the case in which it ended, or the empty text
 * @param fault what it did wrong, if anything
 */
public record Verdict(
    int jobs, int machines, double ratio, double guarantee, String branch, @Nullable String fault)
    implements Serializable {

  /**
   * A job must raise the excess over the optimum by this share to be worth keeping, and a machine
   * by a tenth of it. A fixed price would hold a search at one job for as long as all ratios are 1.
   */
  private static final double PRICE_OF_A_JOB = 5e-4;

  /** Makes the smaller of two equally good instances win, and is too little to steer a search. */
  private static final double TIE_BREAK = 1e-4;

  /** More than any difference between two ratios that a search would cross. */
  private static final double BONUS = 1e4;

  /** Judges a valid solution. */
  static Verdict of(Instance instance, Solution solution, double optimum) {
    double ratio = solution.makespan() / optimum;
    double guarantee = solution.guarantee().orElse(Double.NaN);
    String fault = null;
    if (!Tolerance.atMost(solution.lowerBound(), optimum)) {
      fault = "its lower bound " + Words.number(solution.lowerBound()) + " exceeds the optimum";
    } else if (ratio > Tolerance.widen(guarantee)) {
      fault = "it breaks its guarantee of " + Words.number(guarantee);
    }
    String branch = solution.branch().orElse("");
    return new Verdict(instance.size(), instance.machines(), ratio, guarantee, branch, fault);
  }

  static Verdict faulty(Instance instance, String fault) {
    return new Verdict(instance.size(), instance.machines(), 0, Double.NaN, "", fault);
  }

  /** Returns whether this is what the goal asks for. A fault always is. */
  boolean meets(Goal goal) {
    return fault != null || Optional.ofNullable(goal.branch()).orElse(branch).equals(branch);
  }

  /** Ranks faults first, the smallest best, then the goal's branch, then the ratio. */
  double score(Goal goal) {
    double excess = fault != null ? 1 : Math.min(BONUS, ratio - 1);
    double price = PRICE_OF_A_JOB * (jobs + machines / 10.0) * (excess + TIE_BREAK);
    return (fault != null ? 3 * BONUS : meets(goal) ? BONUS : 0) + excess - price;
  }
}
