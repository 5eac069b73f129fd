package org.moldable.generate;

import java.util.Arrays;
import java.util.List;
import org.moldable.model.Instance;
import org.moldable.model.Job;

/**
 * The distribution that Jansen and Ohnesorge describe in §3: t(1) is uniform on [1, 100], and t(k +
 * 1) on [k·t(k)/(k + 1), t(k)]. Such a curve never levels off and has no formula, so it is drawn up
 * to a set number of machines and is flat from there.
 */
final class UniformRealFamily implements Family {
  /** 256 MB of times. */
  private static final int MOST_TIMES = 1 << 25;

  @Override
  public String name() {
    return "uniform-real";
  }

  @Override
  public String description() {
    return "real times, each uniform within monotonicity, as Jansen and Ohnesorge describe them";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        WorkRange.LEAST,
        WorkRange.MOST,
        Parameter.whole(
            "plateau", 2048, 1, MOST_TIMES, "the number of machines past which a curve is flat"));
  }

  @Override
  public void check(int jobs, int machines, Arguments arguments) {
    WorkRange.check(arguments);
    int length = length(machines, arguments);
    if ((long) jobs * length > MOST_TIMES) {
      throw new IllegalArgumentException(
          (jobs + " jobs with " + length + " times each exceed the limit of " + MOST_TIMES)
              + (" times; set plateau to at most " + MOST_TIMES / jobs));
    }
  }

  private static int length(int machines, Arguments arguments) {
    return Math.min(machines, (int) arguments.number("plateau"));
  }

  @Override
  public Instance generate(int jobs, int machines, Arguments arguments, Draws draws) {
    WorkRange work = WorkRange.of(arguments);
    double[] times = new double[length(machines, arguments)];
    Job[] all = new Job[jobs];
    for (int j = 0; j < jobs; j++) {
      times[0] = work.draw(draws);
      for (int k = 1; k < times.length; k++) {
        times[k] = times[k - 1] * (1 - draws.nextDouble() / (k + 1));
      }
      all[j] = Job.ofPrefix(times, times.length);
    }
    return Instance.of(machines, Arrays.asList(all));
  }
}
