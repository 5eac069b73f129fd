package org.moldable.generate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.moldable.model.Instance;
import org.moldable.model.Job;

/**
 * The distribution of the instances that Jansen and Ohnesorge published. All times are whole: t(1)
 * is uniform on [20, 100), and t(k + 1) on [⌈k·t(k)/(k + 1)⌉, t(k)). That range holds ⌊t(k)/(k +
 * 1)⌋ numbers, so once it is empty it stays empty, and the curve is flat from there.
 */
final class UniformFamily implements Family {
  private static final int LONGEST = 10_000;

  /** Just above 2³²/k for each k that divides a time: a product is exact, and far quicker. */
  private static final long[] RECIPROCALS =
      LongStream.rangeClosed(0, LONGEST / 2).map(k -> (1L << 32) / Math.max(1, k) + 1).toArray();

  @Override
  public String name() {
    return "uniform";
  }

  @Override
  public String description() {
    return "whole times, each uniform within monotonicity, as Jansen and Ohnesorge published them";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.whole("min-work", 20, 1, LONGEST, "the least time on one machine"),
        Parameter.whole("max-work", 99, 1, LONGEST, "the greatest time on one machine"));
  }

  @Override
  public void check(int jobs, int machines, Arguments arguments) {
    arguments.checkRange("min-work", "max-work");
  }

  @Override
  public Instance generate(int jobs, int machines, Arguments arguments, Draws draws) {
    int least = (int) arguments.number("min-work");
    int most = (int) arguments.number("max-work");
    double[] times = new double[Math.min(machines, most)];
    Job[] all = new Job[jobs];
    for (int j = 0; j < jobs; j++) {
      int time = least + draws.nextInt(most - least + 1);
      times[0] = time;
      int k = 1;
      for (; k < times.length && time >= 2 * (k + 1); k++) {
        time -= 1 + draws.nextInt((int) ((time * RECIPROCALS[k + 1]) >>> 32));
        times[k] = time;
      }
      // From here on each step has one choice, and needs no draw.
      for (; k < times.length && time > k; k++) {
        times[k] = --time;
      }
      all[j] = Job.ofPrefix(times, k);
    }
    return Instance.of(machines, Arrays.asList(all));
  }
}
