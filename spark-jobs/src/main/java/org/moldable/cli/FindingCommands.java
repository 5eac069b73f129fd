package org.moldable.cli;

import java.util.List;

/** The commands that draw findings: the report and the hunt. */
final class FindingCommands {
  static final List<Command.Entry> ALL =
      List.of(
          new Command.Entry(
              "report",
              "Write a study's tables and figures as one HTML file.",
              () -> new ReportCommand()),
          new Command.Entry(
              "hunt",
              "Search for small instances on which an algorithm does worst.",
              () -> new HuntCommand()));

  private FindingCommands() {}
}
