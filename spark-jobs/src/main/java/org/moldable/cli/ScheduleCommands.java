package org.moldable.cli;

import java.util.List;

/** The commands that schedule jobs and need no Spark. */
final class ScheduleCommands {
  static final List<Command.Entry> ALL = List.of();

  private ScheduleCommands() {}
}
