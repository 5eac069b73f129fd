package org.moldable.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moldable.io.input.Numbers;
import org.moldable.io.input.TableChoices.Purpose;
import org.moldable.io.table.Heading.Role;
import org.moldable.text.Words;

/**
 * Refuses runs that pass for repeats, but differ because of another column.
 *
 * <p>A column whose heading speaks of sizes or variants is believed at once. For the others the
 * times decide: take each run's log time less the mean of its repeats, and see how much of the
 * variance goes when the runs of a job are grouped by the column. The degrees of freedom that the
 * groups use up are taken off, so a column of dates, or any other that merely tells rows apart,
 * explains nothing.
 */
final class RepeatCheck implements Runs.Visitor {
  /** The factor from which repeats differ widely. */
  static final double WIDE = 1.5;

  /** The factor from which they differ, if a heading gives the reason. */
  static final double NOTICEABLE = 1.2;

  /** Stands for the part of the table between repeats of its header. */
  private static final int PART = -3;

  private static final int MOST_COLUMNS = 24;
  private static final int MOST_VALUES = 1 << 14;
  private static final int MOST_DEVIATIONS = 20_000;

  /** A column's cells, each as the number of its value. Runs past the last value have none. */
  private static final class Factor {
    final int column;
    final boolean size;
    final boolean telling;
    final Map<String, Character> codes = new HashMap<>();
    final List<String> values = new ArrayList<>();
    final StringBuilder cells = new StringBuilder();
    boolean equalsCount = true;

    Factor(int column, boolean size, boolean telling) {
      this.column = column;
      this.size = size;
      this.telling = telling || size;
    }

    void add(String cell) {
      if (values.size() < MOST_VALUES) {
        cells.append(
            (char)
                codes.computeIfAbsent(
                    cell,
                    value -> {
                      values.add(value);
                      return (char) (values.size() - 1);
                    }));
      }
    }

    int code(int run) {
      return run < cells.length() ? cells.charAt(run) : -1 - run;
    }

    String value(int run) {
      return run < cells.length() ? values.get(cells.charAt(run)) : "";
    }
  }

  /** How far a run lies from the mean of its repeats, as a logarithm. */
  private record Deviation(int job, int run, double value) {}

  private final Table table;
  private final List<Integer> nameColumns;
  private final Runs runs;
  private final List<Factor> factors = new ArrayList<>();
  private final List<Deviation> deviations = new ArrayList<>();
  private final Set<Factor> blamed = new LinkedHashSet<>();
  private int groups;
  private final BitSet wideJobs = new BitSet();
  private final BitSet disagreeing = new BitSet();
  private double widest = 1;
  private String example = "";
  private long exampleLine;

  RepeatCheck(Table table, List<Integer> nameColumns, List<Integer> others, Runs runs) {
    this.table = table;
    this.nameColumns = nameColumns;
    this.runs = runs;
    if (nameColumns.contains(Columns.ROW)) {
      return;
    }
    factors.add(new Factor(PART, false, table.hasSeparateParts()));
    for (int column : others) {
      Heading heading = table.header().get(column);
      // A small n more often counts the repeats.
      boolean size =
          heading.namesSize()
              || (heading.text().equalsIgnoreCase("n")
                  && table.mostly(column, cell -> DecimalMark.count(cell) > 100));
      boolean subject =
          (heading.isAny(Topic.SUBJECT)
                  && !heading.isAny(Topic.RUN, Topic.USAGE, Topic.RATE, Topic.TIME)
                  && !heading.text().matches("(?i).*(log|file|sample).*"))
              || heading.text().equalsIgnoreCase("n")
              // Threads beside ranks.
              || (heading.role() == Role.MACHINES && heading.rank() > Heading.SINGULAR);
      boolean result =
          heading.role() == Role.TIME
              || heading.isAny(Topic.TIME, Topic.RATE, Topic.RUN, Topic.SPREAD, Topic.AVERAGE)
              || (heading.isAny(Topic.USAGE)
                  && heading.role() != Role.MACHINES
                  && table.values(column).stream().distinct().count() * 2 > table.sample().size());
      if ((size || subject || !result) && factors.size() <= MOST_COLUMNS) {
        factors.add(new Factor(column, size, subject));
      }
    }
  }

