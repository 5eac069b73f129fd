package org.moldable.algorithm.wuzhangchen;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.moldable.model.Instance;
import org.moldable.model.MachineRange;
import org.moldable.model.Schedule;

/**
 * Steps 3.6 and 4 of Procedure A: gives the shelves their machines, and adds the small jobs.
 *
 * <p>S₀ comes first, then S₁, with S₂ above it from the same machine on. Any number of jobs may be
 * split between S₀ and S₁, and their machines need not be adjacent.
 */
final class Layout {
  /** Adjacent machines that are busy from 0 to the floor, and for the overhang at the end. */
  private record Run(int first, int count, double floor, double overhang) {
    double load() {
      return floor + overhang;
    }
  }

  private final Instance instance;
  private final Schedule.Builder schedule;
  private final Queue<Run> byLoad =
      new PriorityQueue<>(Comparator.comparingDouble(Run::load).thenComparingInt(Run::first));
  private final MachineRange[] firstParts;
  private int machine;

  Layout(Instance instance) {
    this.instance = instance;
    schedule = Schedule.builder(instance);
    firstParts = new MachineRange[instance.size()];
  }

  Schedule build(List<Block> tall, List<Block> first, List<Block> second, List<Integer> small) {
    tall.forEach(block -> byLoad.add(place(block)));
    int sharedFrom = machine;
    Deque<Run> shared = new ArrayDeque<>();
    first.forEach(block -> shared.add(place(block)));
    if (machine < instance.machines()) {
      shared.add(new Run(machine, instance.machines() - machine, 0, 0));
    }
    second.forEach(block -> hang(block, shared));
    byLoad.addAll(shared);
    addLongestFirst(small);
    double end = byLoad.stream().mapToDouble(Run::load).max().orElseThrow();
    for (Block block : second) {
      schedule.place(block.job(), end - block.time(), sharedFrom, block.width());
      sharedFrom += block.width();
    }
    return schedule.build();
  }

  private Run place(Block block) {
    MachineRange range = new MachineRange(machine, machine + block.width() - 1);
    MachineRange otherPart = firstParts[block.job()];
    schedule.place(block.job(), 0, otherPart == null ? List.of(range) : List.of(otherPart, range));
    firstParts[block.job()] = range;
    double floor = block.time();
    if (block.rider() != Block.NONE) {
      schedule.place(block.rider(), floor, machine, 1);
      floor += instance.time(block.rider(), 1);
    }
    machine += block.width();
    return new Run(range.first(), block.width(), floor, 0);
  }

  /** Puts a block of S₂ above the next shared machines. */
  private void hang(Block block, Deque<Run> shared) {
    for (int missing = block.width(); missing > 0; ) {
      Run run = shared.poll();
      if (run == null) {
        throw new IllegalStateException("the second shelf does not fit, against Lemma 14");
      }
      int count = Math.min(missing, run.count());
      byLoad.add(new Run(run.first(), count, run.floor(), block.time()));
      if (count < run.count()) {
        shared.push(new Run(run.first() + count, run.count() - count, run.floor(), 0));
      }
      missing -= count;
    }
  }

  /** Steps 4.1 and 4.2: each small job goes to the least loaded machine. */
  private void addLongestFirst(List<Integer> small) {
    List<Integer> sorted = new ArrayList<>(small);
    sorted.sort(Comparator.comparingDouble(job -> -instance.time(job, 1)));
    for (int job : sorted) {
      Run run = byLoad.remove();
      schedule.place(job, run.floor(), run.first(), 1);
      byLoad.add(new Run(run.first(), 1, run.floor() + instance.time(job, 1), run.overhang()));
      if (run.count() > 1) {
        byLoad.add(new Run(run.first() + 1, run.count() - 1, run.floor(), run.overhang()));
      }
    }
  }
}
