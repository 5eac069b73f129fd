package org.moldable.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.ParseException;
import org.moldable.io.InputException;

/** The entry point of the launcher and of {@code spark-submit}. */
public final class Main {
  private Main() {}

  /** Runs a command, and exits with its status unless that is 0. */
  public static void main(String[] args) {
    PrintStream out =
        new PrintStream(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)), false, UTF_8);
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    int status =
        run(args, new Terminal(System.in, out, err, Boolean.getBoolean("moldable.terminal")));
    out.flush();
    // A cluster manager takes System.exit in a driver for a failure, whatever the status.
    if (status != 0) {
      System.exit(status);
    }
  }

  static int run(String[] args, Terminal terminal) {
    List<Command.Entry> entries = new ArrayList<>(ScheduleCommands.ALL);
    entries.addAll(StudyCommands.ALL);
    entries.addAll(FindingCommands.ALL);
    try {
      for (Command.Entry entry : entries) {
        if (args.length > 0 && entry.name().equals(args[0])) {
          Command command = entry.command().get();
          CommandLine line =
              new DefaultParser()
                  .parse(command.options(), Arrays.copyOfRange(args, 1, args.length));
          return command.run(line, terminal);
        }
      }
      throw new UsageException(
          "name a command: " + entries.stream().map(Command.Entry::name).toList());
    } catch (UsageException | InputException | ParseException e) {
      terminal.err().println("moldable: " + e.getMessage());
      return 2;
    } catch (IOException e) {
      terminal.err().println("moldable: " + e.getMessage());
      return 1;
    }
  }
}
