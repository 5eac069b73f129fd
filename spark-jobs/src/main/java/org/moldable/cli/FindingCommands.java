package org.moldable.cli;

import java.util.List;

/** The commands that draw findings: the report and the hunt. */
final class FindingCommands {
  static final List<Command.Entry> ALL = List.of();

  private FindingCommands() {}
}
