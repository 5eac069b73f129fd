package org.moldable.cli;

import java.util.List;

/** The commands that schedule jobs and need no Spark. The launcher knows their names. */
final class ScheduleCommands {
  static final List<Command.Entry> ALL =
      List.of(
          new Command.Entry(
              "solve",
              "Schedule the jobs of JSON, CSV or workload files; - is standard input.",
              SolveCommand::new));

  private ScheduleCommands() {}
}
