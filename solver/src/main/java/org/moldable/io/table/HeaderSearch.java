package org.moldable.io.table;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.moldable.io.input.TableChoices;
import org.moldable.io.input.TableChoices.Purpose;
import org.moldable.io.table.Heading.Role;

/** Finds the row that is a table's header, among titles and remarks. */
final class HeaderSearch {
  /** How many rows of titles and remarks may precede the header. */
  static final int PREAMBLE = 200;

  /** The command that printed a table may stand above it, and has the words of a header. */
  private static final Pattern COMMAND = Pattern.compile("(?:(?:\\S*@.{0,200})?\\$|sacct)(?: .*)?");

  /** Titles and data hold numbers too, so a sure header outweighs an earlier possible one. */
  enum Likeness {
    NONE,
    /** Words above as many cells, which serves only to list the columns. */
    WORDS,
    /** Some of the columns that a table needs. */
    PARTIAL,
    POSSIBLE,
    SURE,
    /** Has every heading that the user named. */
    NAMED,
    NAMED_AND_SURE
  }

  /** A header: its line, and how much it is like one. */
  record Found(long line, Likeness likeness) {
    static final Found NOTHING = new Found(Long.MAX_VALUE, Likeness.NONE);

    boolean beats(Found other) {
      return likeness == other.likeness ? line < other.line : isAtLeast(other.likeness);
    }

    boolean isAtLeast(Likeness least) {
      return likeness.compareTo(least) >= 0;
    }
  }

  private final List<Layout> tools;
  private final TableChoices choices;
  private final List<String> named;

  HeaderSearch(List<Layout> tools, TableChoices choices) {
    this.tools = tools;
    this.choices = choices;
    named =
        choices.named().values().stream()
            .flatMap(List::stream)
            .filter(Columns::needsHeading)
            .map(Header::key)
            .toList();
  }

  /** Returns the best header among the first rows, if it beats a rival, and otherwise that one. */
  Found find(Rows rows, Found rival) throws IOException {
    Likeness most = named.isEmpty() ? Likeness.SURE : Likeness.NAMED_AND_SURE;
    Found best = rival;
    int wordsAbove = 0;
    Row row = rows.next();
    for (int seen = 0; row != null && seen < PREAMBLE; seen++) {
      if (best.likeness() == most && row.line() >= best.line()) {
        break;
      }
      Row next = rows.next();
      for (; next != null && next.filled() == 0 && seen < PREAMBLE; next = rows.next()) {
        seen++;
      }
      Likeness likeness = likeness(row, next == null ? new Row(0, List.of()) : next);
      if (likeness == Likeness.POSSIBLE && row.filled() == wordsAbove && row.hasNumber()) {
        // Below a word for each of them, a few rising numbers are data.
        likeness = Likeness.NONE;
      } else if (likeness == Likeness.WORDS || likeness == Likeness.PARTIAL) {
        wordsAbove = row.filled();
      } else if (row.filled() != wordsAbove) {
        wordsAbove = 0;
      }
      Found found = new Found(row.line(), likeness);
      best = found.likeness() != Likeness.NONE && found.beats(best) ? found : best;
      row = next;
    }
    return best;
  }

  /** Rates a row that is known to be a header, such as the first of a Markdown table. */
  Likeness likenessOfKnown(Row row, Row next) {
    Likeness likeness = likeness(row, next);
    if (likeness.compareTo(Likeness.POSSIBLE) < 0
        && new Header(row.cells()).countColumns().size() > 1) {
      return Likeness.POSSIBLE;
    }
    return likeness == Likeness.NONE ? Likeness.WORDS : likeness;
  }

  private Likeness likeness(Row row, Row next) {
    if (row.cells().size() < 2 || COMMAND.matcher(row.cell(0)).matches()) {
      return Likeness.NONE;
    }
    Header header = new Header(row.cells());
    Likeness own = likeness(header, row, next);
    if (named.isEmpty() || !row.cells().stream().map(Header::key).toList().containsAll(named)) {
      return own;
    }
    boolean complete =
        (header.has(Role.MACHINES) || isNamed(Purpose.MACHINES))
            && (header.has(Role.TIME) || isNamed(Purpose.TIME));
    return complete || own.compareTo(Likeness.POSSIBLE) >= 0
        ? Likeness.NAMED_AND_SURE
        : Likeness.NAMED;
  }

  private boolean isNamed(Purpose purpose) {
    return !choices.columns(purpose).isEmpty();
  }

  private Likeness likeness(Header header, Row row, Row next) {
    if ((header.has(Role.MACHINES) && header.namesTime())
        || tools.stream().anyMatch(tool -> tool.matches(header))) {
      // A command that lists the fields may stand above its output.
      return next.cells().size() == 1 && !next.cell(0).startsWith("#")
          ? Likeness.POSSIBLE
          : Likeness.SURE;
    }
    Likeness wide = asWide(header, row.filled());
    if (wide != Likeness.NONE) {
      return wide;
    }
    if (headsCounts(header, row, next)) {
      return Likeness.POSSIBLE;
    }
    if (header.has(Role.NAME) && (header.has(Role.MACHINES) || header.has(Role.TIME))) {
      return Likeness.PARTIAL;
    }
    boolean words =
        row.filled() > 1 && !row.hasNumber() && next.cells().size() == row.cells().size();
    return words ? Likeness.WORDS : Likeness.NONE;
  }

  /** Tells a heading for machines with a count below it. */
  private static boolean headsCounts(Header header, Row row, Row next) {
    return row.filled() > 1
        && (!header.best(Role.MACHINES, c -> Counts.of(next.cell(c)) > 0).isEmpty()
            || (!row.hasNumber()
                && Counts.isWorded(next.cell(0))
                && !Counts.isWorded(next.cell(1))))
        && (fitsBelow(row, next) || (!row.hasNumber() && !next.numbers().isEmpty()));
  }

  /**
   * A text's rows have no more cells than its header. A sheet may have calculations beside them.
   */
  private static boolean fitsBelow(Row row, Row next) {
    return (next.cells().size() <= row.cells().size() || next.filled() <= row.filled())
        && IntStream.range(1, next.cells().size())
            .allMatch(c -> next.cell(c).isEmpty() || !row.cell(c).isEmpty());
  }

  private static Likeness asWide(Header header, int filled) {
    List<Integer> columns = header.countColumns();
    int[] counts = columns.stream().mapToInt(c -> header.get(c).count()).toArray();
    if (counts.length < 2) {
      return header.has(Role.NAME) && counts.length == 1 ? Likeness.POSSIBLE : Likeness.NONE;
    }
    // The counts start anew in a second table at the side.
    boolean rising =
        IntStream.range(1, counts.length)
            .allMatch(
                i ->
                    counts[i - 1] < counts[i]
                        || (i > 1
                            && counts[i] == counts[0]
                            && columns.get(i) > columns.get(i - 1) + 1));
    boolean labelled = columns.stream().allMatch(c -> header.get(c).rank() != Heading.PLAIN);
    boolean emptyCorner = columns.get(0) > 0 && filled == counts.length;
    if (labelled || (rising && (emptyCorner || header.has(Role.NAME)))) {
      return Likeness.SURE;
    }
    // Without a telling word, only the numbers set a header apart from a first row of data.
    boolean typical =
        IntStream.of(counts).allMatch(k -> Integer.bitCount(k) == 1)
            || counts[counts.length - 1] == counts.length
            || (counts[0] <= 2 && filled > counts.length);
    return header.has(Role.NAME) || (rising && typical) ? Likeness.POSSIBLE : Likeness.NONE;
  }
}
