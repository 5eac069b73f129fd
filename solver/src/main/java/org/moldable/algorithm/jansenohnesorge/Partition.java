package org.moldable.algorithm.jansenohnesorge;

import java.util.Arrays;

/** The classes of Theorem 3 for a guess d. */
final class Partition {
  /** C₁: on γ(d) machines. */
  static final byte FULL = 0;

  /** C₂: on γ(4d/7) machines, which count half. */
  static final byte HALF = 1;

  /** C₃: on γ(3d/7) machines, which do not count. */
  static final byte LOW = 2;

  /** At most 3d/7 on one machine: set aside. */
  static final byte SMALL = 3;

  static final double HALF_HEIGHT = 4.0 / 7;
  static final double LOW_HEIGHT = 3.0 / 7;

  final double guess;

  /** The class of each job. */
  final byte[] classes;

  Partition(double guess, byte[] classes) {
    this.guess = guess;
    this.classes = classes;
  }

  /** Returns the jobs of the classes from one to another, in their order, without a branch. */
  int[] jobsIn(byte first, byte last) {
    int[] jobs = new int[classes.length];
    int count = 0;
    for (int job = 0; job < classes.length; job++) {
      jobs[count] = job;
      count += ~((classes[job] - first) | (last - classes[job])) >>> 31;
    }
    return Arrays.copyOf(jobs, count);
  }
}
