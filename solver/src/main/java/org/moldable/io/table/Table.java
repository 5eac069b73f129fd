package org.moldable.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moldable.io.InputException;
import org.moldable.io.input.InputText;
import org.moldable.io.input.ReadSettings;
import org.moldable.io.input.TableChoices;
import org.moldable.io.input.TableChoices.Purpose;
import org.moldable.io.input.Unit;
import org.moldable.io.table.Heading.Role;
import org.moldable.text.Words;

/** A table whose header is found: its columns, a sample of its rows, and then all of them. */
public final class Table {
  /** The separator of a workbook, whose cells need none. */
  static final char NO_SEPARATOR = 0;

  /** The separator of a Markdown table. */
  static final char MARKDOWN = 1;

  /** How many cells are read ahead to learn what the columns hold. */
  private static final int LOOK_AHEAD = 50_000;

  private static final Pattern UNIT = Pattern.compile("(?i)[(\\[]?(?:in )?([\\p{L}:]+)\\.?[)\\]]?");

  private static final Pattern WEAK = Pattern.compile("(?i)(?<!\\p{L})weak(?:scal|(?!\\p{L}))");

  /** What a row of units has for a column without one, or with another than a time's. */
  private static final Pattern NO_UNIT = Pattern.compile("[-\u2013#%]*|[(\\[].*[)\\]]");

  /**
   * Where a table stands.
   *
   * @param header its header
   * @param rows the rows below that
   * @param separator what parts its cells
   * @param above the rows of titles and remarks
   * @param sheet the name of a workbook's sheet, and otherwise empty
   * @param alone whether the next header ends the table
   */
  record Place(
      Row header, Rows rows, char separator, List<Row> above, String sheet, boolean alone) {
    /** A place in a text, with all that follows it. */
    Place(Row header, Rows rows, char separator, List<Row> above) {
      this(header, rows, separator, above, "", false);
    }

    String option(int part) {
      return "--sheet " + TableChoices.quoted(sheet.isEmpty() ? "" + part : sheet + ":" + part);
    }

    /** Moves to one of the tables that stand below each other, from 1. With 0, all are read. */
    Place part(int part, InputText source) throws IOException {
      Row top = header;
      boolean afterGap = false;
      for (int found = 1; found < part; ) {
        Row row = rows.next();
        if (row == null) {
          throw source.error("there is no table " + part + ": the file has " + found);
        }
        source.foundData();
        if (row.cells().equals(header.cells()) || (afterGap && Body.isOtherHeader(row, header))) {
          top = row;
          found++;
        }
        afterGap = row.filled() == 0 || (afterGap && row.filled() == 1);
      }
      return new Place(top, rows, separator, part > 1 ? List.of() : above, sheet, part > 0);
    }
  }

  private final InputText source;
  private final ReadSettings settings;
  private final Place place;
  private final TableNote note;
  private final Body body;
  private final List<Row> sample = new ArrayList<>();
  private final Header header;
  private final Columns columns;
  private final String stem;
  private final int firstHeaded;
  private long position;
  private boolean hasStates;

  Table(InputText source, ReadSettings settings, Place place, TableNote note) throws IOException {
    this.source = source;
    this.settings = settings;
    this.place = place;
    this.note = note;
    stem = source.stem();
    body = new Body(source, place, note);
    for (int cells = 0; cells < LOOK_AHEAD || sample.size() < 2; ) {
      Row row = body.next();
      if (row == null) {
        break;
      }
      sample.add(row);
      cells += row.cells().size();
    }
    header = new Header(headings());
    columns = new Columns(source, place.header().line(), header, settings.table());
    firstHeaded =
        header.columns(c -> !header.text(c).isEmpty()).stream()
            .findFirst()
            .orElse(Integer.MAX_VALUE);
  }

  /** Joins the header with a second row of units, or of names below merged cells. */
  private List<String> headings() {
    Row top = place.header();
    if (sample.size() < 2 || sample.get(0).hasNumber()) {
      return top.cells();
    }
    Row below = sample.get(0);
    boolean units =
        IntStream.range(1, below.cells().size()).anyMatch(c -> isUnit(below.cell(c)))
            || (isUnit(below.cell(0))
                && top.cell(0).length() > 1
                && Heading.of(top.cell(0)).role() == Role.TIME);
    units |=
        (below.filled() > 1 || below.cell(0).isEmpty())
            && below.cells().stream().allMatch(cell -> NO_UNIT.matcher(cell).matches());
    boolean names =
        below.cell(0).isEmpty()
            && below.filled() > 1
            && IntStream.range(1, below.cells().size())
                .anyMatch(c -> top.cell(c).isEmpty() && !below.cell(c).isEmpty());
    if (!units && !names) {
      return top.cells();
    }
    sample.remove(0);
    note.add("line " + below.line() + " is read as part of the header");
    List<String> joined = new ArrayList<>();
    String merged = "";
    for (int c = 0; c < Math.max(top.cells().size(), below.cells().size()); c++) {
      String cell = below.cell(c);
      merged = top.cell(c).isEmpty() ? merged : top.cell(c);
      if (units) {
        joined.add(
            isUnit(cell)
                ? top.cell(c) + " (" + UNIT.matcher(cell).replaceFirst("$1") + ")"
                : top.cell(c));
      } else {
        joined.add(cell.isEmpty() ? top.cell(c) : (merged + " " + cell).strip());
      }
    }
    return joined;
  }

  private static boolean isUnit(String cell) {
    Matcher unit = UNIT.matcher(cell);
    return unit.matches()
        && (Unit.named(unit.group(1)) != null || unit.group(1).matches("(?i)(hh?:)?mm?(:ss)?"));
  }

  public InputText source() {
    return source;
  }

