package org.moldable.exact;

import org.moldable.algorithm.list.ListScheduling;
import org.moldable.model.Instance;
import org.moldable.model.Schedule;

/** Which machines a job may have, and how a solution in whole ticks becomes one in true times. */
enum Placement {
  ANYWHERE {
    @Override
    Schedule replay(Instance instance, int[] order, int[] widths, int[] firsts) {
      return ListScheduling.inOrder(instance, widths, order);
    }
  },

  ADJACENT {
    @Override
    Schedule replay(Instance instance, int[] order, int[] widths, int[] firsts) {
      Schedule.Builder schedule = Schedule.builder(instance);
      double[] ends = new double[order.length];
      for (int i = 0; i < order.length; i++) {
        int job = order[i];
        double start = 0;
        for (int earlier = 0; earlier < i; earlier++) {
          int other = order[earlier];
          if (firsts[other] < firsts[job] + widths[job]
              && firsts[job] < firsts[other] + widths[other]) {
            start = Math.max(start, ends[other]);
          }
        }
        ends[job] = start + instance.time(job, widths[job]);
        schedule.place(job, start, firsts[job], widths[job]);
      }
      return schedule.build();
    }
  };

  /** Starts the jobs in this order, each as early as it can. The result is always valid. */
  abstract Schedule replay(Instance instance, int[] order, int[] widths, int[] firsts);
}
