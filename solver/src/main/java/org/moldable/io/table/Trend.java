package org.moldable.io.table;

import java.util.Set;

/** Whether the numbers of some jobs fall with more machines, as times do, or rise, as rates do. */
public final class Trend {
  /** A job that merely stops scaling rises by less. */
  private static final double FIRST_STEP = 1.2;

  private static final double OVERALL = 1.5;
  private static final double LEAP = 5;

  private long curves;
  private long rising;
  private long falling;
  private long flat;
  private long steep;
  private long steepSteps;
  private long fromOne;

  /** Takes the first numbers of a job, in any order. */
  public void add(int[] counts, double[] values, int size) {
    int least = Integer.MAX_VALUE;
    int most = 0;
    for (int i = 0; i < size; i++) {
      least = Math.min(least, counts[i]);
      most = Math.max(most, counts[i]);
    }
    if (least >= most) {
      return;
    }
    int second = most;
    for (int i = 0; i < size; i++) {
      second = counts[i] > least ? Math.min(second, counts[i]) : second;
    }
    double first = mean(counts, values, size, least);
    double last = mean(counts, values, size, most);
    curves++;
    rising += last > first ? 1 : 0;
    falling += last < first ? 1 : 0;
    flat += Math.max(first, last) < FIRST_STEP * Math.min(first, last) ? 1 : 0;
    fromOne += first == 1 || first == 100 ? 1 : 0;
    if (first > 0
        && mean(counts, values, size, second) >= FIRST_STEP * first
        && last >= OVERALL * first) {
      steep++;
      steepSteps += second < most || last >= LEAP * first ? 2 : 1;
    }
  }

  private static double mean(int[] counts, double[] values, int size, int count) {
    double sum = 0;
    int found = 0;
    for (int i = 0; i < size; i++) {
      if (counts[i] == count) {
        sum += values[i];
        found++;
      }
    }
    return sum / found;
  }

  /**
   * Tells numbers that grow from the first step on, in most jobs. One step alone must be a leap.
   */
  public boolean risesSteeply() {
    return steepSteps > 1 && 3 * steep > 2 * curves;
  }

  public boolean failsToFall() {
    return curves > 0 && !mostlyFalls();
  }

  /** Tells numbers that end about where they start, in most jobs. */
  boolean isFlat() {
    return 2 * flat > curves;
  }

  private boolean mostlyRises() {
    return curves > 0 && 2 * rising >= curves;
  }

  boolean risesMoreOftenThanFalls() {
    return rising > falling;
  }

  boolean mostlyFalls() {
    return 2 * falling > curves;
  }

  /** Tells whether the numbers are no times, given what the text around them is about. */
  boolean showsRates(Set<Topic> caption) {
    if (caption.contains(Topic.RATE)
        && (mostlyRises() || (curves > 0 && fromOne == curves && !caption.contains(Topic.TIME)))) {
      return true;
    }
    return !caption.contains(Topic.TIME)
        && (risesSteeply() || (curves > 1 && fromOne == curves && 2 * rising > curves));
  }

  static String refusal(String what) {
    return what
        + " look like rates or speed-ups, such as a throughput, and not like times: a schedule needs times; if they are times, give --time-unit s, or another unit";
  }
}
