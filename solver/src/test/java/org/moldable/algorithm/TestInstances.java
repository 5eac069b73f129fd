package org.moldable.algorithm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.moldable.model.Instance;
import org.moldable.model.Job;
import org.moldable.model.SpeedupModel;

/** Seeded instances for tests, with harsher curves than the families have. */
public final class TestInstances {
  private static final double[] THRESHOLDS = {
    3.0 / 7, 4.0 / 7, 5.0 / 7, 1, 10.0 / 7, 0.5, 0.75, 1.5, 4.0 / 9, 13.0 / 18, 2.0 / 7, 1.0 / 3
  };

  private TestInstances() {}

  /** An instance with a row of times for each job. */
  public static Instance of(int machines, double[]... rows) {
    return Instance.of(machines, Arrays.stream(rows).map(Job::of).toList());
  }

  /** Monotone tables: flat, linear and in between, with real or whole times. */
  public static Instance monotone(Random random, int n, int m) {
    boolean whole = random.nextInt(3) == 0;
    List<Job> jobs = new ArrayList<>();
    for (int j = 0; j < n; j++) {
      double[] times = new double[Math.min(m, 64)];
      times[0] = 1 + random.nextDouble() * (random.nextInt(4) == 0 ? 100 : 30);
      times[0] = whole ? Math.ceil(times[0]) : times[0];
      int kind = random.nextInt(5);
      for (int k = 1; k < times.length; k++) {
        double least = times[k - 1] * k / (k + 1);
        double share =
            switch (kind) {
              case 0 -> 0;
              case 1 -> random.nextInt(2);
              case 2 -> random.nextDouble() / 4;
              default -> random.nextDouble();
            };
        double time = least + share * (times[k - 1] - least);
        times[k] = Math.min(times[k - 1], whole ? Math.ceil(time) : time);
      }
      jobs.add(Job.of(times));
    }
    return Instance.of(m, jobs);
  }

  /** Jobs whose time on some machine count is exactly a share of 1 that a paper singles out. */
  public static Instance onThresholds(Random random, int n, int m) {
    List<Job> jobs = new ArrayList<>(List.of(Job.of(1)));
    while (jobs.size() < n) {
      int width = 1 + random.nextInt(Math.min(m, 4));
      double work = width * THRESHOLDS[random.nextInt(THRESHOLDS.length)];
      int limit = random.nextBoolean() ? width : Math.min(m, 64);
      jobs.add(Job.of(IntStream.rangeClosed(1, limit).mapToDouble(k -> work / k).toArray()));
    }
    return Instance.of(m, jobs);
  }

  /** Formula jobs of every model, which can use any number of machines. */
  public static Instance formulas(Random random, int n, int m) {
    List<Job> jobs = new ArrayList<>();
    for (int j = 0; j < n; j++) {
      double work = 1 + 99 * random.nextDouble();
      double width = Math.pow(m, random.nextDouble());
      jobs.add(
          switch (random.nextInt(5)) {
            case 0 -> SpeedupModel.AMDAHL.job(work, random.nextDouble() / width);
            case 1 -> SpeedupModel.POWER.job(work, 0.5 + random.nextDouble() / 2);
            case 2 -> SpeedupModel.ROOFLINE.job(work, width);
            case 3 -> SpeedupModel.OVERHEAD.job(work, work / width / width);
            default -> SpeedupModel.DOWNEY.job(work, width, 2 * random.nextDouble());
          });
    }
    return Instance.of(m, jobs);
  }

  /** Any curves: gaps, rising times, superlinear speed-up, zeros, no time on one machine. */
  public static Instance irregular(Random random, int n, int m) {
    boolean whole = random.nextBoolean();
    List<Job> jobs = new ArrayList<>();
    while (jobs.size() < n) {
      int[] counts = IntStream.rangeClosed(1, m).filter(k -> random.nextInt(3) > 0).toArray();
      double work = random.nextInt(20) == 0 ? 0 : 1 + 50 * random.nextDouble();
      double power = 1.5 * random.nextDouble();
      double[] times = new double[counts.length];
      for (int i = 0; i < counts.length; i++) {
        double time = work / Math.pow(counts[i], power) * (0.5 + random.nextDouble());
        times[i] = random.nextInt(60) == 0 ? 0 : whole ? Math.ceil(time) : time;
      }
      if (counts.length > 0) {
        jobs.add(Job.measured(counts, times));
      }
    }
    return Instance.of(m, jobs);
  }

  /** The same instance in another unit of time. */
  public static Instance scaled(Instance instance, double factor) {
    List<Job> jobs = new ArrayList<>();
    for (int j = 0; j < instance.size(); j++) {
      Job job = instance.job(j);
      int[] steps = job.steps(instance.machines()).orElse(null);
      jobs.add(
          steps == null
              ? Job.monotone(k -> factor * job.time(k))
              : Job.measured(
                  steps, IntStream.of(steps).mapToDouble(k -> factor * job.time(k)).toArray()));
    }
    return Instance.of(instance.machines(), jobs);
  }
}
