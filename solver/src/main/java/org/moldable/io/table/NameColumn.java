package org.moldable.io.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.moldable.io.InputException;
import org.moldable.io.input.TableChoices.Purpose;
import org.moldable.io.table.Heading.Role;

/** Finds what names the jobs of a table with a row for each run. */
final class NameColumn {
  private static final Pattern MOMENT =
      Pattern.compile(
          "\\d{4}([-/.])\\d\\d?\\1\\d\\d?(?:[ T_].*)?|\\d\\d?([-/.])\\d\\d?\\2\\d\\d(?:\\d\\d)?(?:,? .*)?|1\\d{9}(?:\\d{3}|\\.\\d+)?|(?:\\p{L}{3} )?\\p{L}{3} +\\d\\d?,? \\d.*");
  private static final Pattern VERDICT =
      Pattern.compile(
          "(?i)true|false|yes|no|ok|pass(?:ed)?|fail(?:ed)?|done|completed|success|n/?a|-+");
  private static final Pattern FIGURE =
      Pattern.compile(
          "[-+~<>]?\\d[\\d.,:' ]*+(?:[eE][-+]?\\d+)?+ ?(?:[x×%]|[mnµu]?s|sec|min|h|\\S*/s)?");

  private final Table table;
  private final Columns columns;
  private final List<Integer> used;
  private final List<Run> runs;

  /** A row of the sample with its measurement. */
  record Run(Row row, int count, double time) {}

  NameColumn(Table table, List<Integer> used, List<Run> runs) {
    this.table = table;
    this.columns = table.columns();
    this.used = used;
    this.runs = runs;
  }

  static boolean isMoment(String cell) {
    return cell.length() < 60 && MOMENT.matcher(cell).matches();
  }

  /** Tells a column of words whose heading does not say that they are something else. */
  static boolean looksLikeNames(Table table, int column) {
    Heading heading = table.header().get(column);
    boolean other =
        heading.isAny(Topic.CONTEXT, Topic.MOMENT, Topic.ARRIVAL)
            || (column > 0 && heading.isAny(Topic.RATE, Topic.RUN, Topic.USAGE));
    boolean numbered =
        heading.isAny(Topic.RUN) && table.mostly(column, cell -> cell.matches("\\D{0,10}\\d+"));
    return heading.role() == Role.OTHER
        && !numbered
        && (!other || heading.isAny(Topic.SUBJECT))
        && table.mostly(column, NameColumn::isWord);
  }

  private static boolean isWord(String cell) {
    return !isMoment(cell) && !VERDICT.matcher(cell).matches() && !FIGURE.matcher(cell).matches();
  }

  /** Returns the name that some columns give the latest row. */
  static String name(Table table, Row row, List<Integer> columns) {
    if (columns.size() == 1) {
      return table.cell(row, columns.get(0));
    }
    return join(columns.stream().map(c -> table.cell(row, c)).toList());
  }

  /** Joins parts so that different ones give different names. */
  static String join(List<String> parts) {
    if (parts.size() == 1 || parts.stream().allMatch(String::isEmpty)) {
      return parts.get(0);
    }
    return parts.stream().map(part -> part.replace(" /", " //")).collect(Collectors.joining(" / "));
  }

  static String describe(Table table, List<Integer> names) {
    List<Integer> real = names.stream().filter(c -> c >= 0).toList();
    if (!real.isEmpty()) {
      return "names from " + table.columns().list(real);
    }
    return names.contains(Columns.FILE)
        ? "one program, named after the file"
        : "a job for each row";
  }

