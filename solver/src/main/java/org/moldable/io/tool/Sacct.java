package org.moldable.io.tool;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moldable.io.input.TableChoices.Purpose;
import org.moldable.io.input.Unit;
import org.moldable.io.table.Columns;
import org.moldable.io.table.Header;
import org.moldable.io.table.Layout;
import org.moldable.io.table.Outcomes;
import org.moldable.io.table.Row;
import org.moldable.io.table.RunColumns;
import org.moldable.io.table.RunTable;
import org.moldable.io.table.Table;
import org.moldable.io.table.Totals;
import org.moldable.model.Instance;
import org.moldable.text.Words;

/**
 * The output of Slurm's {@code sacct}. Completed jobs of one name are runs of one job, on their
 * allocated CPUs, unless their times disagree. Each task of an array is a job of its own, and steps
 * are parts of their job.
 *
 * @see <a href="https://slurm.schedmd.com/sacct.html">sacct</a>
 */
public final class Sacct {
  public static final Layout LAYOUT = new Layout(Sacct::matches, table -> new Sacct(table).read());

  private static final String AGAIN =
      "the output of sacct -X -P --format=JobID,JobName,AllocCPUS,Elapsed,State";
  private static final String[] CPUS = {"alloccpus", "ncpus", "alloctres", "reqcpus", "reqtres"};
  private static final String[] NODES = {"nnodes", "allocnodes", "reqnodes"};

  /** A spreadsheet may have made 12,0 of the step 12.0. PBS calls a whole job 12.server. */
  private static final Pattern STEP =
      Pattern.compile(
          "(?i)\\d++(?:[_+]\\d++)?(?:\\.(?:\\d.*|.*\\+|batch|extern|interactive|tbd)|,\\d\\d?)");

  private static final Pattern NO_ERROR = Pattern.compile("[0:.]*");
  private static final Pattern TASK = Pattern.compile("\\d++[_+].*");
  private static final Set<String> STEP_NAMES = Set.of("batch", "extern", "interactive");

  /** What Slurm calls a job that was given no name and has no script to be named after. */
  private static final Set<String> UNNAMED =
      Set.of("wrap", "sbatch", "interactive", "allocation", "bash", "sh", "zsh", "tcsh");

  private static final States STATES =
      States.of(
          "COMPLETED CD COMPLETE DONE OK SUCCESS FINISHED",
          "BOOT_FAIL CANCELLED CANCELED COMPLETING CONFIGURING DEADLINE FAILED LAUNCH_FAILED NODE_FAIL OUT_OF_MEMORY PENDING PREEMPTED REQUEUED REQUEUE_HOLD RESIZING REVOKED RUNNING SPECIAL_EXIT STOPPED SUSPENDED TIMEOUT BF CA CG DL F NF OOM PD PR R RQ RS RV S TO");

  private final Table table;
  private final Header header;
  private final Columns columns;
  private final OptionalInt id;
  private final OptionalInt name;
  private final OptionalInt state;
  private final OptionalInt exit;

  /** A field that jobs have, and steps leave empty. */
  private final OptionalInt ofJobs;

  /** A field that only steps have, where nothing else tells them and the jobs are listed too. */
  private final OptionalInt ofSteps;

  private final Outcomes outcomes;
  private final int machines;

  /** The key of the count in a list such as {@code cpu=4,mem=8G}. */
  private final Optional<String> resource;

  private final int time;
  private final SacctRows rows;
  private final RunTable runs;

  /** Whether a program has written every id as a number with a point, such as 12.0. */
  private final boolean pointed;

  private String lastId = "";
  private String lastName = "";
  private boolean lastEnded;
  private boolean sawCutName;
  private boolean sawStep;

