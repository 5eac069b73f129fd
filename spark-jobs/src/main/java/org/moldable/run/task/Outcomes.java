package org.moldable.run.task;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.moldable.model.Instance;
import org.moldable.model.Solution;
import org.moldable.run.isolation.Attempt;
import org.moldable.run.isolation.SolverFailure;
import org.moldable.store.Outcome;
import org.moldable.store.Status;
import org.moldable.verify.Verifier;

/** Turns attempts into the columns of a row. */
public final class Outcomes {
  private static final int LONGEST_MESSAGE = 1000;

  private Outcomes() {}

  /**
   * Verifies an attempt's solution, if it has one.
   *
   * @param kept gives the schedule to keep of a verified solution, or null
   */
  public static Outcome judge(
      Instance instance, Attempt<Solution> attempt, Function<Solution, @Nullable String> kept) {
    Solution solution = attempt.value();
    if (solution == null) {
      return failed(status(attempt), attempt.message(), attempt.millis(), attempt.cpuMs());
    }
    Optional<String> fault = Verifier.findFault(instance, solution);
    if (fault.isPresent()) {
      return failed(Status.INVALID, fault.get(), attempt.millis(), attempt.cpuMs());
    }
    Outcome.Figures figures = Outcome.Figures.of(solution, kept.apply(solution));
    return new Outcome(Status.OK, null, figures, attempt.millis(), attempt.cpuMs());
  }

  static Outcome failed(Status status, String message, double millis, double cpuMs) {
    String cut =
        message.length() <= LONGEST_MESSAGE
            ? message
            : message.substring(0, LONGEST_MESSAGE) + "...";
    return new Outcome(status, cut, null, millis, cpuMs);
  }

  /** Returns the status of an attempt that has no value. */
  public static Status status(Attempt<?> attempt) {
    if (attempt.isDeclined()) {
      return Status.NOT_APPLICABLE;
    }
    if (attempt.is(SolverFailure.Kind.LATE)) {
      return Status.TIMEOUT;
    }
    return attempt.is(SolverFailure.Kind.INVALID) ? Status.INVALID : Status.ERROR;
  }
}
