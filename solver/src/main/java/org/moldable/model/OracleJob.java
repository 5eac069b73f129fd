package org.moldable.model;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A monotone job whose times are computed. It takes constant memory for any machine count. */
final class OracleJob extends Job {
  private final IntToDoubleFunction curve;
  private final @Nullable Curve formula;
  private final double sequential;

  OracleJob(IntToDoubleFunction curve, @Nullable Curve formula) {
    this.curve = curve;
    this.formula = formula;
    this.sequential = checkTime(curve.applyAsDouble(1), 1);
  }

  @Override
  public double time(int machines) {
    return machines == 1 ? sequential : curve.applyAsDouble(machines);
  }

  @Override
  public int canonical(double height, int machines) {
    if (sequential <= height) {
      return 1;
    }
    // Gallop away from a guess until the answer is in (low, high], then bisect.
    double estimate = formula == null ? sequential / height : formula.inverse(height);
    int guess = estimate < machines ? Math.max(1, (int) Math.ceil(estimate)) : machines;
    int low = guess;
    int high = guess;
    if (time(guess) <= height) {
      for (int step = 1; ; step *= 2) {
        low = Math.max(1, high - step);
        if (time(low) > height) {
          break;
        }
        high = low;
      }
    } else {
      if (guess == machines) {
        return NEVER;
      }
      high = guess + 1;
      if (time(high) > height) {
        if (time(machines) > height) {
          return NEVER;
        }
        for (int step = 2; ; step *= 2) {
          low = high;
          high = Math.min(machines, low + step);
          if (time(high) <= height) {
            break;
          }
        }
      }
    }
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (time(middle) > height) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  @Override
  public Optional<Formula> formula() {
    return Optional.ofNullable(formula).map(Curve::formula);
  }
}
