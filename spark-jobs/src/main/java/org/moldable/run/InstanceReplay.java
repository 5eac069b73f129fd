package org.moldable.run;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moldable.algorithm.Algorithms;
import org.moldable.algorithm.Options;
import org.moldable.algorithm.Settings;
import org.moldable.cluster.SessionSource;
import org.moldable.experiment.Instances;
import org.moldable.experiment.Plan;
import org.moldable.experiment.PlannedAlgorithm;
import org.moldable.experiment.Variant;
import org.moldable.experiment.Versions;
import org.moldable.io.InputException;
import org.moldable.model.Instance;
import org.moldable.run.isolation.ChildHeap;
import org.moldable.run.isolation.Program;
import org.moldable.run.isolation.Solver;
import org.moldable.run.isolation.SolverChoice;
import org.moldable.run.task.BatchRunner;
import org.moldable.run.task.LoadedPlan;
import org.moldable.run.task.Outcomes;
import org.moldable.run.task.RowKeys;
import org.moldable.run.task.Seeds;
import org.moldable.store.Outcome;
import org.moldable.store.ResultRow;
import org.moldable.store.RowKey;
import org.moldable.store.StoredRow;
import org.moldable.store.Study;
import org.moldable.store.StudyTable;
import org.moldable.text.Assignments;
import org.moldable.text.Words;

/** One instance of a study, rebuilt from the study's folder alone and solved on this machine. */
public final class InstanceReplay {
  private final Study study;
  private final List<Stored> rows;
  private final Map<String, Plan> plans = new HashMap<>();

  /** A row of the table, and the run that wrote it. */
  public record Stored(ResultRow row, String runId) {
    /** Returns the algorithm of the row, with its settings, ε and repetition. */
    public Variant variant() {
      return RowKeys.variant(row.key());
    }
  }

  /** What solving has given now, and the version of the code that did it. */
  public record Replayed(String version, Outcome outcome) {}

  private InstanceReplay(Study study, List<Stored> rows) {
    this.study = study;
    this.rows = rows;
  }

  /**
   * Looks up an instance's rows. Only a large study needs Spark for that.
   *
   * @throws InputException if there are none
   */
  public static InstanceReplay find(SessionSource spark, Study study, String id)
      throws IOException {
    List<Stored> rows =
        study
            .readInstance(
                spark,
                StudyTable.RESULTS,
                id,
                row -> new Stored(ResultRow.of(row), row.text("run_id")))
            .stream()
            .sorted(
                Comparator.comparing(
                    Stored::variant,
                    Comparator.comparing(Variant::algorithm)
                        .thenComparing(Variant::settings)
                        .thenComparingDouble(Variant::epsilon)
                        .thenComparingInt(Variant::repetition)))
            .toList();
    if (rows.isEmpty()) {
      throw new InputException(study.toString(), "no row has the instance_id " + Words.quote(id));
    }
    return new InstanceReplay(study, rows);
  }

  /** Returns the instance's rows, by algorithm, settings, ε and repetition. */
  public List<Stored> rows() {
    return rows;
  }

  /**
   * Prepares the instance.
   *
   * @throws IllegalArgumentException if its family is not on the class path, or has changed
   */
  public Instance instance() throws IOException {
    RowKey key = rows.get(0).row().key();
    Instances instances = new Instances(plan(rows.get(0)), study::input);
    return instances.blueprint(RowKeys.point(key), key.replicate()).instance().get();
  }

  /** Returns how the run that wrote a row made it. */
  public PlannedAlgorithm algorithm(Stored row) throws IOException {
    return plan(row).algorithm(row.variant());
  }

  /** Returns the program that made a row, with the study's copies of its files. */
  public SolverChoice program(Stored row) throws IOException {
    PlannedAlgorithm planned = algorithm(row);
    Map<String, byte[]> contents = new HashMap<>();
    for (String hash : planned.files().values()) {
      try (InputStream in = study.input(hash)) {
        contents.put(hash, in.readAllBytes());
      }
    }
    Program program = new Program(planned.command(), planned.files(), planned.executables(), null);
    return new SolverChoice(planned.name(), program, contents);
  }

