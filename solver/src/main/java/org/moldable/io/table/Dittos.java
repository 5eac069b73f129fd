package org.moldable.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.moldable.io.InputException;
import org.moldable.io.input.TableChoices.Purpose;
import org.moldable.text.Words;

/** Replaces the ditto marks in a table's columns of names by what stands above them. */
final class Dittos {
  private static final Pattern MARK = Pattern.compile("(?:[-–] ?)?(?:[\"“”„″〃»]|''|,,)(?: ?[-–])?");
  private static final Pattern WORD = Pattern.compile("(?i)ditt?o\\.?|idem|do\\.|same as above");
  private static final int LONGEST = 13;

  private final Table table;
  private final List<Integer> names;
  private final BiPredicate<Row, Row> continues;
  private final boolean chosen;
  private @Nullable Row above;
  private boolean any;

  /**
   * Starts above the first row.
   *
   * @param continues whether a row goes on with the job of the one above, as its numbers suggest
   */
  Dittos(Table table, List<Integer> names, BiPredicate<Row, Row> continues) {
    this.table = table;
    this.names = names.stream().filter(c -> c >= 0).toList();
    this.continues = continues;
    chosen = !table.columns().written(Purpose.JOB).isEmpty();
  }

  /** Takes the next row. */
  Row resolve(Row written) {
    Row row = written;
    Row before = above;
    for (int column : names) {
      if (before != null && isDitto(before, row, column)) {
        List<String> cells = new ArrayList<>(row.cells());
        cells.set(column, before.cell(column));
        row = new Row(row.line(), cells, row.numbers());
        any = true;
      }
    }
    above = row;
    return row;
  }

  private boolean isDitto(Row before, Row row, int column) {
    String cell = row.cell(column);
    if (!chosen && isSwallowedRow(cell)) {
      throw unclear(row, cell, "may be a row between two ditto marks, which count as quotes here");
    }
    if (cell.length() > LONGEST || !startsLikeDitto(cell) || cell.equals(before.cell(column))) {
      return false;
    }
    if (!WORD.matcher(cell).matches()) {
      return MARK.matcher(cell).matches();
    }
    if (continues.test(before, row)) {
      return true;
    }
    if (!chosen) {
      throw unclear(row, cell, "may stand for the name above it");
    }
    return false;
  }

  /** Spares most names the patterns. */
  private static boolean startsLikeDitto(String cell) {
    return !cell.isEmpty()
        && (!Character.isLetterOrDigit(cell.charAt(0)) || "dDiIsS".indexOf(cell.charAt(0)) >= 0);
  }

  private boolean isSwallowedRow(String cell) {
    char separator = table.separator();
    if (separator == '\t' ? cell.indexOf('\t') < 0 : cell.indexOf(separator) != 0) {
      return false;
    }
    return Pattern.compile(Pattern.quote("" + separator))
            .splitAsStream(cell)
            .filter(part -> TimeCells.startsAsNumber(part.strip()))
            .count()
        > 1;
  }

  private InputException unclear(Row row, String cell, String doubt) {
    return table
        .source()
        .error(
            row.line(),
            Words.quote(cell)
                + " "
                + doubt
                + "; if it is a job's name, give "
                + table.columns().all(Purpose.JOB, names));
  }

  void addNote() {
    if (any) {
      table.note().add("a ditto mark is read as the name above it");
    }
  }
}
