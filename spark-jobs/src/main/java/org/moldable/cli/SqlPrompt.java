package org.moldable.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.impl.exec.ExecTerminalProvider;
import org.jline.terminal.spi.SystemStream;
import org.jspecify.annotations.Nullable;

/** Reads statements: from a person, with line editing and history, or else from a pipe. */
final class SqlPrompt implements Closeable {
  private final SqlStatements statements = new SqlStatements();
  private final Queue<String> ready = new ArrayDeque<>();
  private final BufferedReader pipe;
  private final @Nullable LineReader editor;
  private boolean ended;

  private SqlPrompt(BufferedReader pipe, @Nullable LineReader editor) {
    this.pipe = pipe;
    this.editor = editor;
  }

  static SqlPrompt open(Terminal terminal) throws IOException {
    BufferedReader pipe = new BufferedReader(new InputStreamReader(terminal.in(), UTF_8));
    // JLine finds its providers by names that relocation changes, and this one needs no native
    // code.
    ExecTerminalProvider provider = new ExecTerminalProvider();
    if (!terminal.interactive() || !provider.isSystemStream(SystemStream.Input)) {
      return new SqlPrompt(pipe, null);
    }
    terminal.err().println("The views are " + SqlCommand.VIEWS + "; DESCRIBE shows the columns.");
    terminal.err().println("End a statement with a semicolon. Leave with exit or Ctrl-D.");
    org.jline.terminal.Terminal screen =
        provider.sysTerminal(
            "moldable",
            System.getenv().getOrDefault("TERM", "dumb"),
            false,
            UTF_8,
            true,
            org.jline.terminal.Terminal.SignalHandler.SIG_DFL,
            false,
            SystemStream.Error);
    return new SqlPrompt(
        pipe,
        LineReaderBuilder.builder()
            .terminal(screen)
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .build());
  }

  boolean isInteractive() {
    return editor != null;
  }

  /** Returns the next statement, or nothing at the end. */
  Optional<String> next() throws IOException {
    while (ready.isEmpty() && !ended) {
      String line = readLine();
      if (line == null || line.matches("(?i)\\s*(exit|quit|\\\\q)\\s*;?\\s*")) {
        ready.addAll(statements.finish());
        ended = true;
      } else {
        ready.addAll(statements.add(line));
      }
    }
    return Optional.ofNullable(ready.poll());
  }

  private @Nullable String readLine() throws IOException {
    if (editor == null) {
      return pipe.readLine();
    }
    try {
      return editor.readLine(statements.isOpen() ? "...> " : "sql> ");
    } catch (UserInterruptException e) {
      statements.finish();
      return "";
    } catch (EndOfFileException e) {
      return null;
    }
  }

  @Override
  public void close() throws IOException {
    if (editor != null) {
      editor.getTerminal().close();
    }
  }
}
