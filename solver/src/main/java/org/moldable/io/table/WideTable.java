package org.moldable.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.moldable.io.InputException;
import org.moldable.io.input.InputText;
import org.moldable.io.input.JobList;
import org.moldable.io.input.Numbers;
import org.moldable.io.input.TableChoices.Purpose;
import org.moldable.io.table.Heading.Role;
import org.moldable.model.Instance;
import org.moldable.text.Words;

/** Reads a table with a row for each job and a column for each machine count. */
final class WideTable {
  private static final Pattern ONE_NUMBER = Pattern.compile("\\D*+(\\d{1,9})\\D*+");

  /** What a spreadsheet shows where it could not work out a count. */
  private static final Pattern LOST_NUMBER = Pattern.compile("(?i)#[a-z/0]+[!?]|#?n/a|nan|inf|=.+");

  private final Table table;
  private final InputText source;
  private final Header header;
  private final Columns columns;
  private final List<Integer> timeColumns;
  private final int[] headed;
  private final List<Integer> nameColumns;
  private final List<Integer> used = new ArrayList<>();
  private final JobList jobs;
  private final TimeCells cells;
  private final Totals totals;
  private final Outcomes outcomes;

  /** For a row with gaps, where a remark such as OOM explains those. */
  private final Outcomes withoutRemarks;

  /** Whether all rows are runs of one program. */
  private final boolean oneProgram;

  /** Whether names like {@code sort run 2} are runs of the program that they start with. */
  private final boolean numberedRuns;

  /** The runs of each program, where rows are repeats. */
  private final Map<String, Repeats> repeats = new LinkedHashMap<>();

  private long rowsRead;
  private boolean anyFailed;
  private final Trend trend = new Trend();
  private final double[] times;
  private final int[] counts;

  /** Whether the first row is called a time, so that the rows are measures of one program. */
  private boolean belowTime;

  private record Repeats(long line, IntStream.Builder counts, DoubleStream.Builder times) {}

  WideTable(Table table) {
    this.table = table;
    source = table.source();
    header = table.header();
    columns = table.columns();
    Set<Integer> found = new TreeSet<>(header.countColumns());
    found.removeAll(columns.named(Purpose.JOB));
    found.addAll(columns.named(Purpose.TIME));
    timeColumns = List.copyOf(found);
    if (timeColumns.isEmpty()) {
      throw columns.unclear("no column of times is left", Purpose.TIME.option() + " NAME");
    }
    headed = timeColumns.stream().mapToInt(this::count).toArray();
    used.addAll(timeColumns);
    List<Integer> named = columns.named(Purpose.JOB);
    boolean byFile = named.equals(List.of(Columns.FILE));
    nameColumns = named.isEmpty() || byFile ? findName() : named;
    used.addAll(nameColumns);
    table.others(used).forEach(this::checkUnused);
    checkAbove();
    cells = new TimeCells(table, timeColumns, used);
    cells.unitColumn().ifPresent(used::add);
    jobs = new JobList(source, table.settings());
    outcomes = new Outcomes(table, used);
    withoutRemarks =
        new Outcomes(
            table, header.columns(c -> used.contains(c) || Outcomes.namesRemarks(header.text(c))));
    used.addAll(outcomes.columns());
    List<Totals.Cell> sample = sampleCells();
    totals = new Totals(table, timeColumns.size(), sample);
    oneProgram =
        byFile
            || (named.isEmpty()
                && !nameColumns.isEmpty()
                && RepeatRows.areRepeats(table, nameColumns.get(0), table.others(used), sample));
    numberedRuns =
        !oneProgram
            && nameColumns.size() == 1
            && RepeatRows.repeatPrograms(table, nameColumns.get(0), sample);
    checkRepeatedCounts(sample);
    times = new double[headed.length];
    counts = new int[headed.length];
  }

  /** Returns the machine count in a heading, even one like {@code about 4}, or else 0. */
  static int countIn(Heading heading) {
    Matcher number = ONE_NUMBER.matcher(heading.text());
    return heading.count() == 0 && number.matches() ? Counts.of(number.group(1)) : heading.count();
  }

