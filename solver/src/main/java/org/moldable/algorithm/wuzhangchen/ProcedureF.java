package org.moldable.algorithm.wuzhangchen;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.moldable.algorithm.dual.DualSearch.Built;
import org.moldable.algorithm.shelf.ShelfLayout.SmallJobRule;
import org.moldable.algorithm.twoshelf.ShelfKnapsack;
import org.moldable.interrupt.Interruption;
import org.moldable.model.Instance;
import org.moldable.model.Schedule;
import org.moldable.model.Tolerance;

/**
 * Procedure F (§3.1): three binary searches, with Mounié, Rapine and Trystram's knapsack as the
 * test. The heights that it finds are right, unless the least accepted guess τ₀ is at most the
 * optimum.
 *
 * <p>The knapsack's work never rises with the guess, so each search goes on in the interval that
 * the one before has left.
 */
final class ProcedureF {
  private final Instance instance;
  private final Heights heights;
  private double rejected;
  private double accepted;
  private @Nullable Supplier<Built> schedule;
  private int guesses;

  /** Searches around the estimate ω, which is positive. */
  ProcedureF(Instance instance, double estimate) {
    this.instance = instance;
    rejected = estimate * (1 - 2 * Tolerance.RELATIVE);
    accepted = 2 * estimate * (1 + 4 * Tolerance.RELATIVE);
    Candidates candidates = new Candidates(instance);
    heights =
        new Heights(
            search(candidates::floorOfX, 1),
            search(candidates::floorOfX, 0.5),
            search(candidates::floorOfY, 1.5));
  }

  /** Returns the greatest candidate whose guess, candidate / share, is rejected, or 0. */
  private double search(DoubleUnaryOperator floor, double share) {
    // The candidates that are still open lie in (low, top].
    double low = rejected * share;
    double top = floor.applyAsDouble(Math.nextDown(accepted * share));
    while (top > low) {
      Interruption.check();
      double middle = (low + top) / 2;
      double probe = floor.applyAsDouble(middle);
      if (probe <= low) {
        low = middle;
        probe = top;
      }
      if (accepts(probe / share)) {
        top = floor.applyAsDouble(Math.nextDown(probe));
      } else {
        low = Math.max(middle, probe);
      }
    }
    return top;
  }

  private boolean accepts(double guess) {
    guesses++;
    double height = Tolerance.widen(guess);
    Optional<Supplier<Built>> attempt =
        ShelfKnapsack.of(instance, height)
            .map(ShelfKnapsack::solveExactly)
            .map(shelves -> shelves.toThreeShelves(height, SmallJobRule.LEAST_LOADED));
    if (attempt.isPresent()) {
      accepted = guess;
      schedule = attempt.get();
    } else {
      rejected = guess;
    }
    return attempt.isPresent();
  }

  Heights heights() {
    return heights;
  }

  /** Returns τ₀. If no guess was accepted, it lies above the optimum. */
  double leastAccepted() {
    return accepted;
  }

  /** Returns σ̃, which ends within 3τ₀/2, if a guess was accepted. */
  Optional<Schedule> schedule() {
    return Optional.ofNullable(schedule).map(build -> build.get().schedule());
  }

  int guesses() {
    return guesses;
  }
}
