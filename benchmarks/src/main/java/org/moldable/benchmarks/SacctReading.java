package org.moldable.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import org.moldable.io.InstanceReader;
import org.moldable.io.ReadOptions;

/**
 * The time to read 10⁵ and 10⁶ lines of sacct: medians of five. Its heap is 512 MB. In one file
 * every line is a job of its own; the other has steps, failures and names that recur.
 */
public final class SacctReading {
  private static final int RUNS = 5;
  private static final int[] LINES =
      Sizes.fullOrTrial(new int[] {100_000, 1_000_000}, new int[] {100, 1000});

  private SacctReading() {}

  public static void main(String[] args) throws IOException {
    System.out.println("| file | jobs in 10⁶ lines | 10⁵ lines, ms | 10⁶ lines, ms | factor |");
    for (boolean distinct : new boolean[] {true, false}) {
      Path[] files = {write(LINES[0], distinct), write(LINES[1], distinct)};
      try {
        // This read warms the JVM up for both sizes.
        int jobs = InstanceReader.read(files[1], ReadOptions.defaults()).instance().size();
        double[][] millis = new double[2][RUNS];
        // The sizes take turns, so that both meet the same load on the machine.
        for (int run = 0; run < RUNS; run++) {
          millis[0][run] = millis(files[0]);
          millis[1][run] = millis(files[1]);
        }
        double small = median(millis[0]);
        double large = median(millis[1]);
        System.out.printf(
            Locale.ROOT,
            "| %s | %,d | %,.0f | %,.0f | %.1f |%n",
            distinct ? "a job on each line" : "steps and repeats",
            jobs,
            small,
            large,
            large / small);
      } finally {
        Files.delete(files[0]);
        Files.delete(files[1]);
      }
    }
  }

  private static double millis(Path file) {
    System.gc();
    long start = System.nanoTime();
    InstanceReader.read(file, ReadOptions.defaults());
    return (double) (System.nanoTime() - start) / 1e6;
  }

  private static double median(double[] values) {
    Arrays.sort(values);
    return values[values.length / 2];
  }

  private static Path write(int lines, boolean distinct) throws IOException {
    Path file = Files.createTempFile("sacct", ".txt");
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("JobID|JobName|User|Partition|NNodes|AllocCPUS|Elapsed|State|ExitCode\n");
      for (int line = 0; line < lines; line += distinct ? 1 : 3) {
        int id = 10_000_000 + line;
        String state = distinct || random.nextInt(10) > 0 ? "COMPLETED" : "FAILED";
        String run =
            String.format(
                Locale.ROOT,
                "|1|%d|%02d:%02d:%02d|%s|0:0\n",
                1 << random.nextInt(7),
                random.nextInt(24),
                random.nextInt(60),
                random.nextInt(60),
                state);
        out.write(
            id
                + "|job"
                + (distinct ? id : random.nextInt(lines / 30))
                + "|u"
                + random.nextInt(50)
                + "|main"
                + run);
        if (!distinct) {
          out.write(id + ".batch|batch||" + run + id + ".extern|extern||" + run);
        }
      }
    }
    return file;
  }
}