  private int count(int column) {
    return countIn(header.get(column));
  }

  /** Returns the sample's times. */
  private List<Totals.Cell> sampleCells() {
    List<Totals.Cell> found = new ArrayList<>();
    for (Row row : table.sample()) {
      String name = nameColumns.isEmpty() ? "" : NameColumn.name(table, row, nameColumns);
      boolean failed = failure(row).isPresent();
      for (int i = 0; i < headed.length && !Vocabulary.namesSpeedup(name); i++) {
        double time = failed ? Numbers.parse(row.cell(timeColumns.get(i))) : cells.read(row, i);
        if (time >= 0) {
          found.add(new Totals.Cell(row.line(), name, i, headed[i], time, failed));
        }
      }
    }
    return found;
  }

  /** Where cells say which runs failed, the row's other times count. */
  private Optional<String> failure(Row row) {
    Optional<String> failure = outcomes.failure(row);
    if (failure.isEmpty()) {
      return failure;
    }
    List<String> written = timeColumns.stream().map(row::cell).toList();
    if (written.stream().allMatch(TimeCells::startsAsNumber)
        || written.stream().noneMatch(TimeCells::startsAsNumber)) {
      return failure;
    }
    return written.stream().anyMatch(TimeCells::saysFailed)
        ? Optional.empty()
        : withoutRemarks.failure(row);
  }

  private List<Integer> findName() {
    List<Integer> byHeading = header.best(Role.NAME, c -> true);
    if (!byHeading.isEmpty()) {
      return byHeading.subList(0, 1);
    }
    int left = timeColumns.get(0);
    List<Integer> others = table.others(used);
    if (left > 0 && (others.isEmpty() || others.get(0) > left)) {
      // The corner of the table is empty.
      return header.text(left - 1).isEmpty() ? List.of(left - 1) : List.of();
    }
    return others.stream()
        .filter(c -> c < left ? !isUnclearCount(c) : NameColumn.looksLikeNames(table, c))
        .limit(1)
        .toList();
  }

  private void checkUnused(int column) {
    String text = header.text(column);
    String ignore = columns.option(Purpose.IGNORE, column);
    boolean lost =
        table.mostly(column, TimeCells::startsAsNumber) && LOST_NUMBER.matcher(text).matches();
    if (lost || !Double.isNaN(Numbers.parse(text.replace(',', '.')))) {
      throw columns.error(
          Numbers.noMachineCount(text)
              + (lost || header.has(Role.NAME) ? "" : "; " + TableFormat.WITHOUT_HEADER)
              + "; to leave the column out, give "
              + ignore);
    }
    if (isUnclearCount(column)) {
      throw columns.error(
          "the heading "
              + columns.quote(column)
              + " stands among the machine counts, but is not plainly one; give "
              + columns.option(Purpose.TIME, column)
              + " to read it as "
              + count(column)
              + ", or "
              + ignore);
    }
  }

  /** Tells a heading such as {@code about 1} or {@code 16+}, above times, in the row of counts. */
  private boolean isUnclearCount(int column) {
    Heading heading = header.get(column);
    int count = count(column);
    if (count == 0
        || heading.isAny(
            Topic.RATE, Topic.RUN, Topic.SPREAD, Topic.USAGE, Topic.SIZE, Topic.AVERAGE)
        || !table.mostly(column, TimeCells::startsAsNumber)) {
      return false;
    }
    int after = -1 - Collections.binarySearch(timeColumns, column);
    return after == 0
        ? column + 1 == timeColumns.get(0) && count < headed[0]
        : after < headed.length
            || (column - 1 == timeColumns.get(after - 1) && count > headed[after - 1]);
  }

  /** A count that heads two columns has repeats there, unless those are of a table at the side. */
  private void checkRepeatedCounts(List<Totals.Cell> sample) {
    int again = 1;
    while (again < headed.length && headed[again] > headed[again - 1]) {
      again++;
    }
    if (again == 1 || again == headed.length || headed[again] != headed[0]) {
      return;
    }
    boolean parted = timeColumns.get(again) > timeColumns.get(again - 1) + 1;
    if (parted || RepeatRows.differWithinRows(sample)) {
      throw columns.error(
          "the machine counts start anew in column "
              + (timeColumns.get(again) + 1)
              + ", so another table may stand at the side; to read only the first, give "
              + columns.all(Purpose.IGNORE, timeColumns.subList(again, headed.length)));
    }
  }

