package org.moldable.hunt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.moldable.generate.Draws;
import org.moldable.model.Instance;
import org.moldable.model.Job;
import org.moldable.model.Schedule;

/**
 * An instance with a planted optimum of 1: the machines are divided into columns, and each column
 * is filled to height 1 by a stack of jobs.
 *
 * <p>No job that ends before 1 does less work than it does in its column. So a shorter schedule
 * would need more room than it has, and the stacks are optimal. Every move keeps them full, which
 * makes the optimum cost nothing to know.
 */
final class Tiling implements Specimen {
  /** Work is counted in whole units, this many to a machine, so that columns stay exactly full. */
  private static final int UNITS = 10_000;

  /**
   * A job.
   *
   * @param column the column whose width it has
   * @param work its work there, in units
   * @param gain its speed-up on more machines, from 0 (none) to 1 (perfect)
   * @param loss its slow-down beyond time 1 on few machines, from 0 (none) to 1 (constant work)
   */
  private record Piece(int column, int work, double gain, double loss) {
    Piece plus(int more) {
      return new Piece(column, work + more, gain, loss);
    }

    double time(int machines, int width) {
      double perfect = (double) work / UNITS / machines;
      if (machines > width) {
        return perfect + (1 - gain) * ((double) work / UNITS / width - perfect);
      }
      return perfect <= 1 ? perfect : 1 + loss * (perfect - 1);
    }
  }

  /** The width of each column, which is 0 for one that is gone. */
  private final int[] widths;

  private final List<Piece> pieces;

  private Tiling(int[] widths, List<Piece> pieces) {
    this.widths = widths;
    this.pieces = pieces;
  }

  /** Returns a few columns, cut at random. */
  static Tiling random(Draws draws, Goal goal) {
    Tiling tiling = new Tiling(new int[goal.jobs()], List.of());
    int columns = Specimen.anyScale(draws, Math.min(goal.jobs(), 4));
    int widest = Math.max(1, goal.machines() / columns);
    for (int i = 0; i < columns; i++) {
      tiling = tiling.withColumn(1 + draws.nextInt(widest), draws, goal);
    }
    for (int cuts = Specimen.anyScale(draws, goal.jobs()); cuts > 0; cuts--) {
      tiling = tiling.cut(draws.nextInt(tiling.pieces.size()), draws, goal);
    }
    return tiling;
  }

  private int machines() {
    return IntStream.of(widths).sum();
  }

  @Override
  public Instance instance() {
    int machines = machines();
    double[] times = new double[machines];
    List<Job> jobs = new ArrayList<>(pieces.size());
    for (Piece piece : pieces) {
      for (int k = 1; k <= machines; k++) {
        times[k - 1] = piece.time(k, widths[piece.column()]);
      }
      jobs.add(Job.ofPrefix(times, machines));
    }
    return Instance.of(machines, jobs);
  }

  @Override
  public Optional<Schedule> optimal(Instance instance) {
    int[] firsts = new int[widths.length];
    for (int column = 1; column < widths.length; column++) {
      firsts[column] = firsts[column - 1] + widths[column - 1];
    }
    double[] filled = new double[widths.length];
    Schedule.Builder schedule = Schedule.builder(instance);
    for (int job = 0; job < pieces.size(); job++) {
      int column = pieces.get(job).column();
      schedule.place(job, filled[column], firsts[column], widths[column]);
      filled[column] += instance.time(job, widths[column]);
    }
    return Optional.of(schedule.build());
  }

  @Override
  public Specimen mutate(Draws draws, Goal goal) {
    int job = draws.nextInt(pieces.size());
    Piece piece = pieces.get(job);
    return switch (draws.nextInt(16)) {
      case 0, 1 -> cut(job, draws, goal);
      case 2 -> shift(job, neighbour(job, draws), piece.work());
      case 3 -> with(job, new Piece(piece.column(), piece.work(), share(draws), piece.loss()));
      case 4 -> with(job, new Piece(piece.column(), piece.work(), piece.gain(), share(draws)));
      case 5 -> swap(job, draws.nextInt(pieces.size()));
      case 6 -> machines() < goal.machines() ? resize(job, 1) : this;
      case 7 -> resize(job, -1);
      case 8 ->
          draws.nextInt(2) == 0
              ? withoutColumn(piece.column())
              : withColumn(Specimen.anyScale(draws, goal.machines()), draws, goal);
      case 9 -> machines() < goal.machines() ? twin(job, draws, goal) : this;
      default -> shift(job, neighbour(job, draws), Specimen.anyScale(draws, piece.work()));
    };
  }

