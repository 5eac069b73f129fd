package org.moldable.store;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.moldable.io.InputException;

/**
 * Lets one run at a time write to a study.
 *
 * <p>A run writes its own {@code owner} file and then looks for others. Of two that do so at once,
 * at least one sees the other, so this needs no atomic create. A run on this machine is judged by
 * its process; one elsewhere by a heartbeat, on the file system's clock. A run that is wrongly
 * taken for dead loses its {@code owner} file, and with it the right to commit.
 */
final class StudyLock implements AutoCloseable {
  private static final long BEAT_MS = 2_000;
  private static final long LEASE_MS = 30_000;
  private static final long POLL_MS = 250;
  private static final int ATTEMPTS = 4;

  private enum Life {
    ALIVE,
    DEAD,
    UNKNOWN
  }

  private record Owner(String runId, String host, String processSpace, long pid, long started) {
    static Owner self(String runId) {
      ProcessHandle self = ProcessHandle.current();
      return new Owner(runId, Host.name(), Host.processSpace(), self.pid(), startOf(self));
    }

    static Optional<Owner> read(Folder folder, String runId) throws IOException {
      try {
        List<String> lines = folder.read(folder.owner(runId)).lines().toList();
        long pid = Long.parseLong(lines.get(2));
        long started = Long.parseLong(lines.get(3));
        return Optional.of(new Owner(runId, lines.get(0), lines.get(1), pid, started));
      } catch (FileNotFoundException | IndexOutOfBoundsException | NumberFormatException e) {
        return Optional.empty();
      }
    }

    static long startOf(ProcessHandle process) {
      return process.info().startInstant().map(start -> start.getEpochSecond()).orElse(0L);
    }

    String text() {
      return host + "\n" + processSpace + "\n" + pid + "\n" + started + "\n";
    }

    Life life() {
      if (!processSpace.equals(Host.processSpace())) {
        return Life.UNKNOWN;
      }
      Optional<ProcessHandle> process = ProcessHandle.of(pid);
      if (process.isEmpty() || Host.isZombie(pid)) {
        return Life.DEAD;
      }
      // Another start time means that the id was reused, or that the clock was set.
      return Math.abs(startOf(process.get()) - started) <= 1 ? Life.ALIVE : Life.UNKNOWN;
    }

    @Override
    public String toString() {
      return "run " + runId + " (process " + pid + " on " + host + ")";
    }
  }

  private final Folder folder;
  private final String runId;
  private final Thread heart = new Thread(this::keepBeating, "moldable-heartbeat");
  private boolean released;

  private StudyLock(Folder folder, String runId) {
    this.folder = folder;
    this.runId = runId;
    heart.setDaemon(true);
  }

  /**
   * Takes the lock, and takes it from any dead run.
   *
   * @throws InputException if a live run holds it
   */
  static StudyLock acquire(Folder folder, String runId) throws IOException {
    for (int attempt = 1; ; attempt++) {
      StudyLock lock = new StudyLock(folder, runId);
      Optional<Owner> rival;
      boolean held = false;
      try {
        lock.announce();
        rival = lock.evictTheDead();
        held = rival.isEmpty();
      } finally {
        if (!held) {
          lock.close();
          folder.delete(folder.work(runId));
        }
      }
      if (held) {
        return lock;
      }
      if (attempt == ATTEMPTS) {
        throw folder.refusal("in use by " + rival.get() + "; wait for it, or stop it");
      }
      // The rival may be starting too, and stepping back as we do.
      pause(ThreadLocalRandom.current().nextLong(2 * POLL_MS));
    }
  }

  /** Describes the run that seems to hold the lock, without waiting or writing. */
  static Optional<String> holder(Folder folder) throws IOException {
    for (FileStatus work : folder.list(folder.work())) {
      Optional<Owner> owner = Owner.read(folder, work.getPath().getName());
      if (owner.isPresent()) {
        Life life = owner.get().life();
        long silence = System.currentTimeMillis() - lastBeat(folder, owner.get().runId());
        if (life == Life.ALIVE || (life == Life.UNKNOWN && silence < LEASE_MS)) {
          return owner.map(Owner::toString);
        }
      }
    }
    return Optional.empty();
  }

  private void announce() throws IOException {
    folder.write(heartbeat(folder, runId), "");
    Path draft = new Path(folder.work(runId), "owner.draft");
    folder.write(draft, Owner.self(runId).text());
    folder.move(draft, folder.owner(runId));
    heart.start();
  }

  /** Deletes the owner file of each dead run, and returns a run that is alive. */
  private Optional<Owner> evictTheDead() throws IOException {
    for (FileStatus work : folder.list(folder.work())) {
      String other = work.getPath().getName();
      Optional<Owner> owner = other.equals(runId) ? Optional.empty() : Owner.read(folder, other);
      if (owner.isPresent()) {
        Life life = owner.get().life();
        if (life == Life.ALIVE || (life == Life.UNKNOWN && beatsAgain(other))) {
          return owner;
        }
        folder.delete(folder.owner(other));
      }
    }
    return Optional.empty();
  }

  private boolean beatsAgain(String other) throws IOException {
    long seen = lastBeat(folder, other);
    long silence = Math.max(0, lastBeat(folder, runId) - seen);
    for (; silence < LEASE_MS; silence += POLL_MS) {
      pause(POLL_MS);
      if (lastBeat(folder, other) != seen) {
        return true;
      }
    }
    return false;
  }

  private static Path heartbeat(Folder folder, String runId) {
    return new Path(folder.work(runId), "heartbeat");
  }

  private static long lastBeat(Folder folder, String runId) throws IOException {
    try {
      return folder.fs.getFileStatus(heartbeat(folder, runId)).getModificationTime();
    } catch (FileNotFoundException e) {
      return 0;
    }
  }

  private synchronized void keepBeating() {
    try {
      while (!released) {
        try {
          folder.write(heartbeat(folder, runId), "");
        } catch (IOException e) {
          // A beat may be lost. If all are, another run may take over, and check() then says so.
        }
        wait(BEAT_MS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void pause(long millis) throws InterruptedIOException {
    try {
      MILLISECONDS.sleep(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for the lock");
    }
  }

  /** Throws if another run has taken this one for dead. */
  void check() throws IOException {
    if (!folder.fs.exists(folder.owner(runId))) {
      throw new IOException(folder + ": this run has lost its lock, and commits nothing more");
    }
  }

  /** Stops writing to the run's folder, so that it can be deleted. */
  synchronized void stopBeating() {
    released = true;
    notifyAll();
  }

  @Override
  public void close() throws IOException {
    stopBeating();
    folder.delete(folder.owner(runId));
  }
}
