package org.moldable.report.page;

import static org.moldable.report.page.PageTable.Cell.text;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.moldable.report.data.Axis;
import org.moldable.report.data.CellTally;
import org.moldable.report.data.Moments;
import org.moldable.report.data.Trend;
import org.moldable.report.data.VariantTally;
import org.moldable.report.page.Figure.Kind;
import org.moldable.report.page.Figure.Scale;
import org.moldable.report.page.Figure.Series;
import org.moldable.report.page.Figure.Spacing;
import org.moldable.report.page.PageTable.Cell;

/** Ratio and time against n, m, ε and a family's parameters, and the exponents that fit them. */
final class TrendsSection {
  /** The names of the {@link Axis} values, in their order. */
  private static final List<String> SYMBOLS = List.of("n", "m", "ε");

  private final Comparison comparison;

  private record Fit(int variant, int response, List<Moments.Slope> slopes) {}

  TrendsSection(Comparison comparison) {
    this.comparison = comparison;
  }

  void against(Axis axis, HtmlPage page) {
    Function<VariantTally, Trend> trend = tally -> tally.trend(axis);
    switch (axis) {
      case JOBS -> against("n", "Jobs n", trend, page);
      case MACHINES -> against("m", "Machines m", trend, page);
      case EPSILON -> against("ε", "Accuracy ε", trend, page);
    }
  }

  void against(String parameter, HtmlPage page) {
    against(parameter, parameter, tally -> tally.trend(parameter), page);
  }

  /** Adds the two figures against a quantity, if it varies. */
  private void against(
      String symbol, String label, Function<VariantTally, Trend> trend, HtmlPage page) {
    List<List<Trend.Point>> curves =
        comparison.leading().stream().map(v -> trend.apply(comparison.of(v)).points()).toList();
    if (curves.stream().allMatch(curve -> curve.size() < 2)) {
      return;
    }
    DoubleSummaryStatistics range =
        curves.stream().flatMap(List::stream).mapToDouble(Trend.Point::at).summaryStatistics();
    boolean wide = range.getMin() > 0 && range.getMax() >= 4 * range.getMin();
    Scale x = new Scale(label, wide ? Spacing.LOG : Spacing.LINEAR);
    Scale time = new Scale("Time (ms, geometric mean)", Spacing.LOG);
    Figure ratios = new Figure("Gap against " + symbol, Kind.LINES, x, comparison.meanRatioScale());
    Figure times = new Figure("Time against " + symbol, Kind.LINES, x, time);
    for (int i = 0; i < curves.size(); i++) {
      Series ratioCurve = comparison.series(comparison.leading().get(i));
      Series timeCurve = comparison.series(comparison.leading().get(i));
      for (Trend.Point point : curves.get(i)) {
        ratioCurve.add(point.at(), point.ratio());
        timeCurve.add(point.at(), point.millis());
      }
      ratios.add(ratioCurve);
      times.add(timeCurve);
    }
    page.heading(2, "Against " + symbol);
    page.paragraph(
        "Each point averages the instances with its " + symbol + ", whatever else varies.");
    page.figures(comparison.title, ratios, times);
  }

  /** Adds the table of exponents, if anything varies. It takes the tally of each family. */
  void exponents(List<CellTally> families, HtmlPage page) {
    List<Fit> fits = new ArrayList<>();
    for (int response : new int[] {VariantTally.LOG_MILLIS, VariantTally.LOG_RATIO}) {
      for (int variant : comparison.order) {
        Moments pooled = new Moments(VariantTally.LOG_RATIO + 1);
        families.forEach(family -> pooled.pool(family.variant(variant).logs));
        fits.add(new Fit(variant, response, List.of(pooled.fit(response, SYMBOLS.size()))));
      }
    }
    List<Integer> varied =
        IntStream.range(0, SYMBOLS.size())
            .filter(axis -> fits.stream().anyMatch(fit -> fit.slopes().get(axis).varies()))
            .boxed()
            .toList();
    List<String> header = new ArrayList<>(List.of(comparison.names.heading(), "Of"));
    for (int axis : varied) {
      header.addAll(List.of("Exponent of " + SYMBOLS.get(axis), "± error of " + SYMBOLS.get(axis)));
    }
    PageTable table = new PageTable("Fitted exponents", header);
    fits.forEach(fit -> addFit(table, fit, varied));
    if (!table.isEmpty()) {
      page.heading(2, "Fitted exponents");
      page.paragraph(
          "Time and ratio are each fitted to c · nᵃ · mᵇ · εᵉ, by least squares on the logarithms"
              + " for the solved instances, with a constant c for each family. Errors are standard"
              + " errors. A quantity that varies only with an earlier one is “tied”, and its"
              + " effect is in that one's exponent.");
      page.table(table, comparison.title);
    }
  }

  private void addFit(PageTable table, Fit fit, List<Integer> axes) {
    boolean time = fit.response() == VariantTally.LOG_MILLIS;
    String name = comparison.name(fit.variant());
    List<Cell> row = new ArrayList<>(List.of(text(name), text(time ? "time" : "ratio")));
    boolean varies = false;
    for (int axis : axes) {
      Moments.Slope slope = fit.slopes().get(axis);
      boolean tied = slope.varies() && Double.isNaN(slope.value());
      row.add(tied ? Cell.number(Double.NaN, "tied") : Cell.fixed(slope.value(), time ? 2 : 4));
      row.add(Cell.fixed(slope.error(), time ? 3 : 4));
      varies |= slope.varies();
    }
    if (varies) {
      table.add(row);
    }
  }
}
