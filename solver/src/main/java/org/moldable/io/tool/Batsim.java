package org.moldable.io.tool;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.moldable.io.input.TableChoices.Purpose;
import org.moldable.io.input.Unit;
import org.moldable.io.table.Columns;
import org.moldable.io.table.Header;
import org.moldable.io.table.Layout;
import org.moldable.io.table.Row;
import org.moldable.io.table.RunTable;
import org.moldable.io.table.Table;
import org.moldable.io.table.Totals;
import org.moldable.model.Instance;

/**
 * The jobs of a Batsim simulation. The allocated resources are a list of ids, so the count is the
 * requested one. An id is unique only within its workload.
 *
 * @see <a href="https://github.com/oar-team/batsim/blob/main/docs/output-jobs.rst">its fields</a>
 */
public final class Batsim {
  public static final Layout LAYOUT = new Layout(Batsim::matches, Batsim::read);

  private static final String[] COUNT = {
    "requestednumberofresources", "requestednumberofprocessors"
  };

  private Batsim() {}

  private static boolean matches(Header header) {
    return header.hasAny(COUNT) && header.hasAny("executiontime");
  }

  private static Instance read(Table table) throws IOException {
    Header header = table.header();
    Columns columns = table.columns();
    int machines = columns.namedOr(Purpose.MACHINES, header.find(COUNT)).orElseThrow();
    int time = columns.namedOr(Purpose.TIME, header.find("executiontime")).orElseThrow();
    OptionalInt workload =
        columns.written(Purpose.JOB).isEmpty() ? header.find("workloadname") : OptionalInt.empty();
    RunTable runs =
        RunTable.of(table, header.find("jobid").orElse(Columns.ROW), time, Unit.SECONDS, List.of());
    String firstWorkload = null;
    for (Row row = table.next(); row != null; row = table.next()) {
      table.checkShape(row);
      if (Totals.isTotal(row) || !hasSucceeded(table, row)) {
        table
            .note()
            .skip(row.line(), Totals.isTotal(row) ? Totals.REASON : "of jobs that did not succeed");
        continue;
      }
      String own = workload.isPresent() ? row.cell(workload.getAsInt()) : "";
      firstWorkload = firstWorkload == null ? own : firstWorkload;
      String job = own.equals(firstWorkload) ? runs.name(row) : own + "!" + runs.name(row);
      runs.add(row, job, runs.count(row, job, row.cell(machines)));
    }
    runs.finish();
    return runs.instance(
        "the output of Batsim: "
            + runs.describeNames()
            + ", machines from "
            + columns.quote(machines));
  }

  private static boolean hasSucceeded(Table table, Row row) {
    Header header = table.header();
    OptionalInt state = header.find("finalstate", "success");
    if (state.isPresent() && table.chosenStates().isPresent()) {
      return table.chosenStates().orElseThrow().test(row.cell(state.getAsInt()));
    }
    return header.find("success").stream()
            .noneMatch(c -> row.cell(c).matches("(?i)0(?:[.,]0+)?|false"))
        && header.find("finalstate").stream()
            .allMatch(c -> row.cell(c).equalsIgnoreCase("COMPLETED_SUCCESSFULLY"));
  }
}
