package org.moldable.cli;

import java.io.IOException;
import java.util.function.Supplier;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Options;

/** One command. {@link Main} parses its options, and adds {@code --help} and {@code --jars}. */
interface Command {
  /** Returns what follows the name in the usage line, such as {@code DIR [QUERY]}. */
  String arguments();

  Options options();

  /**
   * Returns the exit status: 0, or 1 if a schedule or a run failed. A wrong call throws {@link
   * UsageException} and bad input {@link org.moldable.io.InputException}; both end in status 2.
   */
  int run(CommandLine line, Terminal terminal) throws IOException;

  /** A command by name. Its class loads only when it runs, so that the others need no Spark. */
  record Entry(String name, String summary, Supplier<Command> command) {}
}
