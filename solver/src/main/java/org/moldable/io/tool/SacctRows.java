package org.moldable.io.tool;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.moldable.io.InputException;
import org.moldable.io.table.Header;
import org.moldable.io.table.Row;
import org.moldable.io.table.Rows;
import org.moldable.io.table.Table;
import org.moldable.text.Words;

/**
 * The rows of sacct with each cell under its heading. It quotes nothing, so a name or a constraint
 * that holds the separator spills into the next cells.
 */
final class SacctRows implements Rows {
  private static final Pattern ID = Pattern.compile("\\d\\S*");
  private static final Map<String, Pattern> FORMS =
      Map.of(
          "jobid", ID,
          "state", Pattern.compile("[A-Z_]{2,}.*"),
          "elapsed", Pattern.compile("[\\d:-]+"),
          "elapsedraw", Pattern.compile("\\d+"),
          "alloccpus", Pattern.compile("\\d+"),
          "ncpus", Pattern.compile("\\d+"));

  private final Table table;
  private final Header header;

  /** The number of cells up to the last heading. */
  private final int width;

  private final List<Integer> freeTexts;

  SacctRows(Table table) {
    this.table = table;
    header = table.header();
    List<Integer> headed = header.columns(c -> !header.text(c).isEmpty());
    width = headed.get(headed.size() - 1) + 1;
    freeTexts =
        table.separator() == ','
            ? header.findAll("alloctres", "reqtres", "nodelist", "jobname")
            : header.findAll("constraints", "submitline", "comment", "jobname", "workdir");
  }

  @Override
  public @Nullable Row next() throws IOException {
    Row row = table.next();
    for (; row != null && isProse(row); row = table.next()) {
      table.note().skip(row.line(), "of text");
    }
    if (row == null) {
      return null;
    }
    List<String> cells = row.cells();
    if (table.separator() == '|'
        && cells.stream().anyMatch(cell -> cell.indexOf('\n') >= 0 && cell.indexOf('|') >= 0)) {
      throw table.source().error(row.line(), "a quote is opened and not closed on its line");
    }
    int extra = cells.size() - header.size();
    if (table.separator() == ' ' && extra != 0) {
      return unaligned(row);
    }
    if (extra <= 0
        || (String.join("", cells.subList(width, cells.size())).isEmpty() && isSound(row))) {
      return row;
    }
    for (int column : freeTexts) {
      Row joined = join(row, column, extra);
      if (isSound(joined)) {
        return joined;
      }
    }
    if (isSound(row) && !freeTexts.contains(width - 1)) {
      return row;
    }
    throw shifted(row);
  }

  /**
   * Tells a line that keeps to no columns and, unlike the first row, starts with no job's number.
   */
  private boolean isProse(Row row) {
    return table.separator() == ' '
        && row.cells().size() != header.size()
        && header.find("jobid").equals(OptionalInt.of(0))
        && ID.matcher(table.sample().get(0).cell(0)).matches()
        && !ID.matcher(row.cell(0)).lookingAt()
        && row.cells().stream().noneMatch(cell -> cell.contains("COMPLETED"));
  }

  /**
   * With its alignment lost, a row is still clear if it is a step, or its state has three words.
   */
  private Row unaligned(Row row) {
    int state = header.find("state").orElse(-1);
    if (state >= 0 && row.cell(state + 1).equals("by") && row.cells().size() == header.size() + 2) {
      return join(row, state, 2);
    }
    if (header.find("jobid").equals(OptionalInt.of(0)) && row.cell(0).matches("\\d[\\d_+]*\\..*")) {
      return row;
    }
    throw shifted(row);
  }

  private Row join(Row row, int column, int extra) {
    List<String> cells = new ArrayList<>(row.cells());
    List<String> spilled = cells.subList(column, column + extra + 1);
    String text = String.join(String.valueOf(table.separator()), spilled);
    spilled.clear();
    cells.add(column, text);
    return new Row(row.line(), cells);
  }

  private boolean isSound(Row row) {
    return FORMS.entrySet().stream()
        .allMatch(
            form ->
                header.find(form.getKey()).stream()
                    .allMatch(c -> form.getValue().matcher(row.cell(c)).matches()));
  }

  private InputException shifted(Row row) {
    return table
        .source()
        .error(
            row.line(),
            "the row has "
                + Words.count(row.cells().size(), "cell")
                + " and the header "
                + header.size()
                + "; give the output of sacct -P, with a --delimiter that no field holds");
  }
}
