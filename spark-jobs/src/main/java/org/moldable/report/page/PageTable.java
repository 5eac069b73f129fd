package org.moldable.report.page;

import static org.moldable.chart.Spelling.markup;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.moldable.chart.Spelling;
import org.moldable.text.Words;

/** A table of the report, which can be written as HTML, CSV and LaTeX. */
final class PageTable {
  /**
   * One value.
   *
   * @param shown the text for readers
   * @param raw the text for programs, without rounding
   * @param style a class of the style sheet, or nothing
   * @param tip what pointing at it shows, or nothing
   */
  record Cell(Kind kind, String shown, String raw, String style, String tip) {
    static Cell text(String text) {
      return of(Kind.TEXT, text);
    }

    /** Returns a sentence or more, which may be wrapped. */
    static Cell prose(String text) {
      return of(Kind.PROSE, text);
    }

    static Cell code(String text) {
      return of(Kind.CODE, text);
    }

    /** Returns several numbers, which line up as one does. */
    static Cell figures(String text) {
      return of(Kind.NUMBER, text);
    }

    private static Cell of(Kind kind, String text) {
      return new Cell(kind, text, Words.inert(text), "", "");
    }

    static Cell count(long count) {
      return new Cell(Kind.NUMBER, Spelling.count(count), Long.toString(count), "", "");
    }

    static Cell fixed(double value, int decimals) {
      return number(value, Spelling.fixed(value, decimals));
    }

    static Cell significant(double value, int digits) {
      return number(value, Spelling.significant(value, digits));
    }

    static Cell number(double value, String shown) {
      String raw = Double.isFinite(value) ? Spelling.significant(value, 12) : "";
      return new Cell(Kind.NUMBER, shown, raw, "", "");
    }

    Cell styled(String name) {
      return new Cell(kind, shown, raw, name, tip);
    }

    Cell explained(String text) {
      return new Cell(kind, shown, raw, style, text);
    }

    private String html(String tag) {
      String classes = kind.name().toLowerCase(Locale.ROOT) + (style.isEmpty() ? "" : " " + style);
      return ("<" + tag + " class=\"" + classes + "\"")
          + (tip.isEmpty() ? "" : " title=\"" + markup(tip) + "\"")
          + (">" + markup(shown) + "</" + tag + ">");
    }
  }

  enum Kind {
    TEXT,
    PROSE,
    CODE,
    NUMBER
  }

  final String title;
  private final List<String> header;
  private final List<List<Cell>> rows = new ArrayList<>();

  PageTable(String title, String... header) {
    this(title, List.of(header));
  }

  PageTable(String title, List<String> header) {
    this.title = title;
    this.header = header;
  }

  void add(Cell... cells) {
    add(List.of(cells));
  }

  void add(List<Cell> cells) {
    assert cells.size() == header.size();
    rows.add(cells);
  }

  int size() {
    return rows.size();
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  String html() {
    StringBuilder html = new StringBuilder("<table><thead><tr>");
    for (int i = 0; i < header.size(); i++) {
      html.append(Cell.of(rows.get(0).get(i).kind(), header.get(i)).html("th"));
    }
    html.append("</tr></thead><tbody>\n");
    for (List<Cell> row : rows) {
      html.append("<tr>");
      row.forEach(cell -> html.append(cell.html("td")));
      html.append("</tr>\n");
    }
    return html.append("</tbody></table>").toString();
  }

  String csv() {
    StringBuilder csv = new StringBuilder();
    try (CSVPrinter printer = new CSVPrinter(csv, CSVFormat.RFC4180)) {
      printer.printRecord(header.stream().map(Words::inert));
      for (List<Cell> row : rows) {
        printer.printRecord(row.stream().map(Cell::raw));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return csv.toString();
  }

  String latex() {
    return Latex.tabular(header, rows);
  }
}
