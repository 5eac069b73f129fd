package org.moldable.order;

import java.util.Arrays;

/** A priority queue of indices by keys, without boxing. Of equal keys the least index is first. */
public final class MinHeap {
  private double[] keys;
  private int[] items;
  private int size;

  /** Creates a heap that grows when it holds more than {@code capacity} items. */
  public MinHeap(int capacity) {
    keys = new double[Math.max(1, capacity)];
    items = new int[keys.length];
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  /** Returns the first item. */
  public int peek() {
    return items[0];
  }

  /** Returns the key of the first item. */
  public double peekKey() {
    return keys[0];
  }

  public void add(int item, double key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      items = Arrays.copyOf(items, 2 * size);
    }
    int at = size++;
    while (at > 0 && precedes(key, item, (at - 1) / 2)) {
      int parent = (at - 1) / 2;
      keys[at] = keys[parent];
      items[at] = items[parent];
      at = parent;
    }
    keys[at] = key;
    items[at] = item;
  }

  /** Removes and returns the first item. */
  public int poll() {
    int first = items[0];
    size--;
    replaceFirst(items[size], keys[size]);
    return first;
  }

  /** Removes the first item and adds another, in one pass. */
  public void replaceFirst(int item, double key) {
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && precedes(keys[child + 1], items[child + 1], child)) {
        child++;
      }
      if (precedes(key, item, child)) {
        break;
      }
      keys[at] = keys[child];
      items[at] = items[child];
      at = child;
    }
    keys[at] = key;
    items[at] = item;
  }

  private boolean precedes(double key, int item, int position) {
    return key < keys[position] || (key == keys[position] && item < items[position]);
  }
}
