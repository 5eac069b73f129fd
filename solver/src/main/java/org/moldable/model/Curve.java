package org.moldable.model;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The arithmetic of the speed-up models. It gives the same bits on every JVM. */
record Curve(SpeedupModel model, double work, double first, double second)
    implements IntToDoubleFunction {

  @Override
  public double applyAsDouble(int k) {
    if (k == 1 || work == 0) {
      return work;
    }
    return switch (model) {
      case AMDAHL -> work * (first + (1 - first) / k);
      case POWER -> work / StrictMath.pow(k, first);
      case ROOFLINE -> work / Math.min(k, first);
      case OVERHEAD -> {
        double useful = Math.min(k, second);
        yield work / useful + (useful - 1) * first;
      }
      case DOWNEY -> work / downey(k, first, second);
    };
  }

  private static double downey(double k, double average, double variance) {
    if (variance > 1) {
      return Math.min(
          average, k * average * (variance + 1) / (variance * (k + average - 1) + average));
    }
    if (k <= average) {
      return average * k / (average + variance * (k - 1) / 2);
    }
    return Math.min(average, average * k / (variance * (average - 0.5) + k * (1 - variance / 2)));
  }

  /** Returns roughly the machine count that reaches a height. Only speed depends on its quality. */
  double inverse(double height) {
    double speedup = work / height;
    return switch (model) {
      case AMDAHL ->
          first * speedup < 1 ? (1 - first) / (1 / speedup - first) : Double.POSITIVE_INFINITY;
      case POWER -> Math.pow(speedup, 1 / first);
      case ROOFLINE, OVERHEAD, DOWNEY -> speedup;
    };
  }

  Job.Formula formula() {
    double[] values = {first, second};
    return Job.Formula.of(model, work, Arrays.copyOf(values, model.parameterNames().size()));
  }
}
