package org.moldable.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moldable.io.input.Numbers;
import org.moldable.io.input.TableChoices.Purpose;
import org.moldable.io.table.Heading.Role;
import org.moldable.io.table.NameColumn.Run;
import org.moldable.model.Instance;
import org.moldable.text.Words;

/** Reads a table of no known tool whose machine counts stand in a column. */
final class LongTable {
  private static final Pattern UNIT_AT_END = Pattern.compile("\\s*[(\\[][^()\\[\\]]*[)\\]]$");

  private static final Pattern BASELINE = Pattern.compile("(?i)serial|sequential|seq\\.?|baseline");

  private final Table table;
  private final Columns columns;
  private final int machines;
  private final List<Integer> timeColumns;

  /** What each column of times adds to a job's name. */
  private final List<String> programs;

  private final List<Integer> used = new ArrayList<>();
  private final Outcomes outcomes;
  private final TimeCells cells;
  private final List<Integer> nameColumns;

  /** The latest cell of each column of names, where that is written once above its rows. */
  private final Map<Integer, String> carried = new HashMap<>();

  LongTable(Table table) {
    this.table = table;
    columns = table.columns();
    RunColumns finder = new RunColumns(table);
    machines = finder.machines();
    timeColumns = finder.times(machines);
    boolean one = timeColumns.size() == 1 || timeColumns.stream().allMatch(finder::isRepeat);
    programs = one ? List.of() : timeColumns.stream().map(this::program).toList();
    used.add(machines);
    used.addAll(timeColumns);
    used.addAll(columns.named(Purpose.JOB));
    cells = new TimeCells(table, timeColumns, used);
    cells.unitColumn().ifPresent(used::add);
    outcomes = new Outcomes(table, used);
    used.addAll(outcomes.columns());
    nameColumns =
        columns.written(Purpose.JOB).isEmpty()
            ? List.of(new NameColumn(table, used, sampleRuns()).find())
            : columns.named(Purpose.JOB);
    used.addAll(nameColumns);
    nameColumns.stream().filter(this::isWrittenOnce).forEach(column -> carried.put(column, ""));
  }

  private String program(int column) {
    Heading heading = table.header().get(column);
    String name =
        heading.unit().isPresent()
            ? UNIT_AT_END.matcher(heading.text()).replaceFirst("")
            : heading.text();
    boolean distinct =
        !name.isEmpty()
            && table
                    .header()
                    .columns(
                        c ->
                            table.header().text(c).equals(name)
                                || table.header().text(c).equals(heading.text()))
                    .size()
                == 1;
    return distinct ? name : (name + " #" + (column + 1)).strip();
  }

  private List<Run> sampleRuns() {
    List<Run> runs = new ArrayList<>();
    for (Row row : table.sample()) {
      int count = Counts.of(row.cell(machines));
      double time = count > 0 && outcomes.failure(row).isEmpty() ? cells.read(row, 0) : 0;
      if (time > 0) {
        runs.add(new Run(row, count, time));
      }
    }
    return runs;
  }

  private Dittos dittos() {
    return new Dittos(
        table,
        nameColumns,
        (above, row) -> Counts.of(above.cell(machines)) < Counts.of(row.cell(machines)));
  }

  /** Returns the sample's times, if some row is named like a total or a repeat. */
  private List<Totals.Cell> sampleCells() {
    List<Totals.Cell> found = new ArrayList<>();
    if (nameColumns.get(0) < 0
        || table.values(nameColumns.get(0)).stream()
            .noneMatch(
                name -> Totals.isSummaryWord(name) || !RepeatRows.program(name).equals(name))) {
      return found;
    }
    Dittos dittos = dittos();
    for (Row row : table.sample()) {
      String name = name(dittos.resolve(row));
      int count = Counts.of(row.cell(machines));
      boolean failed = outcomes.failure(row).isPresent();
      for (int i = 0; count > 0 && i < timeColumns.size(); i++) {
        double time = failed ? Numbers.parse(row.cell(timeColumns.get(i))) : cells.read(row, i);
        if (time >= 0) {
          found.add(new Totals.Cell(row.line(), name, i, count, time, failed));
        }
      }
    }
    carried.replaceAll((column, above) -> "");
    return found;
  }

  /** Tells merged cells: some are empty, and no name stands in two rows that follow each other. */
  private boolean isWrittenOnce(int column) {
    if (column < 0) {
      return false;
    }
    List<String> names = table.sample().stream().map(row -> row.cell(column)).toList();
    List<String> written = table.values(column);
    return 2 * (names.size() - written.size()) >= written.size()
        && !written.isEmpty()
        && !names.get(0).isEmpty()
        && IntStream.range(1, written.size())
            .noneMatch(i -> written.get(i).equals(written.get(i - 1)));
  }

