package org.moldable.algorithm.list;

import java.util.Arrays;

/** Finds the first waiting job that fits on so many machines, in time O(log n). */
final class WaitingJobs {
  static final int NONE = -1;

  private static final int GONE = Integer.MAX_VALUE;

  /** A binary tree with the jobs as leaves, whose nodes hold the least width below them. */
  private final int[] narrowest;

  private final int leaves;

  WaitingJobs(int[] widths) {
    leaves = Integer.highestOneBit(Math.max(1, 2 * widths.length - 1));
    narrowest = new int[2 * leaves];
    Arrays.fill(narrowest, GONE);
    System.arraycopy(widths, 0, narrowest, leaves, widths.length);
    for (int node = leaves - 1; node > 0; node--) {
      update(node);
    }
  }

  boolean isEmpty() {
    return narrowest[1] == GONE;
  }

  /** Removes and returns the first job of at most this width, or returns {@link #NONE}. */
  int takeFirst(int machines) {
    if (narrowest[1] > machines) {
      return NONE;
    }
    int leaf = 1;
    while (leaf < leaves) {
      leaf = narrowest[2 * leaf] <= machines ? 2 * leaf : 2 * leaf + 1;
    }
    narrowest[leaf] = GONE;
    for (int node = leaf / 2; node > 0; node /= 2) {
      update(node);
    }
    return leaf - leaves;
  }

  private void update(int node) {
    narrowest[node] = Math.min(narrowest[2 * node], narrowest[2 * node + 1]);
  }
}
