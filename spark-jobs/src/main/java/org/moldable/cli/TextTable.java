package org.moldable.cli;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntPredicate;
import org.moldable.text.Words;

/** Prints rows in aligned columns. The first rows set the widths, so any number of rows will do. */
final class TextTable {
  private static final int ROWS_FOR_WIDTHS = 1000;

  private TextTable() {}

  static void print(
      PrintStream out, List<String> header, IntPredicate numeric, Iterator<List<String>> rows) {
    List<List<String>> first = new ArrayList<>(List.of(header));
    while (first.size() <= ROWS_FOR_WIDTHS && rows.hasNext()) {
      first.add(rows.next());
    }
    int[] widths = new int[header.size()];
    List<String> rules = new ArrayList<>();
    for (int column = 0; column < widths.length; column++) {
      for (List<String> row : first) {
        widths[column] = Math.max(widths[column], Words.printable(row.get(column)).length());
      }
      rules.add("-".repeat(widths[column]));
    }
    first.add(1, rules);
    first.forEach(row -> out.println(line(row, widths, numeric)));
    rows.forEachRemaining(row -> out.println(line(row, widths, numeric)));
  }

  private static String line(List<String> row, int[] widths, IntPredicate numeric) {
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < widths.length; column++) {
      String cell = Words.printable(row.get(column));
      String padding = " ".repeat(Math.max(0, widths[column] - cell.length()));
      cells.add(numeric.test(column) ? padding + cell : cell + padding);
    }
    return String.join("  ", cells).stripTrailing();
  }
}