  private Sacct(Table table) {
    this.table = table;
    header = table.header();
    columns = table.columns();
    id = header.find("jobid", "jobidraw");
    name =
        header.nameColumn().stream()
            .filter(c -> !header.findAll("jobid", "jobidraw").contains(c))
            .findFirst();
    state = header.find("state");
    exit = header.find("exitcode");
    ofJobs = header.find("partition", "user");
    Optional<String> asked =
        columns.written(Purpose.MACHINES).stream()
            .filter(
                key ->
                    header.hasAny("alloctres", "reqtres")
                        && key.matches("cpu|node|billing|gres/.+"))
            .findFirst();
    machines =
        asked.isPresent() ? header.find("alloctres", "reqtres").orElseThrow() : machinesColumn();
    resource =
        Header.key(header.text(machines)).endsWith("tres")
            ? asked.or(() -> Optional.of("cpu"))
            : Optional.empty();
    time = timeColumn();
    rows = new SacctRows(table);
    pointed = table.sample().stream().allMatch(row -> cell(row, id).endsWith(".0"));
    runs =
        RunTable.of(
            table,
            name.orElse(id.orElse(Columns.ROW)),
            time,
            Unit.SECONDS,
            Stream.concat(
                    header
                        .findAll(
                            "user",
                            "account",
                            "partition",
                            "cluster",
                            "workdir",
                            "comment",
                            "constraints")
                        .stream(),
                    header.columns(c -> RunColumns.namesSize(header.text(c))).stream())
                .toList());
    outcomes = new Outcomes(table, header.columns(c -> state.isPresent() || c == exit.orElse(-1)));
    ofSteps =
        id.isPresent() || ofJobs.isPresent()
            ? OptionalInt.empty()
            : header.findAll("maxrss", "averss", "maxvmsize").stream()
                .filter(
                    c -> table.sample().stream().limit(1).anyMatch(row -> row.cell(c).isEmpty()))
                .mapToInt(c -> c)
                .findFirst();
  }

  private static boolean matches(Header header) {
    boolean sized = header.hasAny(CPUS) || header.hasAny(NODES);
    boolean timed = header.hasAny("elapsed", "elapsedraw");
    if (header.hasAny("jobid", "jobidraw")) {
      return (timed && (sized || header.hasAny("state", "jobname")))
          || (sized && (header.hasAny("state") || header.namesTime()));
    }
    return sized
        && (timed
            ? header.hasAny("jobname", "state", "alloccpus", "alloctres")
            : header.hasAny("cputimeraw", "timelimit") && !header.namesTime());
  }

  private int machinesColumn() {
    OptionalInt cpus = header.find(CPUS);
    OptionalInt found =
        columns.namedOr(Purpose.MACHINES, cpus.isPresent() ? cpus : header.find(NODES));
    if (found.isEmpty() && header.namesMachines()) {
      return new RunColumns(table).machines();
    }
    int column =
        found.orElseThrow(
            () ->
                columns.unclear(
                    "the output of sacct has no field for the machines, such as AllocCPUS",
                    AGAIN + ", or " + Purpose.MACHINES.option() + " NAME"));
    if (columns.written(Purpose.MACHINES).isEmpty() && cpus.isPresent() && header.hasAny(NODES)) {
      table
          .note()
          .add(
              "a machine is a CPU: for nodes, give "
                  + columns.option(Purpose.MACHINES, header.find(NODES).orElseThrow()));
    }
    return column;
  }

  private int timeColumn() {
    OptionalInt found = columns.namedOr(Purpose.TIME, header.find("elapsedraw", "elapsed"));
    if (found.isEmpty() && header.namesTime()) {
      return new RunColumns(table).time(machines);
    }
    return found.orElseThrow(
        () ->
            columns.unclear(
                "the output of sacct has no field Elapsed",
                AGAIN + ", or " + Purpose.TIME.option() + " NAME"));
  }

  private Instance read() throws IOException {
    List<Integer> named = columns.named(Purpose.JOB);
    boolean byId =
        id.isEmpty()
            || (named.isEmpty()
                ? name.isEmpty()
                : named.contains(id.getAsInt()) || named.contains(Columns.ROW));
    for (Row row = rows.next(); row != null; row = rows.next()) {
      String reason = reasonToSkip(row);
      if (reason != null) {
        table.note().skip(row.line(), reason);
        continue;
      }
      String job = runs.name(row);
      boolean cut = isCut(job);
      sawCutName |= cut && !byId;
      if (!byId
          && (cut
              || job.isEmpty()
              || (named.isEmpty() && UNNAMED.contains(job))
              || TASK.matcher(cell(row, id)).matches())) {
        job = (job + " (" + cell(row, id) + ")").strip();
      }
      int count = runs.count(row, job, count(row));
      // Without either field, this is a table of measurements more than a log.
      if (named.isEmpty() && name.isPresent() && (id.isPresent() || state.isPresent())) {
        runs.add(row, job, count, id.isPresent() ? cell(row, id) : "line " + row.line());
      } else {
        runs.add(row, job, count);
      }
    }
    runs.finish();
    addNotes();
    return runs.instance(
        "the output of sacct: "
            + runs.describeNames()
            + ", machines from "
            + resource.map(key -> Words.printable(key) + "= in ").orElse("")
            + columns.quote(machines));
  }

