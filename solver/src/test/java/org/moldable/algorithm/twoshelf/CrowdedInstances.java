package org.moldable.algorithm.twoshelf;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.moldable.model.Instance;
import org.moldable.model.Job;

/** Instances whose big jobs, wide ones among them, do not all fit into the first shelf. */
public final class CrowdedInstances {
  private CrowdedInstances() {}

  /**
   * Cuts an m × 1 rectangle into columns of one or two jobs, so that the optimum is 1. A job's work
   * is the same on fewer machines, and grows on more. Jobs without length keep m below 16n.
   */
  public static Instance of(Random random, int m) {
    List<Job> jobs = new ArrayList<>();
    int widest = 1 + (int) Math.pow(m, random.nextDouble()) / 2;
    for (int left = m; left > 0; ) {
      int width = Math.min(left, 1 + random.nextInt(random.nextInt(3) == 0 ? 3 : widest));
      double height = random.nextInt(4) == 0 ? 1 : 0.5 + random.nextInt(8) / 16.0;
      jobs.add(job(random, width, height));
      if (height < 1) {
        jobs.add(job(random, width, 1 - height));
      }
      left -= width;
    }
    while (16 * jobs.size() <= m) {
      jobs.add(Job.of(0));
    }
    return Instance.of(m, jobs);
  }

  private static Job job(Random random, int width, double height) {
    double power = random.nextInt(4) == 0 ? random.nextInt(2) : 1 - random.nextDouble() / 3;
    return Job.monotone(k -> height * Math.pow((double) width / k, k <= width ? 1 : power));
  }
}
