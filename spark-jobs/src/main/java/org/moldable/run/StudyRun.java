package org.moldable.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.moldable.cluster.SessionSource;
import org.moldable.cluster.Slots;
import org.moldable.experiment.Experiment;
import org.moldable.experiment.Plan;
import org.moldable.experiment.Variant;
import org.moldable.io.InputException;
import org.moldable.run.task.Batch;
import org.moldable.run.task.TaskSite;
import org.moldable.store.Migration;
import org.moldable.store.RunRecord;
import org.moldable.store.Study;
import org.moldable.store.StudyTable;
import org.moldable.store.StudyWriter;
import org.moldable.store.TableFile;
import org.moldable.text.Nearest;
import org.moldable.text.Words;

/**
 * One run of an experiment into a folder, from the command line or from someone's session: options
 * first, then {@link #execute}. Spark starts only if there are rows to make, or many to read.
 */
public final class StudyRun {
  private static final int MOST_NOTES = 10;

  private final SessionSource spark;
  private final Experiment experiment;
  private final Plan plan;
  private final String dir;
  private final PrintStream notes;
  private boolean interactive;
  private boolean retryFailed;
  private Set<String> rerun = Set.of();
  private Consumer<Path> logTo = file -> {};

  /**
   * How a run has left its study.
   *
   * @param study the study
   * @param survey all its rows
   * @param written how many of them this run has made
   */
  public record Result(Study study, StudySurvey survey, long written) {}

  /** Takes the study's folder, and the stream for progress and warnings. */
  public StudyRun(SessionSource spark, Experiment experiment, String dir, PrintStream notes) {
    this.spark = spark;
    this.experiment = experiment;
    plan = experiment.plan();
    this.dir = dir;
    this.notes = notes;
  }

  /** Sets whether progress is a bar that is redrawn. */
  public StudyRun interactive(boolean isTerminal) {
    interactive = isTerminal;
    return this;
  }

  /** Sets whether the plan's failed rows are removed and made again. */
  public StudyRun retryFailed(boolean retry) {
    retryFailed = retry;
    return this;
  }

  /**
   * Sets the algorithms whose planned rows from other code move to {@code history}, and are made
   * again.
   *
   * @throws InputException if the conf does not have one of them
   */
  public StudyRun rerun(Collection<String> algorithms) {
    for (String name : algorithms) {
      if (!plan.algorithms().contains(name)) {
        throw new InputException("--rerun", Nearest.unknown("algorithm", name, plan.algorithms()));
      }
    }
    rerun = Set.copyOf(algorithms);
    return this;
  }

  /** Sets who is told, before Spark starts, where the study keeps this run's log. */
  public StudyRun logTo(Consumer<Path> listener) {
    logTo = listener;
    return this;
  }

  /**
   * Makes the missing rows.
   *
   * @throws InputException if the folder holds something else, or is in use
   */
  public Result execute() throws IOException {
    tellNotes();
    Configuration hadoop = spark.hadoop();
    find(hadoop);
    try (StudyWriter writer = StudyWriter.open(dir, experiment.name(), hadoop)) {
      // Another run may have come and gone before this one got the lock.
      Study study = writer.study();
      checkContinues(study);
      if (study.hasResults()) {
        study
            .latestPlan()
            .flatMap(json -> plan.changeOfSetSince(Plan.fromJson(json, study.toString())))
            .ifPresent(warning -> notes.println("moldable: " + warning));
      }
      logTo.accept(writer.logFile());
      Optional<Migration> migration = writer.migration();
      if (migration.isPresent()) {
        notes.println("Bringing the study to this release's format.");
        dispatch(writer, dispatcher -> dispatcher.migrate(migration.get()));
      }
      StudySurvey before = scan(study);
      List<Batch> missing = missing(before);
      notes.println(describe(before, missing));
      RunRecord record = Build.record(spark, experiment);
      if (!missing.isEmpty()) {
        // A Spark that cannot start leaves no trace of a run.
        spark.session();
      }
      copyInputs(writer);
      writer.begin(record, plan.toJson());
      if (missing.isEmpty()) {
        writer.end(record, Set.of(), 0);
        return new Result(study, before.audit(spark, study, plan), 0);
      }
      long written =
          dispatch(
              writer,
              dispatcher -> {
                make(dispatcher, before, missing);
                writer.end(record, dispatcher.processors(), dispatcher.rows());
              });
      return new Result(study, StudySurvey.of(spark, study, plan), written);
    }
  }

  @FunctionalInterface
  private interface Work {
    void with(Dispatcher dispatcher) throws IOException;
  }

