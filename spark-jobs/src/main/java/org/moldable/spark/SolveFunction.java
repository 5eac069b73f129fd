package org.moldable.spark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.moldable.algorithm.Algorithm;
import org.moldable.algorithm.Algorithms;
import org.moldable.algorithm.Options;
import org.moldable.algorithm.Settings;
import org.moldable.experiment.Quantities;
import org.moldable.io.InputException;
import org.moldable.io.InstanceReader;
import org.moldable.io.ReadOptions;
import org.moldable.model.Instance;
import org.moldable.model.Schedule;
import org.moldable.model.Solution;
import org.moldable.run.isolation.Attempt;
import org.moldable.run.isolation.Solver;
import org.moldable.run.task.ExecutorMemory;
import org.moldable.run.task.Outcomes;
import org.moldable.store.Status;
import org.moldable.text.Assignments;
import org.moldable.text.Words;
import org.moldable.verify.Verifier;

/**
 * {@code moldable_solve(instance, algorithm)}: a verified schedule, or else a status and a message.
 * Settings follow the algorithm, as in {@code refined:epsilon=0.01,time-limit=500ms}.
 */
final class SolveFunction implements UDF2<Object, Object, Row> {
  private static final long serialVersionUID = 1L;
  private static final int MOST_CALLS = 1000;

  private static final StructType JOB =
      new StructType()
          .add("id", DataTypes.StringType)
          .add("start", DataTypes.DoubleType)
          .add("duration", DataTypes.DoubleType)
          .add(
              "machines",
              DataTypes.createArrayType(DataTypes.createArrayType(DataTypes.IntegerType)));

  static final StructType RESULT =
      new StructType()
          .add("status", DataTypes.StringType)
          .add("message", DataTypes.StringType)
          .add("makespan", DataTypes.DoubleType)
          .add("lower_bound", DataTypes.DoubleType)
          .add("ratio", DataTypes.DoubleType)
          .add("jobs", DataTypes.createArrayType(JOB));

  private record Call(Algorithm algorithm, Options options) {}

  private transient @Nullable Map<String, Call> calls;

  @Override
  public Row call(@Nullable Object text, @Nullable Object algorithm) throws IOException {
    if (text == null || algorithm == null) {
      return failure(Status.ERROR, (text == null ? "the instance" : "the algorithm") + " is NULL");
    }
    try {
      Call call = parsed(algorithm.toString());
      byte[] bytes =
          text instanceof byte[] file ? file : text.toString().getBytes(StandardCharsets.UTF_8);
      Instance instance =
          InstanceReader.read(
                  new ByteArrayInputStream(bytes), "the instance", ReadOptions.defaults())
              .instance();
      Attempt<Solution> attempt = solve(call, instance);
      Solution solution = attempt.value();
      if (solution == null) {
        return failure(Outcomes.status(attempt), attempt.message());
      }
      return Verifier.findFault(instance, solution)
          .map(fault -> failure(Status.INVALID, fault))
          .orElseGet(() -> success(instance, solution));
    } catch (InputException | IllegalArgumentException e) {
      return failure(Status.ERROR, e.getMessage());
    }
  }

  /** A cancelled task ends the call, whether or not Spark interrupts its thread. */
  private static Attempt<Solution> solve(Call call, Instance instance) throws IOException {
    TaskContext task = TaskContext.get();
    BooleanSupplier cancelled = task == null ? () -> false : task::isInterrupted;
    try (Solver solver = Solver.of(call.algorithm(), ExecutorMemory::childHeap, cancelled)) {
      return solver.solve(instance, call.options(), Solver.NO_LIMIT);
    }
  }

  private synchronized Call parsed(String text) {
    if (calls == null || calls.size() > MOST_CALLS) {
      calls = new HashMap<>();
    }
    return calls.computeIfAbsent(text, SolveFunction::parse);
  }

  private static Call parse(String call) {
    String[] parts = call.split(":", 2);
    Algorithm algorithm = Algorithms.named(parts[0]);
    Map<String, String> given =
        new HashMap<>(parts.length == 1 ? Map.of() : Assignments.parse(parts[1]));
    Options options = Options.defaults();
    String epsilon = given.remove("epsilon");
    if (epsilon != null) {
      options = options.withEpsilon(number("epsilon", epsilon));
    }
    String limit = given.remove("time-limit");
    if (limit != null) {
      options = options.withTimeLimit(Quantities.timeLimit(limit));
    }
    return new Call(algorithm, options.withSettings(Settings.of(algorithm, given)));
  }

  private static double number(String name, String text) {
    try {
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(name + " must be a number, not " + Words.quote(text), e);
    }
  }

  private static Row success(Instance instance, Solution solution) {
    Schedule schedule = solution.schedule();
    List<Row> jobs = new ArrayList<>();
    for (int job = 0; job < schedule.size(); job++) {
      List<List<Integer>> ranges =
          schedule.machines(job).stream()
              .map(range -> List.of(range.first(), range.last()))
              .toList();
      jobs.add(
          RowFactory.create(instance.id(job), schedule.start(job), schedule.duration(job), ranges));
    }
    return RowFactory.create(
        Status.OK.toString(),
        null,
        solution.makespan(),
        solution.lowerBound(),
        solution.ratio(),
        jobs);
  }

  private static Row failure(Status status, @Nullable String message) {
    return RowFactory.create(status.toString(), message, null, null, null, null);
  }
}