  /** The numbers of {@code time1,time2,time3} are those of repeats, unless the times fall. */
  private void checkNumberedTimes() {
    Heading first = header.get(timeColumns.get(0));
    if (first.rank() == Heading.LABELLED
        && first.words().stream().allMatch(Vocabulary::isOfTime)
        && headed.length > 2
        && IntStream.range(0, headed.length).allMatch(i -> headed[i] == i + 1)
        && columns.written(Purpose.TIME).isEmpty()
        && trend.isFlat()
        && !(first.words().equals(List.of("t")) && trend.mostlyFalls())) {
      throw columns.error(
          "the times hardly change from "
              + columns.quote(timeColumns.get(0))
              + " on, so the headings may number repeats; if they count machines, give "
              + columns.option(Purpose.TIME, timeColumns.get(0)));
    }
  }

  /** A header of nothing but numbers may be data, unless the times below it fall. */
  private void checkBareHeader() {
    if (nameColumns.isEmpty()
        && header.columns(c -> Double.isNaN(Numbers.parse(header.text(c)))).isEmpty()
        && !cells.areSurelyTimes()
        && trend.risesMoreOftenThanFalls()) {
      throw columns.error(
          "the line has only numbers, and those below it do not fall as times would; if it gives machine counts and they are times, give --time-unit s, or another unit; "
              + TableFormat.WITHOUT_HEADER);
    }
  }

  /** A full row of numbers above the header means that the header may be data itself. */
  private void checkAbove() {
    for (Row row : table.above()) {
      if (timeColumns.size() > 1
          && timeColumns.stream().allMatch(c -> !Double.isNaN(DecimalMark.count(row.cell(c))))) {
        throw source.error(
            row.line(),
            "the row has numbers, but stands above what looks like the header, on line "
                + columns.line()
                + "; "
                + TableFormat.WITHOUT_HEADER);
      }
    }
  }

  Instance read() throws IOException {
    BitSet accounted = table.accounted(used);
    Dittos dittos = new Dittos(table, nameColumns, (above, row) -> false);
    for (Row row = table.next(); row != null; row = table.next()) {
      table.checkShape(row, accounted);
      add(dittos.resolve(row));
    }
    dittos.addNote();
    if (rowsRead == 0 && anyFailed) {
      throw table.noRuns();
    }
    repeats.forEach(
        (name, runs) -> {
          int[] all = runs.counts().build().toArray();
          jobs.add(
              name, runs.line(), jobs.measured(all, runs.times().build().toArray(), all.length));
        });
    checkNumberedTimes();
    checkBareHeader();
    if (!cells.areSurelyTimes() && trend.showsRates(table.caption())) {
      throw columns.error(Trend.refusal("the numbers below " + columns.list(timeColumns)));
    }
    jobs.requireAll();
    cells.addNotes();
    jobs.takeMedians().ifPresent(table.note()::add);
    table.noteIgnored(used);
    table
        .note()
        .write(
            source,
            jobs.size(),
            "a wide table: "
                + NameColumn.describe(table, oneProgram ? List.of(Columns.FILE) : nameColumns)
                + ", machine counts from the headings "
                + columns.list(timeColumns));
    return jobs.finish(OptionalInt.empty(), Arrays.stream(headed).max().orElseThrow());
  }