  /**
   * Makes a row again, under the limits of the run that wrote it. For a program, this starts the
   * command that the study has stored.
   *
   * @throws IllegalArgumentException if the algorithm is not on the class path
   */
  public Replayed again(Stored row) throws IOException {
    PlannedAlgorithm planned = algorithm(row);
    String version =
        planned.isProgram() ? planned.version() : Versions.of(Algorithms.named(planned.name()));
    RowKey key = row.row().key();
    LoadedPlan only = new LoadedPlan(plan(row).withOnly(planned), study::input);
    return new Replayed(
        version, BatchRunner.one(only, RowKeys.point(key), key.replicate(), row.variant()));
  }

  /**
   * Solves in a way that the study has no row for, under the limits of a run that wrote a row, and
   * verifies.
   *
   * @param variant the settings, ε and repetition; the last gives the seed, unless there is another
   * @throws IllegalArgumentException if the algorithm does not take the settings
   */
  public Outcome anew(SolverChoice choice, Optional<Long> seed, Variant variant, Stored like)
      throws IOException {
    PlannedAlgorithm planned =
        plan(like).plan(choice.algorithm(), Assignments.parse(variant.settings()));
    Options given =
        Options.defaults()
            .withEpsilon(variant.epsilon())
            .withSettings(Settings.of(choice.algorithm(), planned.ownSettings()))
            .withSeed(seed.orElse(Seeds.of(like.row().instanceId(), variant.repetition())));
    Options options = planned.timeLimit().map(given::withTimeLimit).orElse(given);
    Instance instance = instance();
    try (Solver solver = choice.solver(ChildHeap::megabytes, () -> false)) {
      return Outcomes.judge(
          instance, solver.solve(instance, options, planned.timeout().toNanos()), unused -> null);
    }
  }

  /** Returns the JSON of a row's schedule, if the study has kept it. */
  public Optional<String> keptSchedule(SessionSource spark, Stored row) throws IOException {
    return study
        .readInstance(
            spark,
            StudyTable.SCHEDULES,
            row.row().instanceId(),
            kept -> Optional.of(kept.text("schedule")).filter(unused -> belongs(kept, row)))
        .stream()
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static boolean belongs(StoredRow kept, Stored row) {
    Variant variant =
        new Variant(
            kept.text("algorithm"),
            kept.number("epsilon"),
            kept.text("settings"),
            (int) kept.whole("repetition"));
    return variant.equals(row.variant()) && kept.text("run_id").equals(row.runId());
  }

  private Plan plan(Stored row) throws IOException {
    Plan plan = plans.get(row.runId());
    if (plan == null) {
      plan = Plan.fromJson(study.plan(row.runId()), study.toString());
      plans.put(row.runId(), plan);
    }
    return plan;
  }

  /**
   * Returns the columns in which two outcomes differ, with both values. Timings and metrics do not
   * count.
   */
  public static List<String> differences(Outcome stored, Outcome replayed) {
    List<String> differences = new ArrayList<>();
    compare(differences, "status", stored.status(), replayed.status());
    compare(differences, "message", stored.message(), replayed.message());
    Outcome.Figures old = stored.figures();
    Outcome.Figures now = replayed.figures();
    if (old != null && now != null) {
      compare(differences, "makespan", old.makespan(), now.makespan());
      compare(differences, "lower_bound", old.lowerBound(), now.lowerBound());
      compare(differences, "guarantee", old.guarantee(), now.guarantee());
      compare(differences, "guess", old.guess(), now.guess());
      compare(differences, "branch", old.branch(), now.branch());
      compare(differences, "iterations", old.iterations(), now.iterations());
      compare(differences, "contiguous", old.contiguous(), now.contiguous());
    }
    return differences;
  }

  private static void compare(
      List<String> differences, String column, @Nullable Object old, @Nullable Object now) {
    if (!Objects.equals(old, now)) {
      differences.add(column + " was " + old + " and is " + now);
    }
  }
}
