package org.moldable.report.page;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.moldable.report.page.PageTable.Cell;
import org.moldable.report.page.PageTable.Kind;

/**
 * Writes a table for LaTeX's booktabs. Headings and long texts take several lines, to fit a page.
 */
final class Latex {
  /** The characters that a line of a heading may have, even above narrower cells. */
  private static final int HEADING_WIDTH = 6;

  private Latex() {}

  static String tabular(List<String> header, List<List<Cell>> rows) {
    List<String> headings =
        IntStream.range(0, header.size())
            .mapToObj(i -> heading(header.get(i), rows.stream().map(row -> row.get(i)).toList()))
            .toList();
    return "% Needs \\usepackage{booktabs}\n\\begin{tabular}{"
        + rows.get(0).stream().map(cell -> column(cell.kind())).collect(joining())
        + "}\n\\toprule\n"
        + (row(headings) + "\\midrule\n")
        + rows.stream()
            .map(row -> row(row.stream().map(cell -> escape(cell.shown())).toList()))
            .collect(joining())
        + "\\bottomrule\n\\end{tabular}\n";
  }

  private static String column(Kind kind) {
    return switch (kind) {
      case NUMBER -> "r";
      case TEXT -> "l";
      case PROSE, CODE -> "p{6cm}";
    };
  }

  private static String row(List<String> cells) {
    return String.join(" & ", cells) + " \\\\\n";
  }

  /** Breaks a heading where it is wider than its column's cells. */
  private static String heading(String text, List<Cell> cells) {
    int width =
        cells.stream().mapToInt(cell -> cell.shown().length()).reduce(HEADING_WIDTH, Math::max);
    List<String> lines = new ArrayList<>();
    for (String word : text.split(" ", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && lines.get(last).length() + 1 + word.length() <= width) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    String side = cells.get(0).kind() == Kind.NUMBER ? "r" : "l";
    return lines.size() == 1
        ? escape(text)
        : lines.stream()
            .map(Latex::escape)
            .collect(joining("\\\\", "\\begin{tabular}[b]{@{}" + side + "@{}}", "\\end{tabular}"));
  }

  /** Escapes for a cell of a LaTeX table. */
  private static String escape(String text) {
    StringBuilder out = new StringBuilder();
    text.codePoints()
        .forEach(
            c ->
                out.append(
                    switch (c) {
                      case '&', '%', '$', '#', '_', '{', '}' -> "\\" + (char) c;
                      case '[', '*' -> "{" + (char) c + "}";
                      case '\\' -> "\\textbackslash{}";
                      case '~' -> "\\textasciitilde{}";
                      case '^' -> "\\textasciicircum{}";
                      case '<' -> "\\textless{}";
                      case '>' -> "\\textgreater{}";
                      case '|' -> "\\textbar{}";
                      case 'ε' -> "$\\varepsilon$";
                      case '±' -> "$\\pm$";
                      case '≥' -> "$\\geq$";
                      case '≤' -> "$\\leq$";
                      case '–' -> "\\textendash{}";
                      default -> c < ' ' ? " " : Character.toString(c);
                    }));
    // Two hyphens would become a dash.
    return out.toString().replaceAll("-(?=-)", "-{}");
  }
}
