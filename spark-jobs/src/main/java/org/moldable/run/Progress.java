package org.moldable.run;

import java.io.PrintStream;
import java.util.Locale;
import java.util.function.LongSupplier;

/** Shows how far a long job is: a bar on a terminal, and a plain line now and then elsewhere. */
public final class Progress implements AutoCloseable {
  private static final int BAR_WIDTH = 16;
  private static final double REDRAW_SECONDS = 0.2;
  private static final double LINE_SECONDS = 10;

  private final PrintStream out;
  private final boolean terminal;
  private final String unit;
  private final long total;
  private final LongSupplier clock;
  private final long start;
  private long done;
  private double advancedAt;
  private double shownAt;

  /** Starts the display for a total of some unit, such as "rows". */
  public Progress(PrintStream out, boolean terminal, String unit, long total) {
    this(out, terminal, unit, total, System::nanoTime);
  }

  Progress(PrintStream out, boolean terminal, String unit, long total, LongSupplier clock) {
    this.out = out;
    this.terminal = terminal;
    this.unit = unit;
    this.total = total;
    this.clock = clock;
    start = clock.getAsLong();
  }

  /** Reports how many units are done in all. Calling it often costs little. */
  public void update(long done) {
    update(done, (double) done / total);
  }

  /** As {@link #update(long)}, where units differ in cost and this share of it is spent. */
  synchronized void update(long done, double share) {
    double now = seconds();
    if (done != this.done) {
      this.done = done;
      advancedAt = now;
    }
    if (now - shownAt >= (terminal ? REDRAW_SECONDS : LINE_SECONDS)) {
      shownAt = now;
      show(share > 0 ? duration(Math.max(0, advancedAt / share - now)) + " left" : "starting");
    }
  }

  private void show(String time) {
    String count = String.format(Locale.ROOT, "%,d/%,d %s", done, total, unit);
    double rate = done == 0 ? 0 : done / advancedAt;
    String line =
        String.format(
            Locale.ROOT,
            rate < 10 ? "%3d%% %s, %.2f/s, %s" : "%3d%% %s, %,.0f/s, %s",
            total == 0 ? 100 : 100 * done / total,
            count,
            rate,
            time);
    if (terminal) {
      int full = total == 0 ? BAR_WIDTH : (int) Math.min(BAR_WIDTH, BAR_WIDTH * done / total);
      out.print("\r[" + "#".repeat(full) + ".".repeat(BAR_WIDTH - full) + "]" + line + "\033[K");
      out.flush();
    } else {
      out.println(line);
    }
  }

  private double seconds() {
    return (clock.getAsLong() - start) / 1e9;
  }

  /** Returns a time in the two largest units that it fills, such as "3 min 20 s". */
  public static String duration(double seconds) {
    long whole = (long) Math.ceil(seconds);
    if (whole < 60) {
      return whole + " s";
    }
    if (whole < 3600) {
      return whole / 60 + " min " + whole % 60 + " s";
    }
    long hours = whole / 3600;
    return hours < 48
        ? hours + " h " + whole / 60 % 60 + " min"
        : hours / 24 + " days " + hours % 24 + " h";
  }

  /** Shows the last state, and ends the line. */
  @Override
  public synchronized void close() {
    show("took " + duration(seconds()));
    if (terminal) {
      out.println();
    }
  }
}