  /** Returns the column of names, or {@link Columns#ROW} or {@link Columns#FILE}. */
  int find() {
    List<Integer> byHeading = table.header().best(Role.NAME, c -> !used.contains(c));
    if (!byHeading.isEmpty()) {
      checkNumbering(byHeading.get(0));
      return byHeading.get(0);
    }
    List<Integer> others = new ArrayList<>(table.others(used));
    int left = Collections.min(used) - 1;
    if (left >= 0
        && table.header().text(left).isEmpty()
        && others.stream().allMatch(c -> c > left)) {
      others.add(0, left);
    }
    boolean dated = others.stream().anyMatch(this::isMoment);
    for (int column : others) {
      if (looksLikeNames(table, column)
          ? fitsTheTimes(column, dated)
          : column == others.get(0) && isNumberedName(column)) {
        if (isAny(column, Topic.RUN)) {
          checkNumbering(column);
        }
        return column;
      }
    }
    if (!dated && !others.isEmpty() && mayNumberJobs(others.get(0))) {
      throw namesOrNumbers(others.get(0), " if it names them, or else ", Columns.FILE);
    }
    boolean steady = !isScattered(Columns.FILE);
    boolean falls = trend().mostlyFalls();
    if (dated) {
      // A log has arrivals. A scan may have dates too, but its times form a curve.
      boolean queued = others.stream().anyMatch(c -> isAny(c, Topic.ARRIVAL));
      return steady && falls && !queued && neverRises() ? Columns.FILE : Columns.ROW;
    }
    // Where a label changes from row to row, only a curve shows that it names no jobs.
    boolean labelled = others.stream().anyMatch(this::isLabel);
    // Sizes that differ are refused later, by name.
    if ((steady && ((isSorted() && !labelled) || (falls && neverRises())))
        || others.stream().anyMatch(c -> table.header().get(c).namesSize() && distinct(c) > 1)) {
      return Columns.FILE;
    }
    List<Integer> varying = others.stream().filter(c -> recurs(c) && distinct(c) > 1).toList();
    throw columns.unclear(
        "no column names the jobs, and the times do not look like those of one program",
        (varying.isEmpty() ? "" : columns.either(Purpose.JOB, varying) + ", or ")
            + Purpose.JOB.option("row")
            + " if each row is a job, or "
            + Purpose.JOB.option("file")
            + " if all rows are runs of one");
  }

  /** Refuses a number for each row as the names, if without it the rows form falling curves. */
  private void checkNumbering(int column) {
    if (runs.size() < 3
        || Header.key(table.header().text(column)).matches("job.*|task.*")
        || !table.mostly(column, cell -> cell.matches("\\d+"))
        || distinct(column) < table.values(column).size()) {
      return;
    }
    int other =
        table.others(used).stream()
            .filter(c -> c != column && looksLikeNames(table, c))
            .findFirst()
            .orElse(Columns.FILE);
    Collection<List<Run>> jobs =
        runs.stream()
            .collect(Collectors.groupingBy(run -> other < 0 ? "" : run.row().cell(other)))
            .values();
    if (jobs.stream().allMatch(NameColumn::isScan)) {
      throw namesOrNumbers(column, " if each row is a job, or else ", other);
    }
  }

  /** Tells numbers under an unknown first heading, without which some runs would be repeats. */
  private boolean mayNumberJobs(int column) {
    Heading heading = table.header().get(column);
    return column < Collections.min(used)
        && heading.role() == Role.OTHER
        && !heading.words().isEmpty()
        && Topic.of(heading.text()).isEmpty()
        && table.mostly(column, cell -> cell.matches("\\d+"))
        && distinct(column) > 1
        && runs.size() > counts().size();
  }

  private boolean isLabel(int column) {
    return column < Collections.min(used)
        && table.header().get(column).role() == Role.OTHER
        && !isAny(column, Topic.RUN)
        && distinct(column) > 1;
  }

  private InputException namesOrNumbers(int column, String otherwise, int other) {
    return columns.unclear(
        columns.quote(column) + " may name the jobs, or only number the runs",
        columns.option(Purpose.JOB, column) + otherwise + columns.option(Purpose.JOB, other));
  }

  /** Tells runs on three or more rising counts, which all are faster than the first. */
  private static boolean isScan(List<Run> runs) {
    List<Run> firsts =
        IntStream.range(0, runs.size())
            .filter(i -> i == 0 || runs.get(i).count() != runs.get(i - 1).count())
            .mapToObj(runs::get)
            .toList();
    return firsts.size() > 2
        && IntStream.range(1, firsts.size())
            .allMatch(
                i ->
                    firsts.get(i - 1).count() < firsts.get(i).count()
                        && firsts.get(i).time() < firsts.get(0).time());
  }

