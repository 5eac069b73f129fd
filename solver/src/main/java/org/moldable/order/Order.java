package org.moldable.order;

import java.util.Arrays;

/** Stable sorting of indices by keys, without boxing. */
public final class Order {
  private static final int INSERTION_LIMIT = 48;

  private Order() {}

  /** Returns 0 to {@code count - 1} in the order of rising keys; ties keep their order. */
  public static int[] ascending(double[] keys, int count) {
    return sort(keys, count, 0);
  }

  /** Returns 0 to {@code count - 1} in the order of falling keys; ties keep their order. */
  public static int[] descending(double[] keys, int count) {
    return sort(keys, count, -1);
  }

  private static int[] sort(double[] keys, int count, long flip) {
    long[] bits = new long[count];
    int[] order = new int[count];
    long varying = 0;
    for (int i = 0; i < count; i++) {
      long raw = Double.doubleToRawLongBits(keys[i] + 0.0);
      bits[i] = raw ^ ((raw >> 63) | Long.MIN_VALUE) ^ flip;
      varying |= bits[i] ^ bits[0];
      order[i] = i;
    }
    if (count <= INSERTION_LIMIT) {
      for (int i = 1; i < count; i++) {
        int at = i;
        for (; at > 0 && Long.compareUnsigned(bits[order[at - 1]], bits[i]) > 0; at--) {
          order[at] = order[at - 1];
        }
        order[at] = i;
      }
      return order;
    }
    int[] sorted = new int[count];
    long[] sortedBits = new long[count];
    int[] offsets = new int[257];
    for (int shift = Long.numberOfTrailingZeros(varying); shift < Long.SIZE; shift += 8) {
      if (((varying >>> shift) & 255) == 0) {
        continue;
      }
      Arrays.fill(offsets, 0);
      for (long key : bits) {
        offsets[(int) ((key >>> shift) & 255) + 1]++;
      }
      for (int digit = 0; digit < 256; digit++) {
        offsets[digit + 1] += offsets[digit];
      }
      for (int i = 0; i < count; i++) {
        int at = offsets[(int) ((bits[i] >>> shift) & 255)]++;
        sorted[at] = order[i];
        sortedBits[at] = bits[i];
      }
      long[] spareBits = bits;
      bits = sortedBits;
      sortedBits = spareBits;
      int[] spare = order;
      order = sorted;
      sorted = spare;
    }
    return order;
  }
}
