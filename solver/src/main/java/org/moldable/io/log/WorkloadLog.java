package org.moldable.io.log;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.moldable.io.input.Format;
import org.moldable.io.input.InputText;
import org.moldable.io.input.JobList;
import org.moldable.io.input.LogSpeedup;
import org.moldable.io.input.Numbers;
import org.moldable.io.input.ReadSettings;
import org.moldable.io.input.TableChoices;
import org.moldable.io.input.TableChoices.Purpose;
import org.moldable.model.Instance;
import org.moldable.model.Job;
import org.moldable.text.Words;

/**
 * Reads Standard Workload Format (Chapin et al., "Benchmarks and Standards for the Evaluation of
 * Parallel Job Schedulers"). All jobs are there at time 0: arrivals are ignored.
 */
public final class WorkloadLog {
  public static final Format FORMAT = Format.of(WorkloadLog::matches, WorkloadLog::read);

  private static final int FIELDS = 18;

  // The positions of the fields, counted from 0.
  private static final int NUMBER = 0;
  private static final int RUN_TIME = 3;
  private static final int ALLOCATED = 4;
  private static final int REQUESTED = 7;
  private static final int STATUS = 10;

  private static final Pattern SIZE = Pattern.compile("(?i);\\s*Max(Procs|Nodes)\\s*:\\s*(\\d+)");

  private final InputText source;
  private final LogSpeedup speedup;
  private final TableChoices choices;
  private final boolean byRow;
  private final JobList jobs;
  private OptionalInt processors = OptionalInt.empty();
  private OptionalInt nodes = OptionalInt.empty();
  private int largest;
  private long records;
  private boolean headed;
  private long unknown;
  private long firstUnknown;
  private long unchosen;
  private long parts;
  private long extended;

  private WorkloadLog(InputText source, ReadSettings options) {
    this.source = source;
    this.speedup = LogSpeedup.parse(options.speedup());
    this.choices = options.table();
    this.byRow = choices.columns(Purpose.JOB).equals(List.of("row"));
    this.jobs = new JobList(source, options);
  }

  /** Looks for a first record of 18 numbers. If they rise, they are the header of a table. */
  private static boolean matches(InputText source) {
    if (source.hasExtension("swf")) {
      return true;
    }
    boolean sized = false;
    for (String line : (Iterable<String>) source.head().lines().map(String::strip)::iterator) {
      sized |= SIZE.matcher(line).lookingAt();
      if (!line.isEmpty() && !line.startsWith(";")) {
        double[] values = fields(line).stream().mapToDouble(Numbers::parse).toArray();
        return sized
            || (values.length >= FIELDS
                && !Double.isNaN(values[NUMBER] + values[RUN_TIME])
                && IntStream.range(1, FIELDS)
                    .anyMatch(i -> values[i] < values[i - 1] && values[i] <= 1)
                && IntStream.range(1, FIELDS).anyMatch(i -> values[i] >= values[i - 1]));
      }
    }
    return sized;
  }

  private static Instance read(InputText source, ReadSettings options) throws IOException {
    WorkloadLog log = new WorkloadLog(source, options);
    BufferedReader lines = new BufferedReader(source);
    for (long line = 1; ; line++) {
      source.startRow(line);
      String text = lines.readLine();
      if (text == null) {
        return log.finish();
      }
      log.add(text.strip(), line);
    }
  }

  /** Returns the fields up to the first extra one, without a comment after them. */
  private static List<String> fields(String line) {
    int comment = line.indexOf(';');
    StringTokenizer tokens =
        new StringTokenizer(comment < 0 ? line : line.substring(0, comment), " \t\u00A0");
    List<String> fields = new ArrayList<>();
    while (tokens.hasMoreTokens() && fields.size() <= FIELDS) {
      fields.add(tokens.nextToken());
    }
    return fields;
  }

  private void add(String text, long line) {
    List<String> fields = fields(text);
    if (fields.isEmpty()) {
      comment(text);
      return;
    }
    source.foundData();
    if (fields.size() < FIELDS) {
      throw source.error(
          line, "a record of a workload log has 18 fields, but this one has " + fields.size());
    }
    if (records == 0 && !headed && fields.stream().allMatch(f -> Double.isNaN(Numbers.parse(f)))) {
      headed = true;
      return;
    }
    records++;
    extended += fields.size() > FIELDS ? 1 : 0;
    String name = byRow ? Long.toString(records) : fields.get(NUMBER);
    double status = Numbers.parse(fields.get(STATUS));
    if (status >= 2 && status <= 4) {
      // A job that was swapped out has a record for each part, after one for the whole.
      parts++;
      return;
    }
    if (!choices.completed().isEmpty() && !choices.counts(fields.get(STATUS))) {
      unchosen++;
      return;
    }
    // The format writes -1 for what is unknown. A missing end less a start is far below that.
    double time = Numbers.parse(fields.get(RUN_TIME));
    if (!(time < 0) && !Numbers.isTime(time)) {
      throw source.jobError(line, name, Numbers.noTime(time, fields.get(RUN_TIME)));
    }
    int width = width(fields.get(ALLOCATED), line);
    width = width > 0 ? width : width(fields.get(REQUESTED), line);
    if (time < 0 || width == 0) {
      firstUnknown = unknown++ == 0 ? line : firstUnknown;
      return;
    }
    int earlier = jobs.names().find(name);
    if (earlier >= 0) {
      throw source.jobError(
          line,
          name,
          "stands twice (first on line "
              + jobs.names().line(earlier)
              + "); to number the jobs anew, give "
              + Purpose.JOB.option("row"));
    }
    largest = Math.max(largest, width);
    jobs.add(name, line, job(name, line, time, width));
  }

  private Job job(String name, long line, double time, int width) {
    try {
      return speedup.job(time, width);
    } catch (IllegalArgumentException e) {
      throw source.jobError(line, name, "does not fit the speed-up model: " + e.getMessage());
    }
  }

  /** Returns a number of processors, or 0 where it is unknown. */
  private int width(String text, long line) {
    double value = Numbers.parse(text);
    if (!(value <= 0) && !Numbers.isMachineCount(value)) {
      throw source.error(line, Numbers.noMachineCount(text));
    }
    return (int) Math.max(0, value);
  }

  private void comment(String text) {
    Matcher size = SIZE.matcher(text);
    if (size.lookingAt() && Numbers.isMachineCount(Numbers.parse(size.group(2)))) {
      OptionalInt count = OptionalInt.of((int) Numbers.parse(size.group(2)));
      if (size.group(1).equalsIgnoreCase("procs")) {
        processors = count;
      } else {
        nodes = count;
      }
    }
  }

  private Instance finish() {
    source.note(
        "made "
            + Words.count(jobs.size(), "logged job")
            + " moldable by "
            + speedup
            + "; skipped "
            + Words.count(unknown, "job")
            + " with an unknown run time or number of processors"
            + (unknown == 0 ? "" : " (from line " + firstUnknown + ")")
            + (unchosen == 0 ? "" : ", and " + Words.count(unchosen, "job") + " of another status")
            + (parts == 0 ? "" : ", and " + Words.count(parts, "record") + " of a part of a job")
            + (extended == 0
                ? ""
                : "; ignored the fields after the 18th, in " + Words.count(extended, "record")));
    return jobs.finish(processors.isPresent() ? processors : nodes, largest);
  }
}
