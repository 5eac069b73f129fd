package org.moldable.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private static String show(boolean terminal) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    AtomicLong seconds = new AtomicLong();
    PrintStream out = new PrintStream(bytes, true, UTF_8);
    try (Progress progress =
        new Progress(out, terminal, "rows", 8000, () -> seconds.get() * 1_000_000_000)) {
      seconds.set(40);
      progress.update(2000);
      seconds.set(41);
      progress.update(2000);
    }
    return bytes.toString(UTF_8);
  }

  @Test
  void aTerminalGetsABarWithRateAndTimeLeft() {
    assertThat(show(true))
        .startsWith("\r[####............] 25% 2,000/8,000 rows, 50/s, 2 min 0 s left")
        .contains("1 min 59 s left");
  }

  @Test
  void aFileGetsFewPlainLines() {
    assertThat(show(false).lines())
        .containsExactly(
            " 25% 2,000/8,000 rows, 50/s, 2 min 0 s left",
            " 25% 2,000/8,000 rows, 50/s, took 41 s");
  }
}
