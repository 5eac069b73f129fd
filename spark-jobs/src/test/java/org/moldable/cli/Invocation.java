package org.moldable.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;

/** One command, run in this JVM. */
record Invocation(int status, String out, String err) {
  static Invocation of(Object... args) {
    return withInput("", args);
  }

  static Invocation withInput(String input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            false);
    int status =
        Main.run(Arrays.stream(args).map(String::valueOf).toArray(String[]::new), terminal);
    return new Invocation(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  Invocation expect(int expected) {
    assertThat(status).as("%s%s", out, err).isEqualTo(expected);
    return this;
  }
}
