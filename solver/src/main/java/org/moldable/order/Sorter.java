package org.moldable.order;

import java.util.Arrays;

/**
 * Sorts indices by keys again and again without allocating; of equal keys the least index is first.
 * It starts from its last order, so it takes linear time with a small factor where few keys have
 * changed, and otherwise sorts by radix.
 */
public final class Sorter {
  /** Insertion gives way to the radix sort after so many shifts for each key, and in all. */
  private static final int SHIFTS_PER_KEY = 6;

  private static final int SHIFTS = 900;

  private long[] bits;
  private int[] order;
  private long[] spareBits = {};
  private int[] spareOrder = {};
  private int[] offsets = {};

  /** How many indices the last order has. */
  private int size;

  /** Creates a sorter for at most so many keys. */
  public Sorter(int capacity) {
    bits = new long[capacity];
    order = new int[capacity];
  }

  /** Returns a buffer that starts with the indices by rising key, and lasts until the next call. */
  public int[] ascending(double[] keys, int count) {
    return sort(keys, count, 0);
  }

  /** As {@link #ascending}, by falling key. */
  public int[] descending(double[] keys, int count) {
    return sort(keys, count, -1);
  }

  private int[] sort(double[] keys, int count, long flip) {
    for (int i = 0; i < count; i++) {
      long raw = Double.doubleToRawLongBits(keys[i] + 0.0);
      bits[i] = raw ^ ((raw >> 63) >>> 1) ^ flip;
    }
    resize(count);
    if (!insertionSort()) {
      radixSort();
    }
    return order;
  }

  private void resize(int count) {
    for (int i = 0, kept = 0; count < size && kept < count; i++) {
      if (order[i] < count) {
        order[kept++] = order[i];
      }
    }
    for (int i = size; i < count; i++) {
      order[i] = i;
    }
    size = count;
  }

  /** Returns false if it gives up. */
  private boolean insertionSort() {
    long credit = SHIFTS;
    for (int i = 1; i < size; i++) {
      int index = order[i];
      long key = bits[index];
      int at = i;
      for (; at > 0; at--) {
        int other = order[at - 1];
        if (bits[other] < key || (bits[other] == key && other < index)) {
          break;
        }
        order[at] = other;
      }
      order[at] = index;
      credit += SHIFTS_PER_KEY - (i - at);
      if (credit < -size / 2) {
        return false;
      }
    }
    return true;
  }

  private void radixSort() {
    if (offsets.length == 0) {
      offsets = new int[257];
      spareBits = new long[bits.length];
      spareOrder = new int[order.length];
    }
    long varying = 0;
    for (int i = 0; i < size; i++) {
      bits[i] ^= Long.MIN_VALUE;
      varying |= bits[i] ^ bits[0];
      order[i] = i;
    }
    for (int shift = Long.numberOfTrailingZeros(varying); shift < Long.SIZE; shift += 8) {
      if (((varying >>> shift) & 255) != 0) {
        sortByDigit(shift);
      }
    }
  }

  private void sortByDigit(int shift) {
    long[] fromBits = bits;
    int[] from = order;
    bits = spareBits;
    order = spareOrder;
    spareBits = fromBits;
    spareOrder = from;
    Arrays.fill(offsets, 0);
    for (int i = 0; i < size; i++) {
      offsets[(int) ((fromBits[i] >>> shift) & 255) + 1]++;
    }
    for (int digit = 0; digit < 256; digit++) {
      offsets[digit + 1] += offsets[digit];
    }
    for (int i = 0; i < size; i++) {
      int at = offsets[(int) ((fromBits[i] >>> shift) & 255)]++;
      order[at] = from[i];
      bits[at] = fromBits[i];
    }
  }
}
