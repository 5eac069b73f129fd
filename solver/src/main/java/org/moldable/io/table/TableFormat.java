package org.moldable.io.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.moldable.io.InputException;
import org.moldable.io.input.Format;
import org.moldable.io.input.InputText;
import org.moldable.io.input.ReadSettings;
import org.moldable.io.input.TableChoices;
import org.moldable.io.input.TableChoices.Purpose;
import org.moldable.io.table.HeaderSearch.Found;
import org.moldable.io.table.HeaderSearch.Likeness;
import org.moldable.io.table.Heading.Role;
import org.moldable.io.table.Table.Place;
import org.moldable.model.Instance;
import org.moldable.text.Words;

/** Any text that is nothing else: finds its table, and hands that to the layout that it has. */
public final class TableFormat implements Format {
  static final String WITHOUT_HEADER =
      "if the table has no header and a row for each run, give the positions of its columns, as in --job-column 1 --machines-column 2 --time-column 3";

  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', ' ');
  private static final Pattern SLURM_STEP =
      Pattern.compile("(?m)^\\d+(?:_\\d+)?\\.(?:batch|extern|ba\\w*\\+|ex\\w*\\+)");

  private final List<Layout> tools;

  /** Takes the layouts of the known tools. */
  public TableFormat(List<Layout> tools) {
    this.tools = tools;
  }

  @Override
  public boolean matches(InputText source) {
    return true;
  }

  @Override
  public Instance read(InputText source, ReadSettings settings) throws IOException {
    HeaderSearch search = search(settings);
    TableNote note = new TableNote();
    Optional<Place> marked =
        MarkdownTables.hasRule(source.head())
            ? new MarkdownChoice(source, settings.table(), search, note).find()
            : Optional.empty();
    return read(
        source,
        settings,
        marked.isPresent() ? marked.get() : find(source, settings.table(), search),
        note);
  }

  HeaderSearch search(ReadSettings settings) {
    return new HeaderSearch(tools, settings.table());
  }

  /** Reads rows that a tool has stored in another form than text. The first is their header. */
  public static Instance read(
      InputText source, ReadSettings settings, List<Row> rows, Layout layout, TableNote note)
      throws IOException {
    Place place = new Place(rows.get(0), Rows.of(rows.subList(1, rows.size())), ',', List.of());
    return layout.read(new Table(source, settings, place, note));
  }

  Instance read(InputText source, ReadSettings settings, Place place, TableNote note)
      throws IOException {
    if (place.above().stream()
        .anyMatch(row -> row.cells().stream().skip(1).anyMatch(TimeCells::startsAsNumber))) {
      note.add(
          "the header is on line "
              + place.header().line()
              + ", and the numbers above it are ignored");
    }
    Table table = new Table(source, settings, place, note);
    Instance instance = read(table);
    table.checkChosenStates();
    return instance;
  }

  private Instance read(Table table) throws IOException {
    for (Layout tool : tools) {
      if (tool.matches(table.header())) {
        return tool.read(table);
      }
    }
    return isWide(table) ? new WideTable(table).read() : new LongTable(table).read();
  }

  /**
   * Tells whether the headings give the machine counts, and refuses a header that leaves it open.
   */
  private static boolean isWide(Table table) {
    Header header = table.header();
    Columns columns = table.columns();
    List<Integer> counts = header.countColumns();
    List<Integer> names = columns.named(Purpose.JOB);
    if (!columns.written(Purpose.MACHINES).isEmpty()
        || columns.named(Purpose.TIME).stream()
            .anyMatch(c -> WideTable.countIn(header.get(c)) == 0)) {
      return false;
    }
    RunColumns runs = new RunColumns(table);
    List<Integer> machines =
        header.best(Role.MACHINES, c -> !names.contains(c) && runs.holdsCounts(c));
    if (counts.isEmpty() || machines.isEmpty()) {
      return !counts.isEmpty() || (machines.isEmpty() && !columns.written(Purpose.TIME).isEmpty());
    }
    Heading first = header.get(counts.get(0));
    int column = machines.get(0);
    boolean open;
    if (header.namesTime()) {
      if (counts.size() == 1 || first.rank() == Heading.LABELLED) {
        return false;
      }
      open = true;
    } else if (first.rank() == Heading.WORDED || header.get(column).rank() <= Heading.SINGULAR) {
      open = false;
    } else if (header.has(Role.NAME)
        || !names.isEmpty()
        || column > counts.get(0)
        || !table.others(List.of()).get(0).equals(column)) {
      open = runs.isRepeat(counts.get(0));
    } else if (first.count() >= 100
        && Counts.of(table.sample().isEmpty() ? "" : table.sample().get(0).cell(column)) == 1) {
      // A row for each count from 1 on, and a column for each size.
      return false;
    } else {
      open = true;
    }
    if (open) {
      throw columns.unclear(
          "both the column "
              + columns.quote(column)
              + " and the headings "
              + columns.list(counts)
              + " may give the machine counts",
          columns.option(Purpose.MACHINES, column)
              + " for the column, or "
              + columns.option(header.has(Role.NAME) ? Purpose.IGNORE : Purpose.JOB, column)
              + " for the headings");
    }
    return true;
  }

