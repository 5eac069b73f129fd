package org.moldable.algorithm.jansenohnesorge;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.moldable.bound.AreaBound;
import org.moldable.model.Instance;
import org.moldable.model.Job;
import org.moldable.model.Schedule;
import org.moldable.model.Tolerance;

/**
 * The 73/50 algorithm as one would first write it: plain bisection from [ω, 2ω], and the full table
 * of n × 2m cells for each guess. The shelves are the product's.
 */
public final class FullTableBaseline {
  private FullTableBaseline() {}

  /** Returns the schedule for the least accepted guess. */
  public static Schedule solve(Instance instance, double epsilon) {
    double lower = AreaBound.of(instance);
    double upper = 2 * lower;
    Partition best = null;
    while (best == null || upper > lower * (1 + epsilon / Height.GENERAL.lambda)) {
      double guess = (lower + upper) / 2;
      Partition partition = partition(instance, Tolerance.widen(guess));
      if (partition == null) {
        lower = guess;
      } else {
        upper = guess;
        best = partition;
      }
    }
    return ShelfConstruction.lowest(instance, best).schedule();
  }

  private static @Nullable Partition partition(Instance instance, double d) {
    int n = instance.size();
    int capacity = 2 * instance.machines();
    double[] heights = {d, Partition.HALF_HEIGHT * d, Partition.LOW_HEIGHT * d};
    byte[][] choices = new byte[n][capacity + 1];
    int[][] sizes = new int[n][Partition.SMALL + 1];
    double[] cheapest = new double[capacity + 1];
    double smallWork = 0;
    for (int job = 0; job < n; job++) {
      if (instance.time(job, 1) <= heights[Partition.LOW]) {
        Arrays.fill(choices[job], Partition.SMALL);
        smallWork += instance.time(job, 1);
        continue;
      }
      double[] next = new double[capacity + 1];
      Arrays.fill(next, Double.POSITIVE_INFINITY);
      for (byte option = Partition.FULL; option <= Partition.LOW; option++) {
        int width = instance.canonical(job, heights[option]);
        if (width == Job.NEVER) {
          continue;
        }
        int size = (Partition.LOW - option) * width;
        sizes[job][option] = size;
        double work = instance.work(job, width);
        for (int room = size; room <= capacity; room++) {
          if (cheapest[room - size] + work < next[room]) {
            next[room] = cheapest[room - size] + work;
            choices[job][room] = option;
          }
        }
      }
      cheapest = next;
    }
    if (cheapest[capacity] + smallWork > d * instance.machines()) {
      return null;
    }
    byte[] classes = new byte[n];
    for (int job = n - 1, room = capacity; job >= 0; job--) {
      classes[job] = choices[job][room];
      room -= sizes[job][classes[job]];
    }
    return new Partition(d, classes);
  }
}