  private void add(Row row) {
    Optional<String> failure = failure(row);
    if (failure.isPresent()) {
      table.note().skip(row.line(), failure.get());
      anyFailed = true;
      return;
    }
    String name =
        nameColumns.isEmpty()
            ? Integer.toString(jobs.size())
            : NameColumn.name(table, row, nameColumns);
    if (name.isEmpty() && !oneProgram) {
      throw source.error(
          row.line(),
          "the row has no job name; to number the jobs, give " + Purpose.JOB.option("row"));
    }
    if (jobs.addsUnread(name, row.line())) {
      return;
    }
    if (oneProgram && rowsRead > 0 && Totals.isStatistic(name)) {
      table.note().skip(row.line(), Totals.REASON);
      return;
    }
    if (isDerived(name, row)) {
      table.note().skip(row.line(), "of speed-ups or efficiencies");
      return;
    }
    if (belowTime && isOtherMeasure(name)) {
      table.note().skip(row.line(), "of other measures than the time");
      return;
    }
    belowTime |=
        rowsRead == 0
            && !header.has(Role.NAME)
            && RunColumns.namesTime(name)
            && Topic.of(name).contains(Topic.TIME);
    for (int i = 0; i < times.length; i++) {
      times[i] = cells.time(row, i, name);
    }
    if (totals.isSummary(name, row.line(), times)) {
      return;
    }
    int size = 0;
    for (int i = 0; i < times.length; i++) {
      if (!Double.isNaN(times[i])) {
        counts[size] = headed[i];
        times[size++] = times[i];
      }
    }
    if (size == 0) {
      throw noTime(row, name);
    }
    checkNew(row, name);
    trend.add(counts, times, size);
    rowsRead++;
    if (oneProgram || numberedRuns) {
      Repeats runs =
          repeats.computeIfAbsent(
              oneProgram ? source.stem() : RepeatRows.program(name),
              program -> new Repeats(row.line(), IntStream.builder(), DoubleStream.builder()));
      Arrays.stream(counts, 0, size).forEach(runs.counts());
      Arrays.stream(times, 0, size).forEach(runs.times());
    } else {
      jobs.add(name, row.line(), jobs.measured(counts, times, size));
    }
  }

  /** Tells a row of speed-ups below one of times: its name and its numbers must both fit. */
  private boolean isDerived(String name, Row row) {
    if (rowsRead == 0 || name.length() > 40 || !Vocabulary.namesSpeedup(name)) {
      return false;
    }
    String first = row.cell(timeColumns.get(0));
    double value = Numbers.parse(first.replaceAll("[x×% ]", "").replace(',', '.'));
    return !(value > 0) || value == 1 || value == 100 || value <= headed[0];
  }

  private static boolean isOtherMeasure(String name) {
    Heading heading = Heading.of(name);
    return heading.isAny(Topic.RATE, Topic.SPREAD)
        || (heading.isAny(Topic.USAGE) && !heading.isAny(Topic.TIME))
        || heading.words().stream()
            .anyMatch(word -> word.matches("ideal|expected|theoretical|predicted"));
  }

  private InputException noTime(Row row, String name) {
    for (int column : table.others(used)) {
      if (count(column) > 0 && TimeCells.startsAsNumber(row.cell(column))) {
        return columns.error(
            "job "
                + Words.quote(name)
                + " has a time only below "
                + columns.quote(column)
                + ", which is not plainly a machine count; give "
                + columns.option(Purpose.TIME, column)
                + " to read it as "
                + count(column));
      }
    }
    return source.jobError(row.line(), name, "has no time at all");
  }

  /** Says what would tell two rows of one name apart. */
  private void checkNew(Row row, String name) {
    int earlier = jobs.names().find(name);
    if (earlier < 0) {
      return;
    }
    long line = jobs.names().line(earlier);
    Row first =
        table.sample().stream().filter(other -> other.line() == line).findFirst().orElse(row);
    List<Integer> apart = new ArrayList<>(nameColumns);
    apart.add(
        table.others(used).stream()
            .filter(c -> !first.cell(c).equals(row.cell(c)))
            .findFirst()
            .orElse(Columns.ROW));
    throw source.jobError(
        row.line(),
        name,
        "stands twice (first on line "
            + line
            + "); "
            + (table.part(row) > table.part(first)
                ? "to read one of the file's tables, give "
                    + table.partOption(1)
                    + " or "
                    + table.partOption(table.part(row) + 1)
                : "if these are two jobs, give " + columns.all(Purpose.JOB, apart)));
  }
}
