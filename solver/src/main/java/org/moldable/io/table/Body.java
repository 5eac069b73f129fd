package org.moldable.io.table;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.moldable.io.input.InputText;
import org.moldable.io.table.Table.Place;

/**
 * The rows of data below a header. Passes over empty rows, remarks, rules, fences, the header's
 * repeats, a table of rates below, and the text after the last row.
 */
final class Body implements Rows {
  private static final int LONGEST_FOOTER = 1000;

  /** What a database prints after a table, and a shell's prompt. */
  private static final Pattern SIGN_OFF = Pattern.compile("\\(\\d+ rows?\\)|(?:\\S*@.*)?\\$");

  /** A line of another command's output, such as {@code Cores per node: 16}. */
  private static final Pattern LABELLED_VALUE = Pattern.compile("[^:]+: .+");

  private final InputText source;
  private final Place place;
  private final TableNote note;

  private final Deque<Row> held = new ArrayDeque<>();

  /** The lines on which the header is repeated. */
  private final List<Long> repeats = new ArrayList<>();

  /** The column in which the rows have started so far, or -1 if they differ or have had a gap. */
  private int margin;

  private long taken;
  private boolean afterGap;
  private boolean afterTitle;
  private boolean titledParts;
  private boolean inRates;
  private boolean ended;

  Body(InputText source, Place place, TableNote note) {
    this.source = source;
    this.place = place;
    this.note = note;
  }

  boolean hasEnded() {
    return ended;
  }

  /** Tells whether a repeat of the header has stood below a title. */
  boolean hasTitledParts() {
    return titledParts;
  }

  /**
   * Tells a row after a gap that heads another table: it has the header's first cell before words
   * or rising counts, another heading of names before rising counts, or the header's other cells.
   */
  static boolean isOtherHeader(Row row, Row header) {
    if (row.filled() < 2) {
      return false;
    }
    // On a sheet, the tables need not start in the first column.
    int corner = 0;
    while (row.cell(corner).isEmpty() && header.cell(corner).isEmpty()) {
      corner++;
    }
    List<String> rest = row.cells().stream().skip(corner + 1L).toList();
    if (!row.cell(corner).equals(header.cell(corner))) {
      if (rest.equals(header.cells().stream().skip(corner + 1L).toList())) {
        // One number alone may as well be a job's time.
        return rest.size() > 1 || !row.hasNumber();
      }
      // In a long table, test,1,100 is a run.
      if (!row.hasNumber()
          || Heading.of(row.cell(corner)).role() != Heading.Role.NAME
          || new Header(header.cells()).countColumns().isEmpty()) {
        return false;
      }
    }
    int[] counts = rest.stream().filter(cell -> !cell.isEmpty()).mapToInt(Counts::of).toArray();
    return !row.hasNumber()
        || (counts.length > 1
            && IntStream.range(1, counts.length)
                .allMatch(i -> 0 < counts[i - 1] && counts[i - 1] < counts[i]));
  }

  /** Returns how many repeats of the header precede a row. */
  int part(Row row) {
    int found = Collections.binarySearch(repeats, row.line());
    return found < 0 ? -1 - found : found;
  }

  @Override
  public @Nullable Row next() throws IOException {
    while (held.isEmpty()
        || ((afterTitle || isText(held.getLast())) && held.size() < LONGEST_FOOTER)) {
      Row row = ended ? null : place.rows().next();
      if (row == null && afterTitle && !held.isEmpty() && !isText(held.getLast())) {
        // No table follows, so the word is a job without times.
        afterTitle = false;
        break;
      }
      if (row == null) {
        held.forEach(text -> note.skip(text.line(), "of text after the table"));
        held.clear();
        ended = true;
        return null;
      }
      take(row);
    }
    afterGap = false;
    return held.removeFirst();
  }

  private void take(Row row) {
    if (row.filled() == 0) {
      afterGap = true;
    } else if (row.cells().equals(place.header().cells())) {
      startPart(row);
      inRates = false;
    } else if (isRemark(row)) {
      afterGap |= row.cell(0).startsWith("```");
    } else if ((afterGap || afterTitle) && isOtherHeader(row, place.header())) {
      startPart(row);
      inRates = Candidate.holdsRates("", row.cells());
      if (!inRates && !ended) {
        throw source.error(
            row.line(),
            "another table starts here, with other headings; give "
                + place.option(1)
                + " to read the first, or "
                + place.option(repeats.size() + 1)
                + " for this one");
      }
    } else if (afterGap && isIndented(row)) {
      ended = place.alone();
      if (!ended) {
        throw source.error(
            row.line(),
            "another table or a calculation starts here, in other columns; give "
                + place.option(repeats.size() + 1)
                + " to read the table above");
      }
    } else {
      source.foundData();
      if (row.hasNumber()) {
        margin = taken++ == 0 || (!afterGap && margin == row.indent()) ? row.indent() : -1;
      }
      afterTitle = afterGap && row.filled() == 1 && !row.hasNumber();
      if (inRates) {
        note.skip(row.line(), "of a table of rates");
      } else {
        held.add(row);
      }
    }
  }

  /** Tells numbers that leave out the first column of a solid block of rows, and no mere time. */
  private boolean isIndented(Row row) {
    return taken > 1
        && margin >= 0
        && row.indent() > margin
        && row.hasNumber()
        && Heading.of(place.header().cell(margin)).role() != Heading.Role.COUNT
        && !Totals.isSummaryWord(row.cell(row.indent()));
  }

  private void startPart(Row header) {
    taken = 0;
    repeats.add(header.line());
    if (afterTitle && !held.isEmpty()) {
      note.skip(held.removeLast().line(), "of titles");
    }
    titledParts |= afterTitle;
    afterTitle = false;
    ended = place.alone();
  }

  private static boolean isRemark(Row row) {
    String first = row.cell(row.cell(0).isEmpty() && row.cell(1).startsWith("--") ? 1 : 0);
    boolean marked =
        (first.startsWith("#") && !TimeCells.startsAsNumber(first.substring(1)))
            || first.startsWith("```")
            || first.startsWith("---")
            || first.startsWith("===")
            || first.startsWith(":--");
    return marked && row.cells().stream().noneMatch(cell -> cell.matches("[-+.]?\\d.*"));
  }

  /** Tells a sentence from a job whose times are missing. */
  private boolean isText(Row row) {
    boolean figures = row.hasNumber();
    if (row.cells().size() == 1 && !figures && LABELLED_VALUE.matcher(row.cell(0)).matches()) {
      return true;
    }
    if (!afterGap && (figures || row.filled() > 1)) {
      return false;
    }
    String text = String.join(" ", row.cells()).strip();
    long words = 1 + text.chars().filter(c -> c == ' ').count();
    if (figures) {
      return text.endsWith(".")
          && words > 4
          && (row.cells().size() != place.header().cells().size() || words > 2L * row.filled());
    }
    return words > (afterGap ? 1 : 3)
        || (afterGap && held.size() > 1)
        || SIGN_OFF.matcher(text).matches();
  }
}