  /** Words may also be the queue of a log, or a remark after each time of one program. */
  private boolean fitsTheTimes(int column, boolean dated) {
    if (isAny(column, Topic.SUBJECT)) {
      return true;
    }
    boolean remark =
        column > Collections.max(used) && runs.size() == counts().size() && trend().mostlyFalls();
    return !remark && !(dated && isScattered(column));
  }

  /** Tells whether no count takes far longer than the one before it. */
  private boolean neverRises() {
    double before = Double.POSITIVE_INFINITY;
    Map<Integer, Double> byCount =
        runs.stream()
            .collect(
                Collectors.groupingBy(
                    Run::count, TreeMap::new, Collectors.averagingDouble(Run::time)));
    for (double time : byCount.values()) {
      if (time > RepeatCheck.WIDE * before) {
        return false;
      }
      before = time;
    }
    return true;
  }

  private List<Integer> counts() {
    return runs.stream().map(Run::count).distinct().toList();
  }

  private boolean isAny(int column, Topic... topics) {
    return table.header().get(column).isAny(topics);
  }

  private boolean isMoment(int column) {
    return table.mostly(column, NameColumn::isMoment)
        ? !isAny(column, Topic.SIZE, Topic.USAGE, Topic.RATE)
        : isAny(column, Topic.MOMENT, Topic.ARRIVAL);
  }

  /** Sizes and sample numbers name jobs. Numbers of rows and of repeats do not. */
  private boolean isNumberedName(int column) {
    if (table.header().get(column).role() != Role.OTHER
        || isAny(
            column,
            Topic.RATE,
            Topic.TIME,
            Topic.MOMENT,
            Topic.ARRIVAL,
            Topic.CONTEXT,
            Topic.AVERAGE,
            Topic.SPREAD,
            Topic.PART)
        || isMoment(column)
        || !table.mostly(column, cell -> cell.matches("\\d+"))) {
      return false;
    }
    boolean leads = column < Collections.min(used);
    if (table.header().get(column).namesSize()
        || (isAny(column, Topic.SUBJECT) && !isAny(column, Topic.RUN))) {
      return leads || distinct(column) > 1;
    }
    if (!leads || isAny(column, Topic.USAGE) || (isScattered(column) && distinct(column) > 1)) {
      return false;
    }
    // Repeats are counted from about 1, so run 4711 is an id.
    boolean ofRuns =
        Header.key(table.header().text(column)).equals("run")
            && table.values(column).stream().allMatch(cell -> cell.length() > 1);
    boolean counting =
        (isAny(column, Topic.RUN) && !ofRuns) || table.values(column).get(0).matches("[01]");
    return !counting || (recurs(column) && distinct(column) > 1 && isScattered(Columns.FILE));
  }

  private long distinct(int column) {
    return table.values(column).stream().distinct().count();
  }

  private boolean recurs(int column) {
    return 3 * distinct(column) <= 2L * table.values(column).size();
  }

  /** Tells whether, with these names, many repeats would lie far from their median. */
  private boolean isScattered(int column) {
    Map<List<Object>, List<Double>> repeats = new HashMap<>();
    for (Run run : runs) {
      repeats
          .computeIfAbsent(
              List.of(column < 0 ? "" : run.row().cell(column), run.count(), table.part(run.row())),
              key -> new ArrayList<>())
          .add(run.time());
    }
    long all = 0;
    long far = 0;
    for (List<Double> times : repeats.values()) {
      Collections.sort(times);
      double median = times.get((times.size() - 1) / 2);
      all += times.size() - 1;
      far +=
          times.stream().filter(t -> Math.max(t / median, median / t) >= RepeatCheck.WIDE).count();
    }
    return 3 * far > all;
  }

  private Trend trend() {
    Trend trend = new Trend();
    trend.add(
        runs.stream().mapToInt(Run::count).toArray(),
        runs.stream().mapToDouble(Run::time).toArray(),
        runs.size());
    return trend;
  }

  /** Tells whether the counts first appear in rising order, as when someone scans them. */
  private boolean isSorted() {
    return counts().equals(counts().stream().sorted().toList());
  }
}
