package org.moldable.model;

/** The one tolerance for comparing times. It is relative, so the unit of time does not matter. */
public final class Tolerance {
  /** Two times that differ by at most this share are the same time. */
  public static final double RELATIVE = 1e-9;

  private Tolerance() {}

  /** Returns the largest time that still counts as {@code limit}, which must not be negative. */
  public static double widen(double limit) {
    return limit * (1 + RELATIVE);
  }

  /** Returns whether {@code time} is at most {@code limit}, within the tolerance. */
  public static boolean atMost(double time, double limit) {
    return time <= widen(limit);
  }

  /** Returns whether two times are the same, within the tolerance. */
  public static boolean same(double a, double b) {
    return atMost(a, b) && atMost(b, a);
  }
}
