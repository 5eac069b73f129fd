package org.moldable.bound;

import org.moldable.model.Instance;
import org.moldable.model.Tolerance;

/** Sharpens bounds where all times are multiples of a unit: an optimum is a sum of times. */
public final class WholeUnits {
  private WholeUnits() {}

  /** Returns a lower bound on the optimum, given that the optimum is at least {@code bound}. */
  public static double atLeast(Instance instance, double bound) {
    double unit = instance.timeUnit();
    return unit == 0
        ? bound
        : Math.max(bound, unit * Math.ceil(bound / unit * (1 - Tolerance.RELATIVE)));
  }

  /** Returns a lower bound on the optimum, given that no schedule ends within {@code refuted}. */
  public static double above(Instance instance, double refuted) {
    double unit = instance.timeUnit();
    // Only a refutation that allowed for the tolerance excludes a multiple that is a hair higher.
    double units = refuted / unit * (1 + Tolerance.RELATIVE / 2);
    return unit == 0 || units > 1 / Tolerance.RELATIVE / 10
        ? refuted
        : Math.max(refuted, unit * (Math.floor(units) + 1));
  }
}
