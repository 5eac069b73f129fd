package org.moldable.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Options;
import org.moldable.io.InstanceReader;
import org.moldable.io.LoadedInstance;
import org.moldable.io.ReadOptions;
import org.moldable.model.Instance;
import org.moldable.text.Nearest;
import org.moldable.text.Words;

/** How {@code solve}, {@code verify} and {@code convert} read instances. */
final class InstanceFiles {
  /** The file name that stands for standard input. */
  static final String STANDARD_INPUT = "-";

  private InstanceFiles() {}

  static Options options() {
    return new Options()
        .addOption(
            Flags.valued(
                "machines",
                "M",
                "the number of machines (default: what the file states, or its largest count)"))
        .addOption(Flags.plain("strict", "refuse jobs that break the papers' assumptions"))
        .addOption(
            Flags.valued(
                "speedup",
                "MODEL",
                "makes the jobs of a workload log moldable: amdahl, power, roofline, overhead or downey, with any parameters (default amdahl:serial=0.05)"))
        .addOption(
            Flags.valued(
                "decimal", "MARK", "point or comma, where a table leaves its decimal mark open"))
        .addOption(
            Flags.valued(
                "encoding",
                "NAME",
                "the encoding of a file that is neither Unicode nor Windows-1252"))
        .addOption(
            Flags.valued(
                "job-column",
                "NAME",
                "the column that names the jobs; several make one name. 'row' makes each row a job, and 'file' all rows one"))
        .addOption(Flags.valued("machines-column", "NAME", "the column of machine counts"))
        .addOption(
            Flags.valued(
                "time-column", "NAME", "the column of times; repeat it for a column per program"))
        .addOption(
            Flags.valued(
                "ignore-column",
                "NAME",
                "a column from which nothing is concluded; may be repeated"))
        .addOption(
            Flags.valued(
                "completed",
                "STATE",
                "counts only the runs in this state, such as 0 or TIMEOUT; may be repeated"))
        .addOption(
            Flags.valued(
                "time-unit",
                "UNIT",
                "ms, s, min or h, where a table leaves the unit of its times open"))
        .addOption(
            Flags.valued(
                "sheet",
                "NAME",
                "the name or number of a workbook's sheet, or the number of a table in a text"));
  }

  static ReadOptions readOptions(CommandLine line) {
    ReadOptions options =
        ReadOptions.defaults()
            .withStrict(line.hasOption("strict"))
            .withJobColumns(Flags.all(line, "job-column"))
            .withTimeColumns(Flags.all(line, "time-column"))
            .withIgnoredColumns(Flags.all(line, "ignore-column"))
            .withCompletedStates(Flags.all(line, "completed"));
    options = with(options, line, "machines-column", ReadOptions::withMachinesColumn);
    options = with(options, line, "time-unit", ReadOptions::withTimeUnit);
    options = with(options, line, "sheet", ReadOptions::withSheet);
    options = with(options, line, "machines", (o, text) -> o.withMachines(machines(text)));
    options = with(options, line, "speedup", ReadOptions::withSpeedup);
    options = with(options, line, "decimal", (o, text) -> o.withDecimalMark(decimalMark(text)));
    return with(options, line, "encoding", (o, text) -> o.withEncoding(charset(text)));
  }

  static int machines(String text) {
    return (int) Flags.whole(text, 1, Instance.MAX_MACHINES);
  }

  /** Reads a file or standard input, and shows the reader's notes. */
  static Instance read(String file, ReadOptions options, Terminal terminal) {
    LoadedInstance loaded =
        file.equals(STANDARD_INPUT)
            ? InstanceReader.read(terminal.in(), label(file), options)
            : InstanceReader.read(Path.of(file), options);
    for (String note : loaded.notes()) {
      terminal.report(label(file) + ": note: " + note);
    }
    return loaded.instance();
  }

  /** Returns what messages call a file. */
  static String label(String file) {
    return file.equals(STANDARD_INPUT) ? "standard input" : Words.printable(file);
  }

  static void requireOneStandardInput(List<String> files) {
    if (files.indexOf(STANDARD_INPUT) != files.lastIndexOf(STANDARD_INPUT)) {
      throw new UsageException("standard input (-) can be read only once");
    }
  }

  private static ReadOptions with(
      ReadOptions options,
      CommandLine line,
      String name,
      BiFunction<ReadOptions, String, ReadOptions> change) {
    return Flags.read(line, name, text -> change.apply(options, text)).orElse(options);
  }

  private static char decimalMark(String text) {
    return switch (text) {
      case "point", "." -> '.';
      case "comma", "," -> ',';
      default ->
          throw new IllegalArgumentException(
              Nearest.unknown("mark", text, List.of("point", "comma")));
    };
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "unknown encoding "
              + Words.quote(name)
              + "; names look like windows-1251, GBK or Shift_JIS",
          e);
    }
  }
}
