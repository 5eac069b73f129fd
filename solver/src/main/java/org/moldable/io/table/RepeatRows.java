package org.moldable.io.table;

import java.util.Collection;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.moldable.io.input.TableChoices.Purpose;
import org.moldable.io.table.Heading.Role;
import org.moldable.io.table.Totals.Cell;

/**
 * Tells whether names like {@code Run 2} and {@code sort run 2} number the repeats of a program.
 */
final class RepeatRows {
  private static final String RUN =
      "(?:run|trial|rep|repeat|repetition|replicate|attempt|try|lauf|versuch)[ _#.-]*\\d{1,4}";
  private static final Pattern NUMBERED = Pattern.compile("(?i)" + RUN);
  private static final Pattern AFTER_NAME =
      Pattern.compile("(?i)(.{0,200}?[^ _,:(-])[ _,:(-]{1,3}" + RUN + "\\)?");

  /** Under {@code name} or {@code sample}, {@code ctrl_rep2} is as likely a job of its own. */
  private static final Pattern PROGRAMS =
      Pattern.compile("(?:app|program|bench|algo|kernel|workload).*");

  private RepeatRows() {}

  /** Returns {@code sort} for {@code sort run 2}, and any other name as it is. */
  static String program(String name) {
    Matcher numbered = AFTER_NAME.matcher(name);
    return numbered.matches() ? numbered.group(1) : name;
  }

  /**
   * Tells whether the rows of a wide table repeat one program. Under a heading such as "job" they
   * are jobs. Elsewhere, times far apart are refused, and so are close ones in bare numbered rows.
   */
  static boolean areRepeats(Table table, int column, List<Integer> others, List<Cell> sample) {
    List<String> names =
        table.values(column).stream()
            .filter(name -> !Totals.isStatistic(name) && !Vocabulary.namesSpeedup(name))
            .toList();
    if (table.header().get(column).role() == Role.NAME
        || names.size() < 2
        || names.stream().distinct().count() < names.size()) {
      return false;
    }
    String prefix = names.get(0).matches("[01]") ? table.header().text(column) : "";
    boolean worded = names.stream().allMatch(name -> NUMBERED.matcher(prefix + name).matches());
    if (!worded && !countsFromOne(names)) {
      return false;
    }
    var times = groups(sample, cell -> Totals.isStatistic(cell.name()) ? cell.line() : 0);
    boolean alike =
        spread(times) <= (worded ? RepeatCheck.WIDE : RepeatCheck.NOTICEABLE)
            && others.stream().noneMatch(c -> tellsApart(table, c));
    if (worded ? !alike : alike && spread(times) > 1) {
      Columns columns = table.columns();
      throw columns.error(
          "the rows may be runs of one program, or a job each; give "
              + columns.option(Purpose.JOB, Columns.FILE)
              + " for one program, or "
              + columns.option(Purpose.JOB, column));
    }
    return worded;
  }

  /**
   * Tells whether names like {@code sort run 2} repeat their {@link #program}: their times are
   * close, the heading speaks of programs, and the user does not call them jobs. Notes either
   * reading.
   */
  static boolean repeatPrograms(Table table, int column, List<Cell> sample) {
    if (column < 0 || !table.columns().written(Purpose.JOB).isEmpty()) {
      return false;
    }
    List<String> names = table.values(column).stream().distinct().toList();
    if (names.stream().map(RepeatRows::program).distinct().count() == names.size()) {
      return false;
    }
    boolean repeats =
        table.isSampledWhole()
            && PROGRAMS.matcher(Header.key(table.header().text(column))).matches()
            && spread(groups(sample, cell -> program(cell.name()))) <= RepeatCheck.WIDE;
    table
        .note()
        .add(
            repeats
                ? "numbered runs are read as repeats: to keep each as a job, give "
                    + table.columns().option(Purpose.JOB, column)
                : "numbered runs are read as a job each");
    return repeats;
  }

  /** Tells whether, in most rows, the times under equal counts lie far apart. */
  static boolean differWithinRows(List<Cell> sample) {
    Map<Long, Boolean> rows = new HashMap<>();
    sample.stream()
        .collect(
            Collectors.groupingBy(
                Cell::line,
                Collectors.groupingBy(Cell::count, Collectors.summarizingDouble(Cell::time))))
        .forEach((line, byCount) -> rows.put(line, spread(byCount.values()) > RepeatCheck.WIDE));
    return 2 * Collections.frequency(rows.values(), true) > rows.size();
  }

  private static boolean countsFromOne(List<String> names) {
    return names.size() > 2
        && IntStream.range(0, names.size()).allMatch(i -> names.get(i).equals("" + (i + 1)));
  }

  /** Returns the completed times of each job on each count. */
  private static Collection<DoubleSummaryStatistics> groups(
      List<Cell> sample, Function<Cell, Object> job) {
    return sample.stream()
        .filter(cell -> !cell.failed())
        .collect(
            Collectors.groupingBy(
                cell -> List.of(job.apply(cell), cell.group()),
                Collectors.summarizingDouble(Cell::time)))
        .values();
  }

  /** Returns the largest factor between two times of a group. */
  private static double spread(Collection<DoubleSummaryStatistics> groups) {
    return groups.stream()
        .mapToDouble(times -> times.getMax() == 0 ? 1 : times.getMax() / times.getMin())
        .max()
        .orElse(1);
  }

  private static boolean tellsApart(Table table, int column) {
    return (table.header().get(column).namesSize() || NameColumn.looksLikeNames(table, column))
        && table.values(column).stream().distinct().count() > 1;
  }
}
