package org.moldable.io.table;

import java.util.BitSet;
import java.util.List;

/**
 * The cells that start on a line, trimmed.
 *
 * @param line the line, from 1
 * @param cells the cells
 * @param numbers the cells that a workbook holds as numbers: their point marks decimals
 */
public record Row(long line, List<String> cells, BitSet numbers) {
  private static final BitSet ALL_TEXT = new BitSet();

  /** A row of text. */
  public Row(long line, List<String> cells) {
    this(line, cells, ALL_TEXT);
  }

  /** Returns a cell. A row may end early. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  int filled() {
    int filled = 0;
    for (String cell : cells) {
      filled += cell.isEmpty() ? 0 : 1;
    }
    return filled;
  }

  /** Returns the number of empty cells before the first that is filled. */
  int indent() {
    int indent = 0;
    while (indent < cells.size() && cells.get(indent).isEmpty()) {
      indent++;
    }
    return indent;
  }

  boolean hasNumber() {
    for (String cell : cells) {
      if (TimeCells.startsAsNumber(cell)) {
        return true;
      }
    }
    return false;
  }

  /** Removes padding, and what joined files, fixed-width exports and web pages leave behind. */
  public static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isBlank(cell.charAt(from))) {
      from++;
    }
    while (to > from && isBlank(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  private static boolean isBlank(char c) {
    return (c <= ' ' || c > 127)
        && (Character.isWhitespace(c)
            || Character.isSpaceChar(c)
            || "\0\32\uFEFF\u200B".indexOf(c) >= 0);
  }
}