  private void addNotes() {
    if (sawCutName) {
      table
          .note()
          .add("names that sacct cut short with + are not merged: sacct -P writes them whole");
    }
    if (state.isEmpty() && exit.isEmpty() && outcomes.columns().isEmpty()) {
      table.note().add("without the field State, runs that failed count too");
    }
    if (sawStep && id.isEmpty() && ofJobs.isEmpty() && ofSteps.isEmpty()) {
      table
          .note()
          .add(
              "without the field JobID, the steps of srun count as jobs: sacct -X leaves them out");
    }
  }

  private @Nullable String reasonToSkip(Row row) {
    if (isStep(row)) {
      sawStep = true;
      return "of job steps";
    }
    String outcome = cell(row, state).toUpperCase(Locale.ROOT);
    lastId = cell(row, id);
    lastName = cell(row, name);
    lastEnded =
        !outcome.startsWith("RE") && !outcome.startsWith("NODE") && !outcome.startsWith("PRE");
    if (state.isPresent()) {
      Optional<String> reason = STATES.reasonToSkip(table, row, state.getAsInt());
      if (reason.isPresent()) {
        return reason.get();
      }
    } else if (id.isPresent() && Totals.isTotal(row)) {
      return Totals.REASON;
    } else if (!NO_ERROR.matcher(cell(row, exit)).matches()) {
      return "with an exit code other than 0";
    }
    Optional<String> failure = outcomes.failure(row);
    if (failure.isPresent()) {
      return failure.get();
    }
    String count = count(row);
    if (count.equals("0") || (count.isEmpty() && resource.isPresent())) {
      return row.cell(machines).length() > 1
          ? "without " + Words.printable(resource.orElse("machines"))
          : "of jobs that never started";
    }
    boolean pending =
        state.isEmpty()
            && (lastId.contains("[") || cell(row, header.find("start")).matches("Unknown|None"));
    return pending ? "of jobs that never started" : null;
  }

  private boolean isStep(Row row) {
    String own = cell(row, id);
    if ((STEP.matcher(own).matches() && !(pointed && own.endsWith(".0")))
        || own.startsWith(lastId + ".")
        || !cell(row, ofSteps).isEmpty()) {
      return true;
    }
    // Where the id does not tell: it is missing, cut short, or a spreadsheet made 12 of 12.0.
    boolean repeated = own.equals(lastId) && lastEnded;
    if (id.isPresent() && !isCut(own) && !(repeated && !cell(row, name).equals(lastName))) {
      return false;
    }
    if (ofJobs.isPresent()) {
      return cell(row, ofJobs).isEmpty();
    }
    boolean named = STEP_NAMES.contains(cell(row, name));
    if (isCut(own) && repeated && !named) {
      throw table
          .source()
          .error(
              row.line(),
              "the JobID "
                  + Words.quote(own)
                  + " is cut short, so the row may be a job or a step; give "
                  + AGAIN);
    }
    return id.isPresent() ? repeated || named : named && !cell(row, name).equals("interactive");
  }

  /** Where a value does not fit its column, sacct ends it with a plus. */
  private boolean isCut(String cell) {
    return cell.endsWith("+") && table.separator() != '|' && !cell.endsWith("++");
  }

  private String count(Row row) {
    String cell = row.cell(machines);
    if (resource.isEmpty()) {
      // Slurm writes 2048 nodes as 2K.
      return cell.endsWith("K") && cell.matches("\\d{1,6}K")
          ? Long.toString(1024 * Long.parseLong(cell.replace("K", "")))
          : cell;
    }
    String key = resource.get() + "=";
    for (String part : cell.split(",", -1)) {
      if (part.strip().startsWith(key) && !part.endsWith("+")) {
        return part.strip().substring(key.length());
      }
    }
    if (cell.endsWith("+")) {
      throw table
          .source()
          .error(
              row.line(),
              columns.quote(machines)
                  + " is cut short, to "
                  + Words.quote(cell)
                  + "; give "
                  + AGAIN);
    }
    return cell.contains("=") ? "" : cell;
  }

  private static String cell(Row row, OptionalInt column) {
    return column.isPresent() ? row.cell(column.getAsInt()) : "";
  }
}
