package org.moldable.report.page;

import static org.moldable.report.page.PageTable.Cell.text;

import java.util.ArrayList;
import java.util.List;
import org.moldable.chart.Spelling;
import org.moldable.model.Tolerance;
import org.moldable.report.page.PageTable.Cell;

/** The mean gaps in each family, set and value of a parameter, side by side. */
final class BreakdownSection {
  private BreakdownSection() {}

  /** Takes the comparison on some instances, and those on parts of them. */
  static void write(Comparison whole, List<Comparison> parts, HtmlPage page) {
    if (parts.isEmpty()) {
      return;
    }
    List<String> header = new ArrayList<>(List.of("Rank", whole.names.heading()));
    parts.forEach(part -> header.add(part.scope.name()));
    PageTable table = new PageTable("Mean gap (%) by kind of instance", header);
    for (int variant : whole.order) {
      List<Cell> row =
          new ArrayList<>(List.of(text(whole.rank(variant)), text(whole.name(variant))));
      parts.forEach(part -> row.add(cell(part, variant)));
      table.add(row);
    }
    page.heading(2, "By kind of instance");
    page.paragraph(
        "Green is the best of its column, and light green is not significantly worse. Bold is the"
            + " best, and the least gap of each algorithm that has several. A gap in brackets is"
            + " on other instances than the best, or has no rank.");
    page.table(table, whole.title);
  }

  private static Cell cell(Comparison part, int variant) {
    double gap = part.of(variant).gap();
    int best = part.best();
    if (Double.isNaN(gap)) {
      return Cell.number(gap, Spelling.NONE);
    }
    if (!part.ranking.groupOf(variant).contains(best)) {
      return Cell.number(100 * gap, "(" + Percent.of(gap) + ")");
    }
    if (variant == best) {
      return Percent.cell(gap).styled("best");
    }
    String tied = part.ranking.test(variant, best).isSignificant() ? "" : "tied";
    return Percent.cell(gap)
        .styled(leadsItsOwn(part, variant) ? (tied + " own-best").strip() : tied);
  }

  /** A baseline that wins every column would hide which setting suits which instances. */
  private static boolean leadsItsOwn(Comparison part, int variant) {
    List<Integer> own = new ArrayList<>(part.ranking.groupOf(variant));
    own.retainAll(part.names.variantsOf(part.names.variant(variant).algorithm()));
    return own.size() > 1
        && part.of(variant).gap() - part.of(own.get(0)).gap() <= Tolerance.RELATIVE;
  }
}
