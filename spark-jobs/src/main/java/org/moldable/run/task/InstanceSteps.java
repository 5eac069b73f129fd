package org.moldable.run.task;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.moldable.algorithm.Options;
import org.moldable.experiment.Instances.Blueprint;
import org.moldable.experiment.Point;
import org.moldable.experiment.Variant;
import org.moldable.io.Answer;
import org.moldable.io.InputException;
import org.moldable.io.SolutionWriter;
import org.moldable.model.Instance;
import org.moldable.model.Solution;
import org.moldable.run.isolation.Attempt;
import org.moldable.run.isolation.ChildHeap;
import org.moldable.run.isolation.Solver;
import org.moldable.run.isolation.Watchdog;
import org.moldable.store.Outcome;
import org.moldable.store.ResultRow;
import org.moldable.text.Words;

/**
 * One instance on its way through generate, solve and verify. Whatever goes wrong becomes a row.
 * Each step's result is kept, so that a new thread can go on where one was given up.
 */
final class InstanceSteps {
  /** A tight timeout is meant for algorithms, and should not fail the steps around them. */
  private static final long LEAST_OTHER_NANOS = TimeUnit.SECONDS.toNanos(10);

  private static final long LEAST_FILE_NANOS = TimeUnit.MINUTES.toNanos(10);

  final Point point;
  private final long replicate;
  private final LoadedPlan lab;
  private final Blueprint blueprint;
  private @Nullable Attempt<Instance> generated;
  private @Nullable Attempt<Solution> solved;
  private boolean outOfMemory;

  InstanceSteps(LoadedPlan lab, Point point, long replicate) {
    this.lab = lab;
    this.point = point;
    this.replicate = replicate;
    blueprint = lab.instances.blueprint(point, replicate);
  }

  /** Returns the time within which all steps of a row end, if their JVM is sound. */
  static long longestNanos(Point point, LoadedVariant variant) {
    return makingNanos(point, variant) + variant.timeoutNanos() + 2 * verifyingNanos(variant);
  }

  private static long makingNanos(Point point, LoadedVariant variant) {
    return Math.max(variant.timeoutNanos(), point.isFile() ? LEAST_FILE_NANOS : LEAST_OTHER_NANOS);
  }

  private static long verifyingNanos(LoadedVariant variant) {
    return Math.max(variant.timeoutNanos(), LEAST_OTHER_NANOS);
  }

  /** Returns whether the step under way is the algorithm's, and not the family's. */
  boolean isSolving() {
    return generated != null && solved == null;
  }

  boolean ranOutOfMemory() {
    return outOfMemory;
  }

  ResultRow row(LoadedVariant variant, Outcome outcome) {
    Point shown = blueprint.rowPoint(generated == null ? null : generated.value());
    return new ResultRow(
        blueprint.id(),
        RowKeys.of(shown, replicate, variant.variant()),
        variant.version(),
        lab.plan.instanceSet(point),
        outcome);
  }

  /** Takes the solver of an outside program, if the variant is one. */
  Outcome run(LoadedVariant variant, @Nullable Solver program, Watchdog watchdog)
      throws IOException {
    if (generated == null) {
      generated = watchdog.call(makingNanos(point, variant), this::make);
    }
    Instance instance = generated.value();
    if (instance == null) {
      return failed(generated, "making the instance: ", Double.NaN, Double.NaN);
    }
    if (solved == null) {
      Options options =
          variant.options().withSeed(Seeds.of(blueprint.id(), variant.variant().repetition()));
      solved =
          program == null
              ? watchdog.call(
                  variant.timeoutNanos(), () -> variant.algorithm().solve(instance, options))
              : program.solve(instance, options, variant.timeoutNanos());
    }
    Outcome outcome = verify(instance, variant, solved, watchdog);
    solved = null;
    return outcome;
  }

  private Outcome verify(
      Instance instance, LoadedVariant variant, Attempt<Solution> attempt, Watchdog watchdog) {
    if (attempt.value() == null) {
      return failed(attempt, "", attempt.millis(), attempt.cpuMs());
    }
    Function<Solution, @Nullable String> kept =
        solution ->
            lab.plan.keepsSchedules()
                ? json(instance, variant.variant(), solution, attempt.millis())
                : null;
    Attempt<Outcome> judged =
        watchdog.call(verifyingNanos(variant), () -> Outcomes.judge(instance, attempt, kept));
    Outcome outcome = judged.value();
    return outcome == null
        ? failed(judged, "verifying: ", attempt.millis(), attempt.cpuMs())
        : outcome;
  }

  private Instance make() {
    Instance instance = blueprint.instance().get();
    // The instance keeps this once it is known, so the first algorithm would pay for all.
    var unused = instance.timeUnit();
    return instance;
  }

  /** Returns what {@code solve --certificate --format json} would print. */
  private String json(Instance instance, Variant variant, Solution solution, double millis) {
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    try {
      SolutionWriter.json(json, true)
          .write(
              new Answer(
                  blueprint.id(),
                  instance,
                  variant.algorithm(),
                  variant.epsilon(),
                  solution,
                  millis));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return json.toString(StandardCharsets.UTF_8).strip();
  }

  private Outcome failed(Attempt<?> attempt, String step, double millis, double cpuMs) {
    String message = step + attempt.message();
    if (attempt.failure() instanceof OutOfMemoryError) {
      outOfMemory = true;
      lab.hazards.noteOutOfMemory(point);
      message =
          lab.plan.entryOf(point)
              + ": "
              + Words.count(point.jobs(), "job")
              + " on "
              + Words.count(point.machines(), "machine")
              + ": "
              + ChildHeap.outOfMemory()
              + ", and then --retry-failed";
    } else if (attempt.equals(generated) && attempt.failure() instanceof InputException e) {
      message = String.valueOf(e.getMessage());
    }
    return Outcomes.failed(Outcomes.status(attempt), message, millis, cpuMs);
  }
}
