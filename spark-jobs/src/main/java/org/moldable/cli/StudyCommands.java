package org.moldable.cli;

import java.util.List;

/** The commands that run studies and look at their tables. */
final class StudyCommands {
  static final List<Command.Entry> ALL = List.of();

  private StudyCommands() {}
}
