package org.moldable.io.tool;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.moldable.io.input.TableChoices.Purpose;
import org.moldable.io.table.Columns;
import org.moldable.io.table.Header;
import org.moldable.io.table.Layout;
import org.moldable.io.table.Row;
import org.moldable.io.table.RunTable;
import org.moldable.io.table.Table;
import org.moldable.io.table.Totals;
import org.moldable.io.table.Trend;
import org.moldable.model.Instance;

/**
 * An export of hyperfine. A parameter is the count, the median is the time, and the command without
 * the count is the job. Where there is no parameter, an option such as {@code -j 4} serves.
 *
 * @see <a href="https://github.com/sharkdp/hyperfine/tree/master/src/export">its exporters</a>
 */
public final class Hyperfine {
  public static final Layout LAYOUT =
      new Layout(Hyperfine::matches, table -> new Hyperfine(table).read());

  static final String PARAMETER = "parameter_";

  private static final Pattern COUNT_OPTION =
      Pattern.compile(
          "(?i)(?:(?<=^|\\s)(?:-j|-np|--?(?:n|num[-_])?(?:jobs|threads|workers|cores|cpus|procs|processes))[ =]?|_THREADS=)(\\d{1,9})(?![\\w.])");

  private static final Pattern TIME =
      Pattern.compile("(?:timewallclock)?median|mean(?:walltime)?(?:[nuµμm]?s|min|h)");

  /** A command is tried with the count at each set of up to this many places. */
  private static final int PLACES = 6;

  private final Table table;
  private final Header header;
  private final Columns columns;
  private final int command;
  private final List<Integer> parameters;
  private final OptionalInt machines;

  /** A job: its command with a gap for the count, and the values of the other parameters. */
  private record Template(String command, List<String> others) {}

  private Hyperfine(Table table) {
    this.table = table;
    header = table.header();
    columns = table.columns();
    command = header.find("command").orElseThrow();
    parameters =
        header.columns(
            c ->
                Header.key(header.text(c)).startsWith("parameter")
                    && header.hasAny(Header.key(header.text(c))));
    OptionalInt found = Parameters.machines(parameters.stream().map(this::parameter).toList());
    machines =
        columns.namedOr(
            Purpose.MACHINES,
            found.isPresent()
                ? OptionalInt.of(parameters.get(found.getAsInt()))
                : OptionalInt.empty());
  }

  private static boolean matches(Header header) {
    return header.hasAny("command")
        && !header.namesMachines()
        && ((header.hasAny("stddev") && header.hasAny("median") && header.hasAny("system"))
            || header.hasAny("timewallclockmedian")
            || (timeColumn(header).isPresent()
                && (header.hasAny("relative") || header.findAll("change", "factor").size() == 2)));
  }

  /** Finds the time in the CSV or the Markdown of version 1 or 2. */
  private static OptionalInt timeColumn(Header header) {
    return header.columns(c -> TIME.matcher(Header.key(header.text(c))).matches()).stream()
        .filter(c -> header.hasAny(Header.key(header.text(c))))
        .mapToInt(c -> c)
        .findFirst();
  }

  private String parameter(int column) {
    return header.text(column).replaceFirst("(?i)^parameter[_ ]?(?=.)", "");
  }

  private Instance read() throws IOException {
    int time = columns.namedOr(Purpose.TIME, timeColumn(header)).orElseThrow();
    // Version 2 has a column for the unit of each metric.
    OptionalInt unit =
        header.find(
            Header.key(header.text(time)).replaceFirst("(?:mean|median|min|max)?$", "unit"));
    RunTable runs = RunTable.inSeconds(table, command, time, unit);
    List<Row> rows = new ArrayList<>();
    List<String> given = new ArrayList<>();
    Map<Template, Integer> uses = new HashMap<>();
    for (Row row = table.next(); row != null; row = table.next()) {
      table.checkShape(row);
      if (Totals.isTotal(row)
          || (machines.isPresent() && row.cell(machines.getAsInt()).isEmpty())) {
        table
            .note()
            .skip(row.line(), Totals.isTotal(row) ? Totals.REASON : "without the parameter");
        continue;
      }
      rows.add(row);
      given.add(runs.name(row));
      templates(row).forEach(template -> uses.merge(template, 1, Integer::sum));
    }
    // The count stands where replacing it makes the most commands alike.
    List<Template> jobs =
        rows.stream()
            .map(
                row ->
                    Collections.max(
                        templates(row),
                        Comparator.comparing(template -> uses.getOrDefault(template, 0))))
            .toList();
    Map<String, Long> variants =
        jobs.stream()
            .distinct()
            .collect(Collectors.groupingBy(Template::command, Collectors.counting()));
    for (int i = 0; i < rows.size(); i++) {
      Template job = jobs.get(i);
      String name =
          job.command()
              + (variants.getOrDefault(job.command(), 0L) > 1
                  ? " (" + String.join(", ", job.others()) + ")"
                  : "");
      name =
          columns.written(Purpose.JOB).isEmpty()
                  || columns.named(Purpose.JOB).equals(List.of(command))
              ? name
              : given.get(i);
      runs.add(rows.get(i), name, runs.count(rows.get(i), name, count(rows.get(i))));
    }
    Trend trend = runs.finish();
    if (machines.isPresent()
        && columns.written(Purpose.MACHINES).isEmpty()
        && Parameters.isDoubtful(parameter(machines.getAsInt()), trend)) {
      throw columns.error(Parameters.doubt(parameter(machines.getAsInt())));
    }
    return runs.instance(
        "an export of hyperfine: "
            + runs.describeNames()
            + ", machines from "
            + (machines.isPresent()
                ? columns.quote(machines.getAsInt())
                : "the commands' options"));
  }

  private String count(Row row) {
    if (machines.isPresent()) {
      return row.cell(machines.getAsInt());
    }
    List<String> counts =
        COUNT_OPTION
            .matcher(row.cell(command))
            .results()
            .map(option -> option.group(1))
            .distinct()
            .toList();
    if (counts.size() != 1) {
      throw columns.unclear(
          "no parameter of this export of hyperfine plainly counts the machines",
          parameters.isEmpty()
              ? "the CSV or JSON export of a run with --parameter-list threads 1,2,4"
              : columns.either(Purpose.MACHINES, parameters));
    }
    return counts.get(0);
  }

  /** Returns the commands that the row's may have been made from, those with more gaps first. */
  private List<Template> templates(Row row) {
    String text = row.cell(command).replace('\u00A0', ' ');
    String gap = "{" + (machines.isPresent() ? parameter(machines.getAsInt()) : "n") + "}";
    List<String> others =
        parameters.stream()
            .filter(c -> c != machines.orElse(-1))
            .map(c -> parameter(c) + "=" + row.cell(c))
            .toList();
    String count = count(row).replaceFirst("[.,]0+$", "");
    List<MatchResult> places =
        Pattern.compile("(?<!\\d)" + Pattern.quote(count) + "(?!\\d)")
            .matcher(text)
            .results()
            .limit(PLACES)
            .toList();
    List<Template> templates = new ArrayList<>();
    for (int set = (1 << places.size()) - 1; set >= 0; set--) {
      StringBuilder template = new StringBuilder(text);
      for (int i = places.size() - 1; i >= 0; i--) {
        if ((set >> i & 1) == 1) {
          template.replace(places.get(i).start(), places.get(i).end(), gap);
        }
      }
      templates.add(new Template(template.toString(), others));
    }
    return templates;
  }
}
