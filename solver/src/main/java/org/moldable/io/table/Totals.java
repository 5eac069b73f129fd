package org.moldable.io.table;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.moldable.text.Words;

/**
 * Tells a spreadsheet's row of sums or means from a job: its name and its numbers must both fit.
 */
public final class Totals {
  private static final Set<String> SUM =
      Set.of("total", "totals", "grand total", "subtotal", "sum", "summe", "gesamt");
  private static final Set<String> MEAN = Set.of("average", "avg", "mean", "mittelwert");

  /** These are no jobs where they follow a row of sums or means. */
  private static final Pattern STATISTIC =
      Pattern.compile("geo ?mean|median|min(?:imum)?|max(?:imum)?|st(?:d ?)?dev|std|sd");

  /** The cells above may be shown rounded. */
  private static final double ROUNDING = 0.01;

  private static final int MANY = 100;

  public static final String REASON = "of sums or means";

  private final TableNote note;
  private final double[] sums;
  private final long[] sizes;
  private boolean noted;
  private boolean afterSummary;

  /**
   * The lines whose sums or means are of rows anywhere in the table, and not just of those above.
   */
  private final Set<Long> summaryLines = new HashSet<>();

  /** A time in the sample. A sum is over the times with the same column and machine count. */
  record Cell(long line, String name, int column, int count, double time, boolean failed) {
    List<Integer> group() {
      return List.of(column, count);
    }
  }

  Totals(Table table, int columns, List<Cell> sample) {
    note = table.note();
    List<Predicate<Cell>> choices =
        List.of(
            cell -> !isSummaryWord(cell.name()),
            cell -> !isSummaryWord(cell.name()) && !cell.failed(),
            cell -> !isStatistic(cell.name()) && !cell.failed());
    for (Predicate<Cell> isPart : choices) {
      var parts = byGroup(sample.stream().filter(isPart));
      sample.stream()
          .filter(cell -> isSummaryWord(cell.name()))
          .collect(Collectors.groupingBy(cell -> word(cell.name())))
          .forEach(
              (word, own) -> {
                if (summarise(own, word, parts, table.isSampledWhole())) {
                  own.forEach(cell -> summaryLines.add(cell.line()));
                }
              });
    }
    sums = new double[columns];
    sizes = new long[columns];
  }

  private static Map<List<Integer>, DoubleSummaryStatistics> byGroup(Stream<Cell> cells) {
    return cells.collect(
        Collectors.groupingBy(Cell::group, Collectors.summarizingDouble(Cell::time)));
  }

  /**
   * Where the table goes on, it suffices that a total exceeds the many rows of the sample, and that
   * a mean is near theirs.
   */
  private static boolean summarise(
      List<Cell> own,
      String word,
      Map<List<Integer>, DoubleSummaryStatistics> groups,
      boolean whole) {
    boolean mean = MEAN.contains(word);
    // A total may include what no row shows. A job called "sum" may merely be long.
    boolean mayExceed = word.contains("total") || (!mean && !whole);
    boolean several = false;
    for (Cell cell : own) {
      DoubleSummaryStatistics parts = groups.get(cell.group());
      if (parts == null) {
        return false;
      }
      double exact = mean ? parts.getAverage() : parts.getSum();
      double least = whole || !mean ? exact : exact / 2;
      double most = mayExceed ? Double.POSITIVE_INFINITY : whole ? exact : 2 * exact;
      if (cell.time() < (1 - ROUNDING) * least || cell.time() > (1 + ROUNDING) * most) {
        return false;
      }
      // Equal jobs are each the mean of the others.
      several |=
          parts.getCount() > (whole ? 1 : MANY) && (!mean || parts.getMin() < parts.getMax());
    }
    return several;
  }

  /** Tells what a row below the runs of one program is called if it is no run. */
  static boolean isStatistic(String name) {
    return isSummaryWord(name)
        || word(name).matches("best|worst")
        || STATISTIC.matcher(word(name)).matches();
  }

  /** Tells a row that a spreadsheet has put below a tool's, where no job is called that. */
  public static boolean isTotal(Row row) {
    return row.cell(0).length() > 4 && isSummaryWord(row.cell(0));
  }

  static boolean isSummaryWord(String cell) {
    return SUM.contains(word(cell)) || MEAN.contains(word(cell));
  }

  private static String word(String name) {
    return name.length() > 12 ? "" : name.toLowerCase(Locale.ROOT).replace(":", "");
  }

  /** Takes the next row's times, NaN where there is none, and returns whether it is no job. */
  boolean isSummary(String name, long line, double[] times) {
    String word = word(name);
    boolean mean = MEAN.contains(word);
    afterSummary =
        ((mean || SUM.contains(word)) && (matches(times, mean) || summaryLines.contains(line)))
            || (afterSummary && STATISTIC.matcher(word).matches());
    if (afterSummary) {
      note.skip(line, REASON);
      return true;
    }
    if ((word.equals("average") || (word.contains("total") && SUM.contains(word))) && !noted) {
      note.add(
          Words.quote(name)
              + " on line "
              + line
              + " is taken as a job, since it is not the "
              + (mean ? "mean" : "sum")
              + " of the other rows");
      noted = true;
    }
    for (int i = 0; i < times.length; i++) {
      if (!Double.isNaN(times[i])) {
        sums[i] += times[i];
        sizes[i]++;
      }
    }
    return false;
  }

  private boolean matches(double[] times, boolean mean) {
    boolean any = false;
    for (int i = 0; i < times.length; i++) {
      if (!Double.isNaN(times[i])) {
        double expected = mean ? sums[i] / sizes[i] : sums[i];
        if (!(Math.abs(times[i] - expected) <= ROUNDING * expected)) {
          return false;
        }
        any |= sizes[i] > 1;
      }
    }
    return any;
  }
}