  /** Returns how many rows the work has made. */
  private long dispatch(StudyWriter writer, Work work) throws IOException {
    try (SparkTaskPool pool =
            new SparkTaskPool(spark.context(), new TaskSite(plan, writer.staging()));
        Dispatcher dispatcher = new Dispatcher(pool, writer)) {
      work.with(dispatcher);
      return dispatcher.rows();
    }
  }

  private void make(Dispatcher dispatcher, StudySurvey before, List<Batch> missing)
      throws IOException {
    Set<TableFile> files = new HashSet<>(retryFailed ? before.filesWithFailures() : Set.of());
    rerun.forEach(algorithm -> files.addAll(before.filesFromOtherCode(algorithm)));
    dispatcher.removeRows(files, retryFailed, rerun);
    try (Progress progress = new Progress(notes, interactive, "rows", rows(missing))) {
      dispatcher.solve(missing, progress);
    }
  }

  private StudySurvey scan(Study study) throws IOException {
    return study.read(() -> StudySurvey.scan(study.scan(spark, StudyTable.RESULTS), plan));
  }

  /** Returns two lines: what is to do, and a time from solving a sample here. Writes nothing. */
  public List<String> estimate() throws IOException {
    tellNotes();
    Optional<Study> study = find(spark.hadoop());
    StudySurvey survey = study.isPresent() ? scan(study.get()) : new StudySurvey(plan);
    List<Batch> missing = missing(survey);
    int cores = Slots.of(spark.context()).running();
    double seconds = Estimate.coreSeconds(experiment, missing);
    return List.of(
        describe(survey, missing),
        "Estimated time: about %s on %s (%s on one core), besides Spark's start."
            .formatted(
                Progress.duration(seconds / cores),
                Words.count(cores, "core"),
                Progress.duration(seconds)));
  }

  private void tellNotes() {
    List<String> all = experiment.notes();
    all.stream().limit(MOST_NOTES).forEach(note -> notes.println("moldable: " + note));
    if (all.size() > MOST_NOTES) {
      notes.println(
          "moldable: " + (all.size() - MOST_NOTES) + " more notes on the conf and its files");
    }
  }

  private Optional<Study> find(Configuration hadoop) throws IOException {
    Optional<Study> study = Study.find(dir, hadoop);
    if (study.isPresent()) {
      checkContinues(study.get());
    }
    return study;
  }

  /** Throws with the difference, if the study's rows would mean something else. */
  private void checkContinues(Study study) throws IOException {
    Optional<String> conflict = Optional.empty();
    if (!study.name().equals(experiment.name())) {
      conflict =
          Optional.of(
              "its name is %s, and the conf's is %s"
                  .formatted(Words.quote(study.name()), Words.quote(experiment.name())));
    } else if (study.hasResults()) {
      conflict =
          study
              .latestPlan()
              .flatMap(json -> plan.conflictWith(Plan.fromJson(json, study.toString())));
    }
    if (conflict.isPresent()) {
      throw new InputException(
          study.toString(),
          "this holds another study: " + conflict.get() + "; choose another --out");
    }
  }

  private void copyInputs(StudyWriter writer) throws IOException {
    for (String hash : experiment.inputs()) {
      if (!writer.hasInput(hash)) {
        try (InputStream content = experiment.open(hash)) {
          writer.addInput(hash, content);
        }
      }
    }
  }

  private List<Batch> missing(StudySurvey survey) {
    List<Variant> variants = plan.variants();
    return survey
        .coverage()
        .missing(
            plan.numbering(),
            retryFailed,
            variant -> rerun.contains(variants.get(variant).algorithm()));
  }

  private static long rows(List<Batch> batches) {
    return batches.stream().mapToLong(Batch::rows).sum();
  }

  private String describe(StudySurvey survey, List<Batch> missing) {
    Coverage had = survey.coverage();
    return String.format(
            Locale.ROOT,
            "Study %s: %,d instances, %,d rows: %,d done%s, %,d to do.",
            Words.quote(experiment.name()),
            plan.numbering().instances(),
            plan.rows(),
            had.done(),
            had.failures() == 0 ? "" : String.format(Locale.ROOT, " (%,d failed)", had.failures()),
            rows(missing))
        + survey.unplannedNote()
        + rerun.stream()
            .sorted()
            .map(algorithm -> rerunNote(survey, algorithm))
            .collect(Collectors.joining());
  }

  private static String rerunNote(StudySurvey survey, String algorithm) {
    long rows = survey.rowsFromOtherCode(algorithm);
    return rows == 0
        ? " No row of %s is from other code.".formatted(Words.quote(algorithm))
        : " %s of %s from other code will move to history."
            .formatted(Words.count(rows, "row"), Words.quote(algorithm));
  }
}
