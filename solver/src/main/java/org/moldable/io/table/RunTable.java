package org.moldable.io.table;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.moldable.io.input.InputText;
import org.moldable.io.input.Numbers;
import org.moldable.io.input.TableChoices.Purpose;
import org.moldable.io.input.Unit;
import org.moldable.model.Instance;
import org.moldable.text.Words;

/** Turns the rows of a table into runs, and the runs into jobs. A layout says which rows count. */
public final class RunTable {
  private final Table table;
  private final InputText source;
  private final List<Integer> nameColumns;
  private final TimeCells cells;
  private final RepeatCheck repeats;
  private Runs runs;

  /** What tells each run from the others, end to end, where a name may be that of several jobs. */
  private StringBuilder labels = new StringBuilder();

  private IntStream.Builder labelEnds = IntStream.builder().add(0);

  RunTable(Table table, List<Integer> nameColumns, TimeCells cells, List<Integer> others) {
    this.table = table;
    this.source = table.source();
    this.nameColumns = nameColumns;
    this.cells = cells;
    runs = new Runs(source, table.settings(), table.note());
    repeats = new RepeatCheck(table, nameColumns, others, runs);
  }

  /**
   * Starts on the table of a tool. Its times come out in seconds.
   *
   * @param name the column of names, unless the user gave others
   * @param time the column of times
   * @param unit the unit in which the tool writes plain numbers
   * @param others the columns that may explain why the runs of one name differ
   */
  public static RunTable of(Table table, int name, int time, Unit unit, List<Integer> others) {
    List<Integer> names = names(table, name);
    return new RunTable(
        table,
        names,
        TimeCells.ofTool(table, time, unit),
        others.stream().filter(c -> !names.contains(c)).toList());
  }

  /** As {@link #of}, for a tool that states units itself: in a column, or else in the heading. */
  public static RunTable inSeconds(Table table, int name, int time, OptionalInt unit) {
    return new RunTable(
        table, names(table, name), TimeCells.inSeconds(table, time, unit), List.of());
  }

  private static List<Integer> names(Table table, int own) {
    List<Integer> named = table.columns().named(Purpose.JOB);
    return named.isEmpty() ? List.of(own) : named;
  }

  /** Refuses names that a person may have typed for one job, such as Sort and sort. */
  void checkLookAlikes() {
    if (table.columns().written(Purpose.JOB).isEmpty() && nameColumns.get(0) >= 0) {
      runs.checkLookAlikes(table.columns().all(Purpose.JOB, nameColumns));
    }
  }

  /** Returns the name of the latest row. */
  public String name(Row row) {
    return NameColumn.name(table, row, nameColumns);
  }

  public String describeNames() {
    return NameColumn.describe(table, nameColumns);
  }

  /** Reads the machine count of a row's job. */
  public int count(Row row, String name, String text) {
    int count = Counts.of(text);
    if (count == 0) {
      throw source.jobError(
          row.line(), name, "has no machine count: " + Numbers.noMachineCount(text));
    }
    return count;
  }

  /** Tells whether a job has a run on some number of machines. */
  public boolean has(String name, int count) {
    return runs.has(name, count);
  }

  /** Adds a row as a run. */
  public void add(Row row, String name, int count) {
    add(row, name, count, cells.time(row, 0, name));
  }

  /**
   * As above, for a log in which different jobs may have one name. If the times show that, each run
   * of the name is a job, told by its label. All rows of a table have a label, or none.
   */
  public void add(Row row, String name, int count, String label) {
    add(row, name, count);
    if (runs.size() > 0) {
      labelEnds.add(labels.append(label).length());
    } else if (!labels.isEmpty()) {
      // The heap is full, and jobs are only counted.
      labels = new StringBuilder();
      labelEnds = IntStream.builder();
    }
  }

  void add(Row row, String name, int count, double time) {
    if (name.isEmpty()) {
      throw source.error(
          row.line(),
          "the row has no job name; to make each row a job, give " + Purpose.JOB.option("row"));
    }
    if (Double.isNaN(time)) {
      throw source.jobError(
          row.line(), name, "has a missing time, on " + Words.count(count, "machine"));
    }
    if (runs.add(name, row.line(), count, time)) {
      repeats.add(row, count);
    } else {
      repeats.release();
    }
  }

  /** Makes the jobs, and returns how their times go with the machines. */
  public Trend finish() {
    if (runs.size() == 0 && table.note().skipped().isPresent()) {
      runs.requireAll();
      throw table.noRuns();
    }
    Trend trend = runs.finish(repeats);
    repeats.refuseExplained();
    BitSet apart = labels.isEmpty() ? new BitSet() : repeats.disagreeing();
    repeats.noteWide(apart);
    if (!apart.isEmpty()) {
      table
          .note()
          .add(
              "the runs of "
                  + Words.count(apart.cardinality(), "name")
                  + ", such as "
                  + Words.quote(runs.name(apart.nextSetBit(0)))
                  + ", differ too widely to be repeats, and are a job each: for their median, give "
                  + table.columns().all(Purpose.JOB, nameColumns));
      int[] ends = labelEnds.build().toArray();
      runs = runs.apart(apart, run -> labels.substring(ends[run], ends[run + 1]));
      trend = runs.finish((job, ids, counts, times, size) -> {});
    }
    cells.addNotes();
    return trend;
  }

  /** Returns the instance after {@link #finish}, and notes the layout that it was read from. */
  public Instance instance(String layout) {
    return runs.instance(layout + ", times from " + table.columns().list(cells.columns()));
  }
}