  /** Takes the row of the run that was added last. */
  void add(Row row, int count) {
    for (Factor factor : factors) {
      String cell =
          factor.column == PART ? Integer.toString(table.part(row)) : row.cell(factor.column);
      factor.add(cell);
      factor.equalsCount = factor.equalsCount && Numbers.parse(cell) == count;
    }
  }

  void release() {
    factors.clear();
  }

  @Override
  public void visit(int job, int[] ids, int[] counts, double[] times, int size) {
    if (size < 2 || factors.isEmpty()) {
      return;
    }
    for (Factor factor : factors) {
      if ((factor.size && !factor.equalsCount) || (factor.column == PART && factor.telling)) {
        checkConstant(factor, job, ids, size);
      }
    }
    int kept = deviations.size();
    int keptGroups = groups;
    boolean wide = false;
    for (int from = 0, to = 0; from < size; from = to) {
      while (to < size && counts[to] == counts[from]) {
        to++;
      }
      wide |=
          to - from > 1
              && checkRepeats(
                  job,
                  Arrays.copyOfRange(ids, from, to),
                  counts[from],
                  Arrays.copyOfRange(times, from, to));
    }
    if (wide) {
      wideJobs.set(job);
    } else {
      deviations.subList(kept, deviations.size()).clear();
      groups = keptGroups;
    }
  }

  /** Runs on different sizes are not one job, even on different counts, as in weak scaling. */
  private void checkConstant(Factor factor, int job, int[] ids, int size) {
    String first = factor.value(ids[0]);
    for (int i = 1; i < size; i++) {
      String other = factor.value(ids[i]);
      double ratio = other.equals(first) ? 1 : DecimalMark.count(other) / DecimalMark.count(first);
      if (!(Math.max(ratio, 1 / ratio) < NOTICEABLE)
          || (factor.column == PART && !other.equals(first))) {
        if (blamed.add(factor) && example.isEmpty()) {
          example =
              "job "
                  + Words.quote(runs.name(job))
                  + " has runs "
                  + (factor.column == PART
                      ? "in several tables"
                      : "with " + Words.quote(first) + " and with " + Words.quote(other));
          exampleLine = runs.line(job);
        }
        return;
      }
    }
  }

  /** Takes the repeats on one count, and returns whether they differ widely. */
  private boolean checkRepeats(int job, int[] ids, int count, double[] times) {
    int least = 0;
    int most = 0;
    for (int i = 1; i < times.length; i++) {
      least = times[i] < times[least] ? i : least;
      most = times[i] > times[most] ? i : most;
    }
    double spread = times[most] / times[least];
    if (spread >= NOTICEABLE) {
      for (Factor factor : factors) {
        if (factor.telling && separates(factor, ids, times)) {
          blamed.add(factor);
        }
      }
      if (spread > widest && (widest > 1 || example.isEmpty())) {
        widest = spread;
        example =
            "job "
                + Words.quote(runs.name(job))
                + " has times from "
                + Words.number(times[least])
                + " to "
                + Words.number(times[most])
                + " on "
                + Words.count(count, "machine");
        exampleLine = runs.line(job);
      }
    }
    if (times[least] > 0 && deviations.size() < MOST_DEVIATIONS) {
      int step = 1 + 10 * times.length / MOST_DEVIATIONS;
      int[] taken = IntStream.range(0, times.length).filter(i -> i % step == 0).toArray();
      double mean =
          Arrays.stream(taken).mapToDouble(i -> Math.log(times[i])).average().orElseThrow();
      for (int i : taken) {
        deviations.add(new Deviation(job, ids[i], Math.log(times[i]) - mean));
      }
      groups++;
    }
    if (spread >= WIDE && !mostAgree(times)) {
      disagreeing.set(job);
    }
    return spread >= WIDE;
  }

  /** Tells whether more than half of the times lie close together. A log rounds them to seconds. */
  private static boolean mostAgree(double[] times) {
    double[] sorted = times.clone();
    Arrays.sort(sorted);
    int half = sorted.length / 2;
    for (int i = half; i < sorted.length; i++) {
      if (sorted[i] < WIDE * sorted[i - half] || sorted[i] <= sorted[i - half] + 1) {
        return true;
      }
    }
    return false;
  }

  /** Returns the jobs whose runs on some count have no typical time. */
  BitSet disagreeing() {
    return disagreeing;
  }