  Instance read() throws IOException {
    RunTable runs = new RunTable(table, nameColumns, cells, table.others(used));
    BitSet accounted = table.accounted(used);
    List<Totals.Cell> sample = sampleCells();
    Totals totals = new Totals(table, timeColumns.size(), sample);
    boolean numberedRuns = RepeatRows.repeatPrograms(table, nameColumns.get(0), sample);
    Dittos dittos = dittos();
    double[] times = new double[timeColumns.size()];
    for (Row written = table.next(); written != null; written = table.next()) {
      Row row = dittos.resolve(written);
      table.checkShape(row, accounted);
      Optional<String> reason = reasonToSkip(row);
      String name = name(row);
      if (reason.isPresent()) {
        table.note().skip(row.line(), reason.get());
      } else {
        for (int i = 0; i < times.length; i++) {
          times[i] = cells.time(row, i, programs.isEmpty() ? name : programs.get(i));
        }
        if (!totals.isSummary(name, row.line(), times)) {
          add(runs, row, numberedRuns ? RepeatRows.program(name) : name, times);
        }
      }
    }
    dittos.addNote();
    runs.checkLookAlikes();
    checkTrend(runs.finish());
    if (!carried.isEmpty()) {
      table.note().add("an empty name is read as the one above it");
    }
    table.noteIgnored(used);
    boolean byColumn = !programs.isEmpty() && nameColumns.equals(List.of(Columns.FILE));
    return runs.instance(
        (byColumn
                ? "a scaling table: a job for each column of times"
                : "a long table: " + runs.describeNames())
            + ", machines from "
            + columns.quote(machines));
  }

  private Optional<String> reasonToSkip(Row row) {
    String count = row.cell(machines);
    String time = row.cell(timeColumns.get(0));
    // Where rows name no job, leaving one out loses none.
    boolean nameless = nameColumns.get(0) < 0;
    if (timeColumns.size() == 1
        && (TimeCells.saysFailed(time)
            || (nameless && (time.isEmpty() || TimeCells.isPlaceholder(time))))) {
      return Optional.of("without a time");
    }
    if (nameless && Totals.isTotal(row)) {
      return Optional.of(Totals.REASON);
    }
    if (count.equals("0") && nameColumns.contains(Columns.ROW)) {
      return Optional.of("without machines");
    }
    if (!TimeCells.startsAsNumber(count)
        && (Totals.isSummaryWord(count) || BASELINE.matcher(count).matches())) {
      return Optional.of("with " + Words.quote(count) + " for a machine count");
    }
    return outcomes.failure(row);
  }

  private String name(Row row) {
    if (carried.isEmpty()) {
      return NameColumn.name(table, row, nameColumns);
    }
    carried.replaceAll((column, above) -> row.cell(column).isEmpty() ? above : row.cell(column));
    return NameColumn.join(
        nameColumns.stream().map(c -> carried.getOrDefault(c, table.cell(row, c))).toList());
  }

  private void add(RunTable runs, Row row, String name, double[] times) {
    int count = runs.count(row, name, row.cell(machines));
    for (int i = 0; i < times.length; i++) {
      if (times.length == 1 || !Double.isNaN(times[i])) {
        String job =
            programs.isEmpty()
                ? name
                : nameColumns.equals(List.of(Columns.FILE))
                    ? programs.get(i)
                    : name.isEmpty() ? name : NameColumn.join(List.of(name, programs.get(i)));
        runs.add(row, job, count, times[i]);
      }
    }
  }

  private void checkTrend(Trend trend) {
    Heading heading = table.header().get(machines);
    if (heading.rank() == Heading.HINTED
        && columns.written(Purpose.MACHINES).isEmpty()
        && (trend.risesSteeply()
            || (heading.text().length() == 1
                && nameColumns.contains(Columns.FILE)
                && trend.failsToFall()))) {
      throw columns.unclear(
          "the times do not fall with "
              + columns.quote(machines)
              + ", so that may be a size and no machine count, or they may be rates",
          columns.option(Purpose.MACHINES, machines) + " if it counts machines");
    }
    if (trend.failsToFall() || trend.isFlat()) {
      table.others(used).forEach(this::checkWeakScaling);
      if (nameColumns.contains(Columns.FILE)
          && columns.written(Purpose.JOB).isEmpty()
          && table.isCalledWeak()) {
        throw columns.error(
            "the times do not fall and the table is called weak scaling, so each row may have its own size; give "
                + columns.option(Purpose.JOB, Columns.ROW)
                + " if so, or else "
                + columns.option(Purpose.JOB, Columns.FILE));
      }
    }
    if (!cells.areSurelyTimes() && trend.showsRates(table.caption())) {
      throw columns.error(Trend.refusal("the numbers below " + columns.list(timeColumns)));
    }
  }

  /** Refuses a column that grows in step with the machines, beside times that do not fall. */
  private void checkWeakScaling(int column) {
    Heading heading = table.header().get(column);
    if (heading.role() == Role.MACHINES
        || heading.isAny(Topic.USAGE, Topic.RATE, Topic.TIME, Topic.CONTEXT, Topic.RUN)
        || nameColumns.contains(Columns.ROW)) {
      return;
    }
    Set<Integer> counts = new HashSet<>();
    Set<Double> shares = new HashSet<>();
    for (Row row : table.sample()) {
      int count = Counts.of(row.cell(machines));
      counts.add(count);
      shares.add(DecimalMark.count(row.cell(column)) / count);
    }
    if (counts.size() > 2 && shares.size() == 1 && shares.iterator().next() > 1) {
      throw columns.error(
          "the column "
              + columns.quote(column)
              + " grows with the machines and the times do not fall, as in weak scaling; give "
              + columns.all(
                  Purpose.JOB,
                  Stream.concat(nameColumns.stream().filter(c -> c >= 0), Stream.of(column))
                      .toList())
              + " to make each size a job, or "
              + columns.option(Purpose.IGNORE, column));
    }
  }
}