  public Header header() {
    return header;
  }

  public Columns columns() {
    return columns;
  }

  public TableNote note() {
    return note;
  }

  public char separator() {
    return place.separator();
  }

  /** Returns the first rows, which {@link #next} returns too. */
  public List<Row> sample() {
    return sample;
  }

  boolean isSampledWhole() {
    return body.hasEnded();
  }

  /** Returns the option that reads one of the tables that stand below each other, from 1. */
  String partOption(int part) {
    return place.option(part);
  }

  /** Returns the next row of data, or null at the end. */
  public @Nullable Row next() throws IOException {
    return position++ < sample.size() ? sample.get((int) position - 1) : body.next();
  }

  /** Returns how many repeats of the header precede a row. */
  public int part(Row row) {
    return body.part(row);
  }

  /** Tells whether a repeated header starts a table of its own, and not just the next page. */
  boolean hasSeparateParts() {
    return separator() == MARKDOWN || body.hasTitledParts();
  }

  ReadSettings settings() {
    return settings;
  }

  List<Row> above() {
    return place.above();
  }

  /**
   * Returns what the titles and the corner of the table are about. The file's name may warn of
   * rates, but does not vouch for times.
   */
  Set<Topic> caption() {
    Set<Topic> topics = Topic.of(titles());
    if (Topic.of(stem).contains(Topic.RATE)) {
      topics.add(Topic.RATE);
    }
    return topics;
  }

  /** Tells whether a title or the file's name speaks of weak scaling. */
  boolean isCalledWeak() {
    return WEAK.matcher(titles() + " " + stem).find();
  }

  private String titles() {
    return Stream.concat(
            above().stream().flatMap(row -> row.cells().stream()), Stream.of(header.text(0)))
        .collect(Collectors.joining(" "));
  }

  /** Returns a cell of the latest row, or what {@link Columns#ROW} and its like stand for. */
  String cell(Row row, int column) {
    return column >= 0 ? row.cell(column) : column == Columns.ROW ? Long.toString(position) : stem;
  }

  /** Returns the cells of a column in the sample that are not empty. */
  List<String> values(int column) {
    return sample.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty()).toList();
  }

  /** Tells whether a column has cells in the sample, and most pass a test. */
  boolean mostly(int column, Predicate<String> test) {
    List<String> values = values(column);
    return values.stream().filter(test).count() * 2 > values.size();
  }

  /** Returns the columns with a heading that are not among some, and that the user lets count. */
  List<Integer> others(Collection<Integer> used) {
    Set<Integer> out = new HashSet<>(used);
    out.addAll(columns.named(Purpose.IGNORE));
    return header.columns(c -> !out.contains(c) && !header.text(c).isEmpty());
  }

  /** Refuses a row whose cells have probably moved, as after a comma without quotes. */
  public void checkShape(Row row) {
    if (separator() == ' ' || row.cells().size() > header.size()) {
      checkShape(row, accounted(List.of()));
    }
  }

  /** As above, where some columns without a heading are known. */
  void checkShape(Row row, BitSet used) {
    if (separator() == ' ' && row.cells().size() != header.size()) {
      throw source.error(
          row.line(),
          "the row has "
              + Words.count(row.cells().size(), "cell")
              + " and the header "
              + header.size()
              + ", and spaces alone do not show which cell is which");
    }
    for (int c = used.nextClearBit(Math.min(firstHeaded, row.cells().size()));
        c < row.cells().size();
        c = used.nextClearBit(c + 1)) {
      String cell = row.cell(c);
      if ((c >= header.size() || header.text(c).isEmpty()) && TimeCells.startsAsNumber(cell)) {
        if (separator() == NO_SEPARATOR && c > 0 && !used.get(c - 1)) {
          // A calculation beside the table of a sheet shifts nothing.
          continue;
        }
        throw source.error(
            row.line(),
            "the number "
                + Words.quote(cell)
                + " in column "
                + (c + 1)
                + " has no heading"
                + (separator() == ',' ? ", so a comma without quotes may have shifted the row" : "")
                + "; if it is to be left out, give "
                + Purpose.IGNORE.option("#" + (c + 1)));
      }
    }
  }

  /** Returns these columns and the ignored ones, for {@link #checkShape}. */
  BitSet accounted(List<Integer> used) {
    BitSet accounted = new BitSet();
    Stream.concat(used.stream(), columns.named(Purpose.IGNORE).stream())
        .filter(c -> c >= 0)
        .forEach(accounted::set);
    return accounted;
  }

  /** Returns the test for the states that the user counts, if any, to the one who applies it. */
  public Optional<Predicate<String>> chosenStates() {
    hasStates = true;
    TableChoices choices = settings.table();
    return choices.completed().isEmpty() ? Optional.empty() : Optional.of(choices::counts);
  }

  /** Refuses states that the user chose, if no column was tested for them. */
  void checkChosenStates() {
    if (!hasStates && !settings.table().completed().isEmpty()) {
      throw columns.error(
          "--completed needs a column such as 'status' or 'state', and there is none");
    }
  }

  /** Returns the fault of a table whose rows were all skipped. */
  InputException noRuns() {
    return source.error(
        "no row holds a completed run: "
            + note.skipped().orElseThrow()
            + (hasStates ? "; to count the runs in some state, give --completed STATE" : ""));
  }

  /** Notes the columns that are not among the used ones. */
  void noteIgnored(List<Integer> used) {
    Set<Integer> in = new HashSet<>(used);
    List<Integer> ignored = header.columns(c -> !in.contains(c) && !header.text(c).isEmpty());
    if (!ignored.isEmpty()) {
      note.add(
          (ignored.size() == 1 ? "ignored the column " : "ignored the columns ")
              + columns.list(ignored));
    }
  }
}
