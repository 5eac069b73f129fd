package org.moldable.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.Path;
import org.moldable.io.InputException;
import org.moldable.location.Causes;

/** A study's folder, locked for one run. Only the driver has one, and may commit side by side. */
public final class StudyWriter implements Closeable {
  private static final DateTimeFormatter RUN_TIME =
      DateTimeFormatter.ofPattern("yyyyMMdd-HHmmssSSS", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final Folder folder;
  private final Instant start = Instant.now();
  private final String runId =
      RUN_TIME.format(start) + "-" + UUID.randomUUID().toString().substring(0, 4);
  private final StudyLock lock;
  private final Commits commits;
  private final String name;
  private final AtomicInteger sequence = new AtomicInteger();

  private StudyWriter(Folder folder, String name) throws IOException {
    this.folder = folder;
    this.name = name;
    lock = StudyLock.acquire(folder, runId);
    commits = new Commits(folder, lock, runId);
  }

  /**
   * Locks a folder, makes it a study if it is none, and clears away what killed runs left.
   *
   * @throws InputException if it holds something else, is in use, or cannot be written to
   */
  public static StudyWriter open(String dir, String name, Configuration hadoop) throws IOException {
    Folder folder = Folder.named(dir, hadoop);
    // A folder of something else is refused before anything is written to it.
    Study.find(folder);
    StudyWriter writer;
    try {
      writer = new StudyWriter(folder, name);
    } catch (IOException e) {
      throw folder.refusal("cannot write here: " + Causes.describe(e));
    }
    try {
      writer.commits.recover();
      if (!folder.fs.exists(folder.marker())) {
        writer.addText(folder.marker(), Study.marker(name));
      }
      for (Path part :
          List.of(
              folder.table(StudyTable.RESULTS), folder.table(StudyTable.RUNS), folder.plans())) {
        folder.create(part);
      }
      return writer;
    } catch (IOException | RuntimeException e) {
      writer.close();
      throw e;
    }
  }

  /** Returns the folder for reading. */
  public Study study() {
    return Study.find(folder).orElseThrow();
  }

  /** Returns what brings the study to this release's format, unless it has that. */
  public Optional<Migration> migration() throws IOException {
    return study().needsMigration()
        ? Optional.of(new Migration(folder, commits, this, name))
        : Optional.empty();
  }

  /** Returns where Spark's log goes: into the study if that is on a local disk. */
  public java.nio.file.Path logFile() {
    return folder.isLocal()
        ? java.nio.file.Path.of(folder.root.toUri()).resolve("logs").resolve(runId + ".log")
        : java.nio.file.Path.of(System.getProperty("java.io.tmpdir"), "moldable-" + runId + ".log");
  }

  /** Returns what tasks need to write their pieces. */
  public Staging staging() {
    return new Staging(folder, runId);
  }

  /** Returns whether the study has a copy of the input file with this hash. */
  public boolean hasInput(String hash) throws IOException {
    return folder.fs.exists(folder.input(hash));
  }

  /** Keeps a copy of an input file, under the SHA-256 hash of its content. */
  public void addInput(String hash, InputStream content) throws IOException {
    copyToDraft(content);
    try (InputStream copy = folder.fs.open(draft())) {
      if (!DigestUtils.sha256Hex(copy).equals(hash)) {
        throw folder.refusal("an input file changed while the run was starting; run again");
      }
    }
    folder.create(folder.input(hash).getParent());
    commits.add(draft(), folder.input(hash));
  }

  /** Records this run's plan, and its row, which has no end as yet. */
  public void begin(RunRecord run, String plan) throws IOException {
    addText(folder.plan(runId), plan);
    writeDraft(writer -> writer.write(runRow(run)));
    commits.add(draft(), folder.file(StudyTable.RUNS, runId + "-started"));
  }

  /** Completes this run's row. The processors are those that did the work. */
  public void end(RunRecord run, Collection<String> processors, long rows) throws IOException {
    StoredRow ended =
        runRow(run)
            .set(
                "processor", processors.isEmpty() ? run.processor() : String.join("; ", processors))
            .set("end_time", micros(Instant.now()))
            .set("rows_written", rows);
    writeDraft(writer -> writer.write(ended));
    commits.commit(
        StudyTable.RUNS,
        runId,
        draft(),
        Map.of(),
        List.of(folder.file(StudyTable.RUNS, runId + "-started")));
  }

  /** Returns the files of results. */
  public List<TableFile> resultFiles() throws IOException {
    return folder.files(StudyTable.RESULTS);
  }

  /** Commits a piece in place of some files, or of none, and returns its file if it has rows. */
  public Optional<TableFile> commit(Staging.Piece piece, List<TableFile> replaced)
      throws IOException {
    String stem = String.format(Locale.ROOT, "%s-%05d", runId, sequence.incrementAndGet());
    List<Path> old = replaced.stream().map(TableFile::path).toList();
    commits.commit(StudyTable.RESULTS, stem, piece.file().path(), piece.companions(), old);
    Path target = folder.file(StudyTable.RESULTS, stem);
    if (piece.rows() == 0) {
      folder.delete(target);
      return Optional.empty();
    }
    return Optional.of(new TableFile(target, piece.file().bytes()));
  }

  private StoredRow runRow(RunRecord run) {
    StoredRow row =
        new StoredRow(StudyTable.RUNS)
            .set("run_id", runId)
            .set("name", name)
            .set("format_version", Study.FORMAT_VERSION)
            .set("start_time", micros(start));
    run.addTo(row);
    return row;
  }

  private static long micros(Instant time) {
    return ChronoUnit.MICROS.between(Instant.EPOCH, time);
  }

  private Path draft() {
    return new Path(folder.work(runId), "draft");
  }

  @FunctionalInterface
  private interface Runs {
    void writeTo(RowWriter writer) throws IOException;
  }

  private void writeDraft(Runs runs) throws IOException {
    try (RowWriter writer = new RowWriter(folder, StudyTable.RUNS, draft())) {
      runs.writeTo(writer);
      writer.finish();
    } catch (FSError e) {
      throw folder.failure(e);
    }
  }

  private void copyToDraft(InputStream content) throws IOException {
    try (OutputStream out = folder.fs.create(draft())) {
      content.transferTo(out);
    } catch (FSError e) {
      throw folder.failure(e);
    }
  }

  /** Copies the file of a run, of any format and study, to a place in this one. */
  void addRun(Folder source, TableFile run, Path target) throws IOException {
    try (RowReader reader =
        RowReader.open(source, StudyTable.RUNS, run, StudyTable.RUNS.columns())) {
      writeDraft(
          writer -> {
            for (StoredRow row = reader.next(); row != null; row = reader.next()) {
              writer.write(row);
            }
          });
    }
    commits.add(draft(), target);
  }

  /** Copies a file of another study to a place in this one. */
  void addCopy(Folder source, Path file, Path target) throws IOException {
    try (InputStream in = source.fs.open(file)) {
      copyToDraft(in);
    }
    folder.create(target.getParent());
    commits.add(draft(), target);
  }

  void addText(Path file, String text) throws IOException {
    folder.write(draft(), text);
    commits.add(draft(), file);
  }

  /** Deletes what was not committed, and releases the lock. */
  @Override
  public void close() throws IOException {
    // In a notebook the process lives on, and a lock that an interrupt left would hold for good.
    boolean interrupted = Thread.interrupted();
    try (lock) {
      lock.stopBeating();
      commits.abandon();
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
