package org.moldable.algorithm.shelf;

import static org.moldable.algorithm.shelf.Shelf.NONE;

import org.moldable.model.Instance;
import org.moldable.model.Tolerance;

/**
 * A three-shelf schedule of height λd, with the transformations of Mounié, Rapine and Trystram.
 *
 * <p>The tall shelf (S₀) holds blocks higher than d, and has its machines to itself. The other
 * machines are shared: the lower shelf (S₁) holds blocks up to d, and the upper shelf (S₂) hangs
 * above it. A block of the lower shelf is <em>short</em> if it is at most λd/2 high.
 *
 * <ul>
 *   <li>T1: a short job on several machines gives some up, and moves to the tall shelf.
 *   <li>T2: two short jobs on one machine each share a machine.
 *   <li>T3: a job of the upper shelf that fits on the idle machines moves down.
 *   <li>A last short job rides on one machine of the lowest other block, if both fit. That machine
 *       joins the tall shelf, which splits the block.
 * </ul>
 *
 * <p>T1 and T2 are applied as each job arrives. The ride is only counted on until {@link #settle}
 * makes it final, and T2 takes the rider as soon as a second short job arrives. So at most one
 * block is ever split. No transformation adds to the idle machines that T3 leaves, so one pass is
 * exhaustive and all of this takes linear time.
 */
public final class Shelves {
  /** How many machines T1 leaves to a job. */
  public enum Narrowing {
    /** γ(λd), as Jansen and Ohnesorge have it. */
    TO_FEWEST,
    /** One fewer than before, as Mounié, Rapine and Trystram have it. */
    BY_ONE
  }

  private final Instance instance;
  private final double guess;
  private final double ceiling;
  private final double upperHeight;
  private final Narrowing narrowing;
  private final Shelf tall = new Shelf();
  private final Shelf lower = new Shelf();
  private final Shelf upper = new Shelf();
  private final Shelf split = new Shelf();
  private int shortJob = NONE;
  private int lowestBlock = NONE;

  /** Starts empty shelves for the guess d, which already includes any tolerance. */
  public Shelves(Instance instance, double guess, double lambda, Narrowing narrowing) {
    this.instance = instance;
    this.guess = guess;
    this.ceiling = lambda * guess;
    // Rounding must not close the upper shelf to a job of exactly (λ − 1)d.
    this.upperHeight = (lambda - 1) * guess * (1 + Tolerance.RELATIVE / 1000);
    this.narrowing = narrowing;
  }

  /** Adds a job that starts at 0 on at most {@code width} machines, within λd. */
  public void addBelow(int job, int width) {
    double height = instance.time(job, width);
    double limit = height > guess ? ceiling : guess;
    if (width > 1 && instance.time(job, width - 1) <= limit) {
      width = instance.job(job).canonical(limit, width);
      height = instance.time(job, width);
    }
    if (height > ceiling / 2) {
      addBlock(job, NONE, width, height);
    } else if (width > 1) {
      int fewer = narrowing == Narrowing.BY_ONE ? width - 1 : instance.canonical(job, ceiling);
      addBlock(job, NONE, fewer, instance.time(job, fewer));
    } else if (shortJob == NONE) {
      shortJob = job;
    } else {
      addPair(shortJob, job, 1);
      shortJob = NONE;
    }
  }

  /** Adds two jobs on top of each other, together higher than λd/2. */
  public void addPair(int first, int second, int width) {
    addBlock(first, second, width, instance.time(first, width) + instance.time(second, width));
  }

  private void addBlock(int lowerJob, int upperJob, int width, double height) {
    if (height > guess) {
      tall.add(lowerJob, upperJob, width, height);
      return;
    }
    if (lowestBlock == NONE || !Tolerance.atMost(lower.height(lowestBlock), height)) {
      lowestBlock = lower.size();
    }
    lower.add(lowerJob, upperJob, width, height);
  }

  /**
   * Adds a job of the upper shelf, or moves it down at once by T3. All jobs that start at 0 must
   * have been added before.
   */
  public void addAbove(int job) {
    int fewest = instance.canonical(job, ceiling);
    if (fewest <= idleMachines()) {
      addBelow(job, fewest);
    } else {
      int width = instance.canonical(job, upperHeight);
      upper.add(job, NONE, width, instance.time(job, width));
    }
  }

  private boolean canRide() {
    return lowestBlock != NONE && lower.height(lowestBlock) + instance.time(shortJob, 1) <= ceiling;
  }

  /** Ends the transformations: the last short job rides, or joins the lower shelf. */
  public void settle() {
    if (shortJob != NONE && canRide()) {
      lower.moveTo(split, lowestBlock);
    } else if (shortJob != NONE) {
      lower.add(shortJob, NONE, 1, instance.time(shortJob, 1));
      shortJob = NONE;
    }
    lowestBlock = NONE;
  }

  /** Returns q, the machines on which nothing starts at 0. */
  public long idleMachines() {
    boolean ownMachine = shortJob != NONE && !isSplit() && !canRide();
    return instance.machines()
        - tall.totalWidth()
        - lower.totalWidth()
        - split.totalWidth()
        - (ownMachine ? 1 : 0);
  }

  /** Returns m − m₀, the machines outside the tall shelf, once settled. */
  public long sharedMachines() {
    return instance.machines() - tall.totalWidth() - (isSplit() ? 1 : 0);
  }

  /**
   * Returns whether a block lies partly in the tall shelf and partly in the lower, once settled.
   */
  public boolean isSplit() {
    return split.size() > 0;
  }

  /** Returns the lower shelf, without the split block. */
  public Shelf lower() {
    return lower;
  }

  public Shelf upper() {
    return upper;
  }

  /** Returns the split block, if any. It is the lowest of the blocks on shared machines. */
  public Shelf split() {
    return split;
  }

  /** Returns λd. */
  public double ceiling() {
    return ceiling;
  }

  Shelf tall() {
    return tall;
  }

  int rider() {
    return shortJob;
  }

  Instance instance() {
    return instance;
  }
}
