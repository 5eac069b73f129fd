package org.moldable.order;

/** Stable sorting of indices by keys, without boxing. A loop keeps a {@link Sorter} instead. */
public final class Order {
  private Order() {}

  /** Returns 0 to {@code count - 1} in the order of rising keys; ties keep their order. */
  public static int[] ascending(double[] keys, int count) {
    return new Sorter(count).ascending(keys, count);
  }

  /** Returns 0 to {@code count - 1} in the order of falling keys; ties keep their order. */
  public static int[] descending(double[] keys, int count) {
    return new Sorter(count).descending(keys, count);
  }
}
