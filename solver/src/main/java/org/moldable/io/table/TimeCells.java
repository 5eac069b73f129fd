package org.moldable.io.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.moldable.io.input.InputText;
import org.moldable.io.input.Limits;
import org.moldable.io.input.Numbers;
import org.moldable.io.input.TableChoices.Purpose;
import org.moldable.io.input.Unit;
import org.moldable.io.table.Heading.Role;
import org.moldable.text.Words;

/**
 * Reads the times of one table: numbers, {@code 1:30:00}, {@code 1h 30min} and {@code PT90M}. All
 * come out in the unit that the table states, or else in seconds.
 */
final class TimeCells {
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:(?<days>\\d{1,9})(?:-| days?,? ))?(?<first>\\d{1,9}):(?<second>[0-5]\\d)(?::(?<third>[0-5]\\d))?(?<fraction>[.,]\\d+)?");
  private static final Pattern AMOUNT =
      Pattern.compile("\\G ?([\\d.,](?:[\\d.,' ]*\\d)?(?:[eE][+-]?\\d+)?) ?(\\p{L}+)\\.?");

  /** A spread or a speed-up after a time: {@code 12 ± 0.3} and {@code 12 (1.9x)}. */
  private static final Pattern REMARK =
      Pattern.compile(
          "(?:±|\\+/-) ?\\d[\\d.,]*+(?: ?%)?|\\((?:[x×] ?[\\d.,]++|[\\d.,]++ ?[x×%])\\)$");

  private static final Pattern RATE =
      Pattern.compile(
          "[x×] ?[\\d.,]++|[\\d.,]++ ?(?:[x×%]|.*/ ?s(?:ec)?|(?i:[kmgt]?flops|fps|qps))");

  /** What people type into a table for "not measured". */
  private static final Set<String> NOT_MEASURED =
      Set.of("-", "--", "\u2013", "\u2014", "n/a", "na", "#n/a");

  private static final Pattern FAILED =
      Pattern.compile("(?i)oom|dnf|fail(?:ed)?|crash(?:ed)?|time[d -]*out|killed|out of memory");

  private final Table table;
  private final InputText source;
  private final List<Integer> columns;
  private final OptionalInt unitColumn;
  private final DecimalMark mark;
  private final Optional<Unit> given;
  private final List<Optional<Unit>> columnUnits;
  private final Optional<Unit> stated;
  private final Unit unit;
  private boolean looking = true;
  private boolean sawSeconds;
  private boolean sawPlain;
  private boolean sawUnit;
  private boolean converted;
  private long placeholders;
  private @Nullable String guessedClock;

  /** Takes the conventions of the table from its first rows. An unused column may give units. */
  TimeCells(Table table, List<Integer> columns, List<Integer> used) {
    this(
        table,
        columns,
        table.others(used).stream()
            .filter(c -> table.header().get(c).role() == Role.UNIT)
            .mapToInt(c -> c)
            .findFirst(),
        null,
        false);
    settle();
  }

  private TimeCells(
      Table table,
      List<Integer> columns,
      OptionalInt unitColumn,
      @Nullable Unit ofTool,
      boolean inSeconds) {
    this.table = table;
    this.source = table.source();
    this.columns = columns;
    this.unitColumn = unitColumn;
    mark = new DecimalMark(source, table.separator(), table.settings());
    given =
        Optional.ofNullable(table.settings().table().unit()).or(() -> Optional.ofNullable(ofTool));
    columnUnits = columns.stream().map(c -> table.header().get(c).unit().or(() -> given)).toList();
    List<Unit> named = columnUnits.stream().flatMap(Optional::stream).distinct().toList();
    stated =
        named.isEmpty()
            ? table.sample().stream().map(this::rowUnit).flatMap(Optional::stream).findFirst()
            : Optional.of(named.get(0)).filter(only -> named.size() == 1);
    unit = inSeconds ? Unit.SECONDS : stated.orElse(Unit.SECONDS);
  }

  /**
   * Reads a tool's column in seconds, given the unit of its plain numbers. A heading that someone
   * has rewritten with a unit keeps that.
   */
  static TimeCells ofTool(Table table, int column, Unit plain) {
    Heading heading = table.header().get(column);
    boolean renamed = heading.rank() > Heading.HINTED && heading.unit().isPresent();
    TimeCells cells = new TimeCells(table, List.of(column), OptionalInt.empty(), plain, !renamed);
    cells.settle();
    return cells;
  }

  /** Reads a column in seconds, whatever unit it is written in. */
  static TimeCells inSeconds(Table table, int column, OptionalInt unitColumn) {
    TimeCells cells = new TimeCells(table, List.of(column), unitColumn, Unit.SECONDS, true);
    cells.settle();
    return cells;
  }

  /** Reads a column well enough to see its trend, and refuses nothing. */
  static TimeCells rough(Table table, int column) {
    return new TimeCells(table, List.of(column), OptionalInt.empty(), null, false);
  }

  private void settle() {
    for (Row row : table.sample()) {
      String ownUnit = unitColumn.isPresent() ? row.cell(unitColumn.getAsInt()) : "";
      if (ownUnit.contains("/") && Topic.of(ownUnit).contains(Topic.RATE)) {
        throw source.error(
            row.line(),
            Words.quote(ownUnit)
                + " is the unit of a rate, and a schedule needs times; if they are times, give "
                + table.columns().option(Purpose.IGNORE, unitColumn.getAsInt()));
      }
      for (int i = 0; i < columns.size(); i++) {
        read(row, i);
      }
    }
    looking = false;
    mark.settle();
  }

  List<Integer> columns() {
    return columns;
  }

  OptionalInt unitColumn() {
    return unitColumn;
  }

  /** Tells whether the user, a heading or a unit says that the numbers are times. */
  boolean areSurelyTimes() {
    return converted
        || columnUnits.stream().anyMatch(Optional::isPresent)
        || stated.isPresent()
        || columns.stream()
            .limit(1)
            .map(table.header()::get)
            .anyMatch(
                heading ->
                    heading.role() == Role.TIME
                        ? heading.rank() > Heading.HINTED
                        : heading.isAny(Topic.TIME));
  }

  /**
   * Returns a job's time, or NaN where none was measured, and refuses whatever else a cell holds.
   */
  double time(Row row, int index, String name) {
    double time = read(row, index);
    String text = row.cell(columns.get(index));
    if (Numbers.isTime(time) || text.isEmpty()) {
      return time;
    }
    if (isPlaceholder(text)) {
      placeholders++;
      return time;
    }
    String kind =
        text.length() < 100 && RATE.matcher(text).matches() ? " but a rate or a speed-up" : "";
    throw source.jobError(
        row.line(),
        name,
        Numbers.noTime(time, text)
            + kind
            + ", in column "
            + table.columns().quote(columns.get(index)));
  }

  static boolean saysFailed(String cell) {
    return !startsAsNumber(cell) && FAILED.matcher(cell).matches();
  }

  static boolean isPlaceholder(String cell) {
    return NOT_MEASURED.contains(cell.toLowerCase(Locale.ROOT)) || saysFailed(cell);
  }

  static boolean startsAsNumber(String cell) {
    // bc writes 0.6 as .6.
    int first = cell.startsWith(".") ? 1 : 0;
    return first < cell.length() && Character.isDigit(cell.charAt(first));
  }

  /** Returns the value of one of a row's time cells, or NaN. */
  double read(Row row, int index) {
    String text = row.cell(columns.get(index));
    if (text.isEmpty() || text.length() > Limits.NUMBER_LENGTH) {
      return Double.NaN;
    }
    if (text.indexOf(':') > 0) {
      Matcher clock = CLOCK.matcher(text);
      if (clock.matches()) {
        return convert(clock(clock, row, index), Unit.SECONDS);
      }
    }
    double value =
        row.numbers().get(columns.get(index)) ? Numbers.parse(text) : mark.number(text, row.line());
    if (Double.isNaN(value)) {
      // This makes full-width digits and no-break spaces plain.
      text = Normalizer.normalize(text, Normalizer.Form.NFKC).replace('\u2212', '-');
      text = REMARK.matcher(text).replaceFirst("").replace("  ", " ").strip();
      value = mark.number(text, row.line());
    }
    if (Double.isNaN(value)) {
      boolean negative = text.startsWith("-");
      BigDecimal seconds = seconds(negative ? text.substring(1) : text, row, index);
      return seconds == null ? value : convert(negative ? seconds.negate() : seconds, Unit.SECONDS);
    }
    Optional<Unit> own = rowUnit(row).or(() -> columnUnits.get(index));
    sawPlain |= own.isEmpty();
    return own.orElse(unit) == unit || Double.isInfinite(value)
        ? value
        : convert(decimal(value), own.orElseThrow());
  }

  /** Says what was assumed. */
  void addNotes() {
    if (converted) {
      table
          .note()
          .add(
              "times are in "
                  + unit.label()
                  + (sawPlain && stated.isEmpty()
                      ? ", and so are the numbers without a unit"
                      : ""));
    }
    if (placeholders > 0) {
      table
          .note()
          .add("took " + Words.count(placeholders, "cell") + " like '-' or 'n/a' as not measured");
    }
    if (guessedClock != null) {
      table.note().add(Words.quote(guessedClock) + " is read as minutes and seconds");
    }
  }

  private Optional<Unit> rowUnit(Row row) {
    if (unitColumn.isEmpty()) {
      return Optional.empty();
    }
    String cell = row.cell(unitColumn.getAsInt());
    Unit own =
        Unit.named(
            Normalizer.normalize(cell, Normalizer.Form.NFKC).replace("/op", "").replace(".", ""));
    sawUnit |= own != null;
    if (own == null && sawUnit && !looking && !cell.isEmpty() && !isPlaceholder(cell)) {
      throw source.error(
          row.line(),
          Words.quote(cell)
              + " is no unit of time, unlike other cells of its column; if all times have one unit, give "
              + table.columns().option(Purpose.IGNORE, unitColumn.getAsInt()));
    }
    return Optional.ofNullable(own);
  }

  private double convert(BigDecimal amount, Unit from) {
    converted = true;
    return from.to(unit, amount).doubleValue();
  }

  private static BigDecimal decimal(double value) {
    return new BigDecimal(Numbers.exact(value));
  }

  private @Nullable BigDecimal seconds(String text, Row row, int index) {
    Matcher clock = CLOCK.matcher(text);
    if (clock.matches()) {
      return clock(clock, row, index);
    }
    return text.startsWith("P") ? iso(text) : amounts(text, row.line());
  }

  private BigDecimal clock(Matcher clock, Row row, int index) {
    String days = clock.group("days");
    String third = clock.group("third");
    String fraction = Objects.requireNonNullElse(clock.group("fraction"), "").replace(',', '.');
    long whole = 60 * Long.parseLong(clock.group("first")) + Long.parseLong(clock.group("second"));
    Unit last = Unit.SECONDS;
    if (third != null) {
      whole = 60 * whole + Long.parseLong(third);
      sawSeconds = true;
    } else if (!fraction.isEmpty()) {
      sawSeconds = true;
    } else if (days != null || firstPart(clock.group(), row, index) == Unit.HOURS) {
      last = Unit.MINUTES;
    }
    BigDecimal time = last.to(Unit.SECONDS, new BigDecimal(whole + fraction));
    return days == null ? time : time.add(Unit.DAYS.to(Unit.SECONDS, new BigDecimal(days)));
  }

  /** Returns what the 1 in {@code 1:30} counts. Beside {@code 1:30:00}, hours are left out. */
  private Unit firstPart(String text, Row row, int index) {
    Optional<Unit> told =
        table
            .header()
            .get(columns.get(index))
            .clockUnit()
            .or(() -> given.map(own -> own == Unit.HOURS ? own : Unit.MINUTES));
    if (told.isPresent() || looking) {
      return told.orElse(Unit.MINUTES);
    }
    if (!sawSeconds) {
      throw source.error(
          row.line(),
          Words.quote(text)
              + " is ambiguous: it may be minutes and seconds, or hours and minutes; give --time-unit s for the first, or --time-unit h");
    }
    guessedClock = guessedClock == null ? text : guessedClock;
    return Unit.MINUTES;
  }

  private static @Nullable BigDecimal iso(String text) {
    try {
      Duration duration = Duration.parse(text);
      return BigDecimal.valueOf(duration.toSeconds())
          .add(BigDecimal.valueOf(duration.toNanosPart(), 9));
    } catch (DateTimeParseException e) {
      return null;
    }
  }

  /** Adds up the parts of {@code 1 h 30 min}. */
  private @Nullable BigDecimal amounts(String text, long line) {
    BigDecimal sum = BigDecimal.ZERO;
    int end = 0;
    for (Matcher part = AMOUNT.matcher(text); part.find(); end = part.end()) {
      Unit own = Unit.named(part.group(2));
      double amount = own == null ? Double.NaN : mark.number(part.group(1), line);
      if (own == null || !Double.isFinite(amount)) {
        return null;
      }
      sum = sum.add(own.to(Unit.SECONDS, decimal(amount)));
    }
    return end > 0 && end == text.length() ? sum : null;
  }
}
