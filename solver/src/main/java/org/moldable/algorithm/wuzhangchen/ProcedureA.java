package org.moldable.algorithm.wuzhangchen;

import static org.moldable.algorithm.wuzhangchen.Block.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntPredicate;
import org.moldable.model.Instance;
import org.moldable.model.Schedule;

/**
 * Procedure A (§3.2), given its knapsack's answer: moves jobs from the two shelves S₁ and S₂ to a
 * tall shelf S₀, until S₂ fits above S₁. It takes time O(n log n + n log m).
 */
final class ProcedureA {
  private static final Comparator<Block> BY_TIME =
      Comparator.comparingDouble(Block::time).thenComparingInt(Block::job);

  private final Instance instance;
  private final Heights heights;
  private final List<Integer> small = new ArrayList<>();
  private final List<Block> tall = new ArrayList<>();

  /** The jobs of S₁ that run on one machine. */
  private final Queue<Block> singles = new PriorityQueue<>(BY_TIME);

  /** The other jobs of S₁, and what Step 3.3 has left of them there. */
  private final Queue<Block> carriers = new PriorityQueue<>(BY_TIME);

  private final Queue<Block> second;

  /** q, the machines on which nothing starts at 0. */
  private int idle;

  private ProcedureA(Instance instance, Heights heights) {
    this.instance = instance;
    this.heights = heights;
    idle = instance.machines();
    int[] fewest = new int[instance.size()];
    Arrays.setAll(fewest, job -> instance.canonical(job, heights.tall()));
    second =
        new PriorityQueue<>(
            Comparator.<Block>comparingInt(block -> fewest[block.job()])
                .thenComparingInt(Block::job));
  }

  /** Returns a schedule within 3/2 of the optimum, given the right heights and the least work. */
  static Schedule run(Instance instance, Heights heights, IntPredicate inFirstShelf) {
    return new ProcedureA(instance, heights).run(inFirstShelf);
  }

  private Schedule run(IntPredicate inFirstShelf) {
    List<Block> first = new ArrayList<>();
    for (int job = 0; job < instance.size(); job++) {
      if (instance.time(job, 1) <= heights.second()) {
        small.add(job);
      } else if (inFirstShelf.test(job)) {
        first.add(within(job, heights.first()));
      } else {
        second.add(within(job, heights.second()));
      }
    }
    if (second.stream().mapToLong(Block::width).sum() > instance.machines()) {
      first.forEach(this::narrow);
      do {
        stack();
      } while (lowerSecondShelf());
      first = new ArrayList<>(singles);
      first.addAll(carriers);
    }
    return new Layout(instance).build(tall, first, List.copyOf(second), small);
  }

  /** Step 3.1: a job that can do with one machine fewer moves to S₀. */
  private void narrow(Block block) {
    boolean moves =
        block.width() > 1 && instance.time(block.job(), block.width() - 1) <= heights.tall();
    startAtZero(moves ? on(block.job(), block.width() - 1) : block);
  }

  /** Steps 3.2 and 3.3: a job on one machine follows another job, on a machine of S₀. */
  private void stack() {
    while (!singles.isEmpty()) {
      Block rider = singles.remove();
      Queue<Block> hosts = canCarry(singles, rider) ? singles : carriers;
      if (!canCarry(hosts, rider)) {
        singles.add(rider);
        return;
      }
      Block host = hosts.remove();
      tall.add(new Block(host.job(), 1, host.time(), rider.job()));
      if (host.width() > 1) {
        carriers.add(new Block(host.job(), host.width() - 1, host.time(), NONE));
      }
      idle++;
    }
  }

  private boolean canCarry(Queue<Block> hosts, Block rider) {
    return !hosts.isEmpty() && hosts.element().time() + rider.time() <= heights.tall();
  }

  /** Step 3.4: the jobs of S₂ that fit on the idle machines move down. Returns whether any did. */
  private boolean lowerSecondShelf() {
    int before = second.size();
    while (!second.isEmpty()
        && instance.canonical(second.element().job(), heights.tall()) <= idle) {
      startAtZero(within(second.remove().job(), heights.tall()));
    }
    return second.size() < before;
  }

  private void startAtZero(Block block) {
    idle -= block.width();
    if (block.time() > heights.first()) {
      tall.add(block);
    } else if (block.width() == 1) {
      singles.add(block);
    } else {
      carriers.add(block);
    }
  }

  private Block within(int job, double height) {
    return on(job, instance.canonical(job, height));
  }

  private Block on(int job, int width) {
    return new Block(job, width, instance.time(job, width), NONE);
  }
}
