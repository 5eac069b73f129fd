package org.moldable.model;

import java.util.List;
import java.util.Locale;

/** Formulas for the time of a monotone job on k machines, where {@code work} is t(1). */
public enum SpeedupModel {
  /** Amdahl's law: work · (serial + (1 − serial)/k), with serial in [0, 1]. */
  AMDAHL,
  /** A power law: work / k^alpha, with alpha in [0, 1]. */
  POWER,
  /** Perfect speed-up to a limit: work / min(k, parallelism), with parallelism ≥ 1. */
  ROOFLINE,
  /** work/k + (k − 1) · overhead up to the best k, and flat from there. */
  OVERHEAD,
  /** Downey's model, with an average parallelism ≥ 1 and its variance ≥ 0. */
  DOWNEY;

  /** Returns the name in files and on the command line, such as {@code amdahl}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the names of the parameters that {@link #job} takes after the work. */
  public List<String> parameterNames() {
    return switch (this) {
      case AMDAHL -> List.of("serial");
      case POWER -> List.of("alpha");
      case ROOFLINE -> List.of("parallelism");
      case OVERHEAD -> List.of("overhead");
      case DOWNEY -> List.of("parallelism", "variance");
    };
  }

  /**
   * Returns a job that follows this model.
   *
   * @throws IllegalArgumentException if a value is missing or out of its range
   */
  public Job job(double work, double... parameters) {
    if (parameters.length != (this == DOWNEY ? 2 : 1)) {
      throw new IllegalArgumentException(label() + " takes " + parameterNames());
    }
    double sequential = Job.checkTime(work, 1);
    double first =
        switch (this) {
          case AMDAHL, POWER -> within(parameters, 0, 0, 1);
          case ROOFLINE, DOWNEY -> within(parameters, 0, 1, Job.MAX_TIME);
          case OVERHEAD -> within(parameters, 0, 0, Job.MAX_TIME);
        };
    double second =
        switch (this) {
          case DOWNEY -> within(parameters, 1, 0, Job.MAX_TIME);
          case OVERHEAD -> bestMachines(sequential, first);
          case AMDAHL, POWER, ROOFLINE -> 0;
        };
    Curve curve = new Curve(this, sequential, first, second);
    return new OracleJob(curve, curve);
  }

  /** One more machine helps while k(k + 1) · overhead is less than the work. */
  private static double bestMachines(double work, double overhead) {
    if (overhead == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double k = Math.max(1, Math.floor(Math.sqrt(work / overhead)));
    return k * (k + 1) * overhead < work ? k + 1 : k;
  }

  private double within(double[] parameters, int index, double least, double most) {
    double value = parameters[index];
    if (value >= least && value <= most) {
      return value;
    }
    throw new IllegalArgumentException(
        parameterNames().get(index) + " must be from " + least + " to " + most + ", not " + value);
  }
}
