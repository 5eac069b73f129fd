package org.moldable.cli;

import java.io.InputStream;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/**
 * The streams of a command.
 *
 * @param in standard input
 * @param out for results
 * @param err for progress, notes and errors
 * @param interactive whether {@code err} is a terminal, on which a line can be redrawn
 */
record Terminal(InputStream in, PrintStream out, PrintStream err, boolean interactive) {
  /** Tells the user of a fault or an assumption, on standard error. */
  void report(@Nullable String message) {
    err.println("moldable: " + message);
  }
}