  /** The best header of a text, and the separator that gives it. */
  record Split(Found header, char separator) {}

  /** Tries each separator on the first rows. */
  static Split findHeader(InputText source, HeaderSearch search) throws IOException {
    Found best = Found.NOTHING;
    char separator = ',';
    for (char tried : SEPARATORS) {
      boolean needless =
          tried == ' ' && best.isAtLeast(Likeness.PARTIAL) && !AlignedRows.isRuled(source.head());
      if ((tried == ' ' || source.head().indexOf(tried) >= 0) && !needless) {
        Found found = search.find(rows(source, headOf(source, tried), tried), best);
        if (tried == ' ' && found.line() == best.line() && !found.isAtLeast(Likeness.SURE)) {
          // These are the words of headings that another separator parts.
          break;
        }
        separator = found.equals(best) ? separator : tried;
        best = found;
      }
    }
    return new Split(best, separator);
  }

  private static Place find(InputText source, TableChoices choices, HeaderSearch search)
      throws IOException {
    Split split = findHeader(source, search);
    Found best = split.header();
    char separator = split.separator();
    if (!best.isAtLeast(Likeness.SURE)
        && SLURM_STEP.matcher(source.head()).find()
        && !source.head().toLowerCase(Locale.ROOT).contains("jobid")) {
      throw source.error(
          1, "found no header, and the rows look like those of sacct: run it without --noheader");
    }
    if (isByPosition(choices)) {
      Optional<Place> bare = withoutHeader(source, choices);
      if (bare.isPresent()) {
        return bare.get();
      }
    }
    if (!best.isAtLeast(Likeness.WORDS)) {
      throw noHeader(source);
    }
    return place(rows(source, source, separator), best.line(), separator)
        .part(part(source, choices), source);
  }

  static InputException noHeader(InputText source) {
    Set<Topic> topics =
        Topic.of(source.head().substring(0, Math.min(source.head().length(), 2000)));
    return source.error(
        1,
        "found no header like 'job,1,2,4' (a column for each machine count) or 'job,machines,time'"
            + (topics.contains(Topic.RATE) && !topics.contains(Topic.TIME)
                ? ", and rates and speed-ups are no times"
                : "")
            + "; "
            + WITHOUT_HEADER);
  }

  private static boolean isByPosition(TableChoices choices) {
    return !choices.columns(Purpose.MACHINES).isEmpty()
        && !choices.columns(Purpose.TIME).isEmpty()
        && choices.named().values().stream().flatMap(List::stream).noneMatch(Columns::needsHeading);
  }

  /** Returns a table whose very first row has a count where the user expects one. */
  private static Optional<Place> withoutHeader(InputText source, TableChoices choices)
      throws IOException {
    String position = choices.columns(Purpose.MACHINES).get(0).replace("#", "");
    for (char separator : SEPARATORS) {
      Row first =
          source.head().indexOf(separator) < 0
              ? null
              : rows(source, headOf(source, separator), separator).next();
      if (first != null
          && first.filled() > 1
          && Counts.of(position) > 0
          && Counts.of(first.cell(Counts.of(position) - 1)) > 0) {
        Row header = new Row(1, Collections.nCopies(first.cells().size(), ""));
        return Optional.of(
            new Place(header, rows(source, source, separator), separator, List.of())
                .part(part(source, choices), source));
      }
    }
    return Optional.empty();
  }

  /** Returns the number of the table that the user chose in a text, or 0. */
  static int part(InputText source, TableChoices choices) {
    String sheet = choices.sheet();
    if (sheet != null && !sheet.matches("[1-9]\\d{0,8}")) {
      throw source.error(
          "the file is no workbook, so --sheet takes the number of a table and not "
              + Words.quote(sheet));
    }
    return sheet == null ? 0 : Integer.parseInt(sheet);
  }

  /** Reads up to the header, which is known to be on a line. */
  static Place place(Rows rows, long line, char separator) throws IOException {
    List<Row> above = new ArrayList<>();
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (row.line() == line) {
        return new Place(row, rows, separator, above);
      }
      above.add(row);
    }
    throw new IllegalStateException("the header was found on line " + line + ", and then lost");
  }

  private static Rows rows(InputText source, Reader text, char separator) throws IOException {
    return separator == ' '
        ? new AlignedRows(new Lines(source, text))
        : new DelimitedRows(source, text, separator);
  }

  /** Returns the start of the text without a cell that is cut in two. */
  static Reader headOf(InputText source, char separator) {
    String head = source.head();
    int end = Math.max(head.lastIndexOf(separator), head.lastIndexOf('\n'));
    return new StringReader(source.isShort() ? head : head.substring(0, Math.max(0, end)));
  }
}
