package org.moldable.io;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moldable.io.input.LogSpeedup;
import org.moldable.io.input.Numbers;
import org.moldable.io.input.ReadSettings;
import org.moldable.io.input.TableChoices;
import org.moldable.io.input.TableChoices.Purpose;
import org.moldable.io.input.Unit;
import org.moldable.model.Instance;
import org.moldable.text.Words;

/** What a user knows about an instance file that the file does not say. Immutable. */
public final class ReadOptions implements Serializable {
  private static final long serialVersionUID = 1L;

  // Each field is set only on a fresh copy.
  private int machines;
  private int fallbackMachines;
  private boolean strict;
  private String speedup = LogSpeedup.DEFAULT;
  private @Nullable Character decimalMark;
  private @Nullable String encoding;
  private TableChoices table = TableChoices.NONE;

  private ReadOptions() {}

  /** Returns the options that take everything from the file. */
  public static ReadOptions defaults() {
    return new ReadOptions();
  }

  /**
   * Returns these options with the number of machines, whatever the file says.
   *
   * @throws IllegalArgumentException unless it is from 1 to {@link Instance#MAX_MACHINES}
   */
  public ReadOptions withMachines(int machines) {
    ReadOptions copy = copy();
    copy.machines = checkMachines(machines);
    return copy;
  }

  /** As {@link #withMachines}, but only for a file that states no number, such as a table. */
  public ReadOptions withFallbackMachines(int machines) {
    ReadOptions copy = copy();
    copy.fallbackMachines = checkMachines(machines);
    return copy;
  }

  /** Returns these options, refusing or accepting jobs that break the papers' assumptions. */
  public ReadOptions withStrict(boolean strict) {
    ReadOptions copy = copy();
    copy.strict = strict;
    return copy;
  }

  /**
   * Returns these options with the model that makes the jobs of a workload log moldable.
   *
   * @param model a model's name and any of its parameters, such as {@code downey} or {@code
   *     amdahl:serial=0.1}
   * @throws IllegalArgumentException if a name is unknown or a value is out of range
   */
  public ReadOptions withSpeedup(String model) {
    ReadOptions copy = copy();
    copy.speedup = LogSpeedup.parse(model).toString();
    return copy;
  }

  /**
   * Returns these options with the decimal mark of a table's times.
   *
   * @throws IllegalArgumentException unless it is a point or a comma
   */
  public ReadOptions withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new IllegalArgumentException(
          "the decimal mark is a point or a comma, not " + Words.quote(String.valueOf(mark)));
    }
    ReadOptions copy = copy();
    copy.decimalMark = mark;
    return copy;
  }

  /** Returns these options with the encoding of a file that has no byte-order mark. */
  public ReadOptions withEncoding(Charset encoding) {
    ReadOptions copy = copy();
    copy.encoding = encoding.name();
    return copy;
  }

  /**
   * Returns these options with the columns that together name a job. A column is given by its
   * heading, or by its position from 1, as in {@code #3}. Unless there are such headings, {@code
   * row} makes each row a job, and {@code file} makes all rows one.
   */
  public ReadOptions withJobColumns(List<String> columns) {
    return with(table.withColumns(Purpose.JOB, columns));
  }

  /** Returns these options with the column of machine counts. */
  public ReadOptions withMachinesColumn(String column) {
    return with(table.withColumns(Purpose.MACHINES, List.of(column)));
  }

  /** Returns these options with the column of times, or with one for each of several programs. */
  public ReadOptions withTimeColumns(List<String> columns) {
    return with(table.withColumns(Purpose.TIME, columns));
  }

  /** Returns these options with columns from which nothing is to be concluded. */
  public ReadOptions withIgnoredColumns(List<String> columns) {
    return with(table.withColumns(Purpose.IGNORE, columns));
  }

  /**
   * Returns these options with the states, such as {@code 0} or {@code TIMEOUT}, of the only runs
   * that count. With none, the file's own words tell which runs completed.
   */
  public ReadOptions withCompletedStates(List<String> states) {
    return with(table.withCompleted(states));
  }

  /**
   * Returns these options with the unit of a table's times, as if their headings stated it.
   *
   * @param unit such as {@code ms}, {@code s}, {@code min} or {@code h}
   * @throws IllegalArgumentException if it is no unit of time
   */
  public ReadOptions withTimeUnit(String unit) {
    return with(table.withUnit(Unit.parse(unit)));
  }

  /**
   * Returns these options with the sheet of a workbook, by its name or its position from 1, or with
   * the position of a table in a text that has several.
   */
  public ReadOptions withSheet(String sheet) {
    return with(table.withSheet(sheet));
  }

  private ReadOptions with(TableChoices choices) {
    ReadOptions copy = copy();
    copy.table = choices;
    return copy;
  }

  ReadSettings settings() {
    return new ReadSettings(
        machines,
        fallbackMachines,
        strict,
        speedup,
        Optional.ofNullable(decimalMark),
        Optional.ofNullable(encoding).map(Charset::forName),
        table);
  }

  private ReadOptions copy() {
    ReadOptions copy = new ReadOptions();
    copy.machines = machines;
    copy.fallbackMachines = fallbackMachines;
    copy.strict = strict;
    copy.speedup = speedup;
    copy.decimalMark = decimalMark;
    copy.encoding = encoding;
    copy.table = table;
    return copy;
  }

  private static int checkMachines(int machines) {
    if (!Numbers.isMachineCount(machines)) {
      throw new IllegalArgumentException(Numbers.noMachineCount(Integer.toString(machines)));
    }
    return machines;
  }
}
