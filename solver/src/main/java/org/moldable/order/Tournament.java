package org.moldable.order;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Keeps the least of a row of keys that are not negative; of equal keys the least index is first.
 * Unlike a {@link MinHeap} it has no branch that depends on the keys, and is built in linear time.
 */
public final class Tournament {
  private final int leaves;

  /** For each node of a complete binary tree, the bits of the least key below it. */
  private final long[] least;

  /** Ranks the first {@code count} of so many indices. The others have no key yet. */
  public Tournament(int capacity, int count, IntToDoubleFunction keys) {
    leaves = Integer.highestOneBit(2 * Math.max(1, capacity) - 1);
    least = new long[2 * leaves];
    for (int index = 0; index < count; index++) {
      least[leaves + index] = Double.doubleToRawLongBits(keys.applyAsDouble(index) + 0.0);
    }
    Arrays.fill(least, leaves + count, 2 * leaves, Long.MAX_VALUE);
    for (int node = leaves - 1; node > 0; node--) {
      least[node] = lesser(least[2 * node], least[2 * node + 1]);
    }
  }

  /** Returns the index of the least key. */
  public int first() {
    int node = 1;
    while (node < leaves) {
      node = 2 * node + (int) ((least[1] - least[2 * node]) >>> 63);
    }
    return node - leaves;
  }

  public void set(int index, double key) {
    long bits = Double.doubleToRawLongBits(key + 0.0);
    for (int node = leaves + index; node > 0; node >>= 1) {
      least[node] = bits;
      bits = lesser(bits, least[node ^ 1]);
    }
  }

  private static long lesser(long a, long b) {
    return b + ((a - b) & ((a - b) >> 63));
  }
}