  @Override
  public List<Specimen> smaller() {
    List<Specimen> smaller = new ArrayList<>();
    for (int job = 0; job < pieces.size(); job++) {
      smaller.add(withoutColumn(pieces.get(job).column()));
      smaller.add(resize(job, -1));
      for (int other : stack(job)) {
        smaller.add(shift(job, other, pieces.get(job).work()));
      }
    }
    smaller.removeIf(this::equals);
    return smaller;
  }

  /** Returns a number from 0 to 1. Worst cases tend to lie at the ends. */
  private static double share(Draws draws) {
    return Math.max(0, Math.min(1, (draws.nextInt(300) - 100) / 100.0));
  }

  private int[] stack(int job) {
    int column = pieces.get(job).column();
    return IntStream.range(0, pieces.size())
        .filter(j -> pieces.get(j).column() == column)
        .toArray();
  }

  private int neighbour(int job, Draws draws) {
    int[] stack = stack(job);
    return stack[draws.nextInt(stack.length)];
  }

  /** Replaces a job, or removes it if it has no work left. */
  private Tiling with(int job, Piece piece) {
    List<Piece> next = new ArrayList<>(pieces);
    if (piece.work() == 0) {
      next.remove(job);
    } else {
      next.set(job, piece);
    }
    return new Tiling(widths, next);
  }

  private Tiling adding(Piece piece) {
    List<Piece> next = new ArrayList<>(pieces);
    next.add(piece);
    return new Tiling(widths, next);
  }

  private Tiling withWidth(int column, int width) {
    int[] next = widths.clone();
    next[column] = width;
    return new Tiling(next, pieces);
  }

  private Tiling swap(int job, int other) {
    List<Piece> next = new ArrayList<>(pieces);
    Collections.swap(next, job, other);
    return new Tiling(widths, next);
  }

  /** Moves work between two jobs of a column. */
  private Tiling shift(int from, int to, int work) {
    return from == to
        ? this
        : with(to, pieces.get(to).plus(work)).with(from, pieces.get(from).plus(-work));
  }

  /** Cuts a new job from an old one. Half of the cuts are near time 1, where the thresholds lie. */
  private Tiling cut(int job, Draws draws, Goal goal) {
    Piece piece = pieces.get(job);
    if (piece.work() == 1 || pieces.size() == goal.jobs()) {
      return this;
    }
    int most = draws.nextInt(2) == 0 ? piece.work() : Math.min(piece.work(), UNITS * 3 / 2);
    int work = 1 + draws.nextInt(most - 1);
    return with(job, piece.plus(-work))
        .adding(new Piece(piece.column(), work, share(draws), share(draws)));
  }

  /** Widens a job's column by a machine that a copy of the job fills, and a neighbour evens out. */
  private Tiling twin(int job, Draws draws, Goal goal) {
    Piece piece = pieces.get(job);
    int other = neighbour(job, draws);
    Piece evened = pieces.get(other).plus(UNITS - piece.work());
    return pieces.size() == goal.jobs() || evened.work() < 1
        ? this
        : with(other, evened).adding(piece).withWidth(piece.column(), widths[piece.column()] + 1);
  }

  /** Adds machines to a job's column or takes them away, and their room to or from that job. */
  private Tiling resize(int job, int machines) {
    Piece piece = pieces.get(job).plus(machines * UNITS);
    return piece.work() < 1
        ? this
        : with(job, piece).withWidth(piece.column(), widths[piece.column()] + machines);
  }

  private Tiling withColumn(int width, Draws draws, Goal goal) {
    if (pieces.size() == goal.jobs() || machines() + width > goal.machines()) {
      return this;
    }
    int column = 0;
    while (widths[column] > 0) {
      column++;
    }
    return withWidth(column, width)
        .adding(new Piece(column, width * UNITS, share(draws), share(draws)));
  }

  private Tiling withoutColumn(int column) {
    List<Piece> rest = pieces.stream().filter(piece -> piece.column() != column).toList();
    return rest.isEmpty() ? this : new Tiling(widths, rest).withWidth(column, 0);
  }
}
