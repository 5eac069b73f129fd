package org.moldable.store;

import java.io.Serializable;
import java.util.Objects;
import java.util.OptionalDouble;
import org.apache.parquet.example.data.Group;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.moldable.model.Solution;

/**
 * The columns that say how a run of an algorithm ended.
 *
 * @param status how it ended
 * @param message why, unless the status is {@code ok}
 * @param figures what it found, if the status is {@code ok}
 * @param solveMs the time in the algorithm, or NaN if it never started
 * @param cpuMs the processor time of its thread, or NaN if that is unknown
 */
public record Outcome(
    Status status,
    @Nullable String message,
    @Nullable Figures figures,
    double solveMs,
    double cpuMs)
    implements Serializable {

  /** The columns that {@link #of} needs. */
  public static final String COLUMNS =
      "status, message, makespan, lower_bound, ratio, guarantee, guess, branch, iterations, contiguous, solve_ms, cpu_ms";

  /** Reads the outcome from a row that has {@link #COLUMNS}. */
  public static Outcome of(Row row) {
    Status status = Status.of(row.getAs("status"));
    Figures figures =
        status != Status.OK
            ? null
            : new Figures(
                row.<Double>getAs("makespan"),
                row.<Double>getAs("lower_bound"),
                row.<Double>getAs("ratio"),
                row.getAs("guarantee"),
                row.getAs("guess"),
                row.getAs("branch"),
                row.<Integer>getAs("iterations"),
                row.<Boolean>getAs("contiguous"));
    return new Outcome(
        status,
        row.getAs("message"),
        figures,
        Objects.requireNonNullElse(row.<Double>getAs("solve_ms"), Double.NaN),
        Objects.requireNonNullElse(row.<Double>getAs("cpu_ms"), Double.NaN));
  }

  /** What the table keeps of a verified solution. */
  public record Figures(
      double makespan,
      double lowerBound,
      double ratio,
      @Nullable Double guarantee,
      @Nullable Double guess,
      @Nullable String branch,
      int iterations,
      boolean contiguous)
      implements Serializable {

    /** Takes the figures of a solution. */
    public static Figures of(Solution solution) {
      return new Figures(
          solution.makespan(),
          solution.lowerBound(),
          solution.ratio(),
          orNull(solution.guarantee()),
          orNull(solution.guess()),
          solution.branch().orElse(null),
          solution.iterations(),
          solution.schedule().isContiguous());
    }

    private static @Nullable Double orNull(OptionalDouble value) {
      return value.isPresent() ? value.getAsDouble() : null;
    }

    private void addTo(Group row) {
      row.append("makespan", makespan)
          .append("lower_bound", lowerBound)
          .append("ratio", ratio)
          .append("iterations", iterations)
          .append("contiguous", contiguous);
      addNumber(row, "guarantee", guarantee);
      addNumber(row, "guess", guess);
      if (branch != null) {
        row.add("branch", branch);
      }
    }
  }

  void addTo(Group row) {
    row.add("status", status.toString());
    if (message != null) {
      row.add("message", message);
    }
    if (figures != null) {
      figures.addTo(row);
    }
    addNumber(row, "solve_ms", solveMs);
    addNumber(row, "cpu_ms", cpuMs);
  }

  private static void addNumber(Group row, String column, @Nullable Double value) {
    if (value != null && !value.isNaN()) {
      row.add(column, value.doubleValue());
    }
  }
}