  /** Tells whether the mean times for two of a column's values differ noticeably. */
  private static boolean separates(Factor factor, int[] ids, double[] times) {
    Map<String, double[]> sums = new HashMap<>();
    for (int i = 0; i < ids.length; i++) {
      double[] sum = sums.computeIfAbsent(factor.value(ids[i]), value -> new double[2]);
      sum[0] += times[i];
      sum[1]++;
    }
    double[] means = sums.values().stream().mapToDouble(sum -> sum[0] / sum[1]).sorted().toArray();
    return means[means.length - 1] >= NOTICEABLE * means[0];
  }

  /** Refuses the table if columns explain the repeats. */
  void refuseExplained() {
    List<Factor> chosen = new ArrayList<>(blamed);
    if (!deviations.isEmpty()) {
      double left = unexplained(chosen);
      for (Factor best = bestNext(chosen, left); best != null; best = bestNext(chosen, left)) {
        chosen.add(best);
        left = unexplained(chosen);
      }
      chosen = left <= 0.5 ? chosen : new ArrayList<>(blamed);
    }
    if (!chosen.isEmpty()) {
      throw table
          .source()
          .error(
              exampleLine,
              example + ", which are no repeats of one measurement: " + remedy(chosen));
    }
  }

  /** Notes the wide repeats that became their median, which those of some jobs did not. */
  void noteWide(BitSet except) {
    wideJobs.andNot(except);
    if (!wideJobs.isEmpty()) {
      int apart = table.header().find("jobid", "taskid").orElse(Columns.ROW);
      table
          .note()
          .add(
              "repeats differ widely for "
                  + Words.count(wideJobs.cardinality(), "job")
                  + " ("
                  + (except.isEmpty()
                      ? example
                      : "such as " + Words.quote(runs.name(wideJobs.nextSetBit(0))))
                  + "): to keep each run as a job, give "
                  + table
                      .columns()
                      .option(Purpose.JOB, nameColumns.contains(apart) ? Columns.ROW : apart));
    }
  }

  /** Returns the column that explains most of what is left, if that is a good part of it. */
  private @Nullable Factor bestNext(List<Factor> chosen, double left) {
    Factor best = null;
    double least = 0.8 * left;
    for (Factor factor : factors) {
      if (left > 0.005 && factor.values.size() > 1 && !chosen.contains(factor)) {
        double share = unexplained(Stream.concat(chosen.stream(), Stream.of(factor)).toList());
        if (share < least) {
          best = factor;
          least = share;
        }
      }
    }
    return best;
  }

  /** Returns the share of the variance that is left within the groups of some columns. */
  private double unexplained(List<Factor> by) {
    Map<Long, double[]> sums = new HashMap<>();
    Set<Integer> jobs = new HashSet<>();
    double total = 0;
    for (Deviation deviation : deviations) {
      long key = deviation.job();
      for (Factor factor : by) {
        key = key * 0x9E3779B97F4A7C15L + factor.code(deviation.run());
      }
      double[] sum = sums.computeIfAbsent(key, k -> new double[2]);
      sum[0] += deviation.value();
      sum[1]++;
      jobs.add(deviation.job());
      total += deviation.value() * deviation.value();
    }
    double rest = total - sums.values().stream().mapToDouble(sum -> sum[0] * sum[0] / sum[1]).sum();
    double freedom = deviations.size() - groups;
    double freedomLeft = freedom - (sums.size() - jobs.size());
    return freedomLeft < Math.max(1, freedom / 5) || total == 0
        ? 1
        : (rest / freedomLeft) / (total / freedom);
  }

  private String remedy(List<Factor> chosen) {
    List<Integer> reasons = chosen.stream().map(factor -> factor.column).sorted().toList();
    if (reasons.contains(PART)) {
      return "the header is repeated between them; give "
          + table.partOption(1)
          + " to read the first table, "
          + table.partOption(2)
          + " for the second, and so on";
    }
    Columns columns = table.columns();
    List<Integer> names =
        Stream.concat(nameColumns.stream().filter(c -> c != Columns.FILE), reasons.stream())
            .toList();
    return (reasons.size() == 1 ? "they differ by the column " : "they differ by the columns ")
        + columns.list(reasons)
        + "; give "
        + columns.all(Purpose.JOB, names)
        + " to make them different jobs, or "
        + columns.all(Purpose.IGNORE, reasons)
        + " if they are one";
  }
}
