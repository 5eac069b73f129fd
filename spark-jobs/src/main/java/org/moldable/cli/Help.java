package org.moldable.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;

/** The text of {@code --help}. */
final class Help {
  private static final int WIDTH = 100;

  private Help() {}

  static String overview(List<Command.Entry> entries) {
    Map<String, String> rows = new LinkedHashMap<>();
    entries.forEach(entry -> rows.put(entry.name(), entry.summary()));
    return "Moldable schedules moldable jobs, and runs studies of scheduling algorithms on Spark.\n\n"
        + "usage: moldable COMMAND [ARGUMENTS]\n"
        + "       moldable COMMAND --help\n"
        + "       moldable --version\n\n"
        + columns(rows)
        + "\nExit status: 0 done; 1 a schedule or a run failed; 2 a wrong call or bad input.\n";
  }

  static String of(Command.Entry entry, String arguments, Options options) {
    Map<String, String> rows = new LinkedHashMap<>();
    for (Option option : options.getOptions()) {
      String value =
          option.hasArg() ? " " + Objects.requireNonNullElse(option.getArgName(), "VALUE") : "";
      rows.put(
          Flags.spelling(option) + value, Objects.requireNonNullElse(option.getDescription(), ""));
    }
    String usage = ("usage: moldable " + entry.name() + " " + arguments).strip();
    return usage + " [OPTIONS]\n\n" + entry.summary() + "\n\n" + columns(rows);
  }

  /** Lays out names, each with its text wrapped beside it. */
  static String columns(Map<String, String> rows) {
    int indent = rows.keySet().stream().mapToInt(String::length).max().orElse(0) + 3;
    StringBuilder text = new StringBuilder();
    rows.forEach(
        (name, description) -> {
          StringBuilder line =
              new StringBuilder("  " + name + " ".repeat(indent - 2 - name.length()));
          for (String word : description.split(" ", -1)) {
            if (line.length() > indent && line.length() + 1 + word.length() > WIDTH) {
              text.append(line).append('\n');
              line = new StringBuilder(" ".repeat(indent));
            }
            line.append(' ').append(word);
          }
          text.append(line.toString().stripTrailing()).append('\n');
        });
    return text.toString();
  }
}
