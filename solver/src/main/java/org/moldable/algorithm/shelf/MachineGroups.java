package org.moldable.algorithm.shelf;

import org.moldable.order.Tournament;

/**
 * Runs of adjacent machines with the same idle interval, into which small jobs go. Each machine is
 * busy from 0 up to its floor, and for its overhang below the ceiling.
 */
final class MachineGroups {
  private final int[] firsts;
  private final int[] counts;
  private final double[] floors;
  private final double[] overhangs;
  private int size;
  private double maxLoad;

  MachineGroups(int capacity) {
    firsts = new int[capacity];
    counts = new int[capacity];
    floors = new double[capacity];
    overhangs = new double[capacity];
  }

  void add(int first, int count, double floor, double overhang) {
    firsts[size] = first;
    counts[size] = count;
    floors[size] = floor;
    overhangs[size] = overhang;
    size++;
    maxLoad = floor + overhang > maxLoad ? floor + overhang : maxLoad;
  }

  double maxLoad() {
    return maxLoad;
  }

  double load(int group) {
    return floors[group] + overhangs[group];
  }

  int size() {
    return size;
  }

  int machine(int group) {
    return firsts[group];
  }

  double floor(int group) {
    return floors[group];
  }

  /** Returns the groups ranked by load, with room for those that are yet to be split off. */
  Tournament byLoad() {
    return new Tournament(firsts.length, size, this::load);
  }

  /** Adds load to a group's first machine, and returns the group that now holds that machine. */
  int raiseFirst(int group, double time) {
    if (counts[group] == 1) {
      floors[group] += time;
      maxLoad = Math.max(maxLoad, load(group));
      return group;
    }
    add(firsts[group]++, 1, floors[group] + time, overhangs[group]);
    counts[group]--;
    return size - 1;
  }
}
