package org.moldable.algorithm.twoshelf;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.moldable.knapsack.ZeroOneKnapsack;
import org.moldable.model.Instance;
import org.moldable.model.Job;

/**
 * The knapsack problem KP(J_B(d), m, d) of Mounié, Rapine and Trystram: which jobs go into a first
 * shelf of height d and at most m machines, and which into a second one of height d/2?
 *
 * <p>A job is <em>small</em> if it ends within the second height on one machine, and is set aside.
 * A job that cannot reach that height takes its share of the first shelf for certain. The others
 * are the items: the size is γ(d), and the profit is the work that the first shelf saves.
 *
 * <p>If a schedule ends within d, some choice has work of at most m·d (Lemma 6 of Jansen and Land).
 * Then there are at most 2m items, and their sizes exceed the capacity by at most min(n, m).
 */
public final class ShelfKnapsack {
  /**
   * Profits are whole multiples of this share of d. That costs an eighth of the tolerance at most,
   * and makes ties fall the same way in any unit of time.
   */
  private static final double GRAIN = 0x1p-34;

  private final Instance instance;
  private final double height;
  private final int[] firstWidths;
  private final int[] secondWidths;
  private final int[] jobs;
  private final long capacity;

  /** The average work if every item could be in the first shelf. */
  private final double leastWork;

  private ShelfKnapsack(Instance instance, double firstHeight, double secondHeight) {
    this.instance = instance;
    height = firstHeight;
    int n = instance.size();
    firstWidths = new int[n];
    secondWidths = new int[n];
    long room = instance.machines();
    double work = 0;
    for (int job = 0; job < n; job++) {
      secondWidths[job] = instance.canonical(job, secondHeight);
      firstWidths[job] = secondWidths[job] == 1 ? 1 : instance.canonical(job, firstHeight);
      room -= secondWidths[job] == Job.NEVER ? firstWidths[job] : 0;
      work +=
          firstWidths[job] == Job.NEVER
              ? Double.POSITIVE_INFINITY
              : instance.work(job, firstWidths[job]);
    }
    capacity = room;
    leastWork = work / instance.machines();
    jobs =
        IntStream.range(0, n)
            .filter(job -> secondWidths[job] > 1 && secondWidths[job] != Job.NEVER)
            .toArray();
  }

  /** Returns the problem for a guess d, unless it is plain that no schedule ends within d. */
  public static Optional<ShelfKnapsack> of(Instance instance, double guess) {
    return of(instance, guess, guess / 2, guess);
  }

  /**
   * Returns the problem for any two heights, unless it is plain that no choice fits with an average
   * work within the limit.
   */
  public static Optional<ShelfKnapsack> of(
      Instance instance, double firstHeight, double secondHeight, double workLimit) {
    return Optional.of(new ShelfKnapsack(instance, firstHeight, secondHeight))
        .filter(problem -> problem.capacity >= 0 && problem.leastWork <= workLimit);
  }

  /** Returns the number of items. */
  public int size() {
    return jobs.length;
  }

  /** Returns the machines of the first shelf that are left for the items. */
  public int capacity() {
    return (int) capacity;
  }

  /** Returns γ(d), the size of an item. */
  public int firstWidth(int item) {
    return firstWidths[jobs[item]];
  }

  /** Returns γ(d/2). */
  public int secondWidth(int item) {
    return secondWidths[jobs[item]];
  }

  /** Returns the time of an item on so many machines, as a share of d. */
  public double time(int item, int machines) {
    return instance.time(jobs[item], machines) / height;
  }

  /** Returns the work that the first shelf saves, in units of d. */
  public double profit(int item) {
    return Math.max(0, Math.rint(saving(jobs[item]) / height / GRAIN)) * GRAIN;
  }

  private double saving(int job) {
    return instance.work(job, secondWidths[job]) - instance.work(job, firstWidths[job]);
  }

  /** Returns a choice with the least work, by dynamic programming in time O(n · min(n, m)). */
  public Partition solveExactly() {
    int[] sizes = new int[size()];
    double[] profits = new double[size()];
    Arrays.setAll(sizes, this::firstWidth);
    Arrays.setAll(profits, this::profit);
    return partition(ZeroOneKnapsack.solve(sizes, profits, capacity()));
  }

  /** Returns the two shelves for a choice of items, with their true work. */
  public Partition partition(boolean[] chosen) {
    boolean[] second = new boolean[instance.size()];
    double extraWork = 0;
    for (int item = 0; item < jobs.length; item++) {
      if (!chosen[item]) {
        second[jobs[item]] = true;
        extraWork += saving(jobs[item]);
      }
    }
    return new Partition(
        instance, job -> !second[job], leastWork + extraWork / instance.machines());
  }
}
