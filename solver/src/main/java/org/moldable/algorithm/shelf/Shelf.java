package org.moldable.algorithm.shelf;

import java.util.Arrays;
import org.moldable.order.Order;

/** Blocks side by side. A block is one job, or two of the same width on top of each other. */
public final class Shelf {
  static final int NONE = -1;

  private int[] lowerJobs = new int[16];
  private int[] upperJobs = new int[16];
  private int[] widths = new int[16];
  private double[] heights = new double[16];
  private int size;
  private long totalWidth;

  Shelf() {}

  void add(int lowerJob, int upperJob, int width, double height) {
    if (size == widths.length) {
      lowerJobs = Arrays.copyOf(lowerJobs, 4 * size);
      upperJobs = Arrays.copyOf(upperJobs, 4 * size);
      widths = Arrays.copyOf(widths, 4 * size);
      heights = Arrays.copyOf(heights, 4 * size);
    }
    lowerJobs[size] = lowerJob;
    upperJobs[size] = upperJob;
    widths[size] = width;
    heights[size] = height;
    size++;
    totalWidth += width;
  }

  /** Returns the number of blocks. */
  public int size() {
    return size;
  }

  /** Returns the machines that all blocks take together. */
  public long totalWidth() {
    return totalWidth;
  }

  /** Returns the job of a block, or the lower of its two. */
  public int job(int block) {
    return lowerJobs[block];
  }

  int upperJob(int block) {
    return upperJobs[block];
  }

  public int width(int block) {
    return widths[block];
  }

  public double height(int block) {
    return heights[block];
  }

  /** Gives a block of one job another number of machines. */
  public void reshape(int block, int width, double height) {
    totalWidth += width - widths[block];
    widths[block] = width;
    heights[block] = height;
  }

  /** Sorts the blocks by falling height. */
  public void sortDescending() {
    permute(Order.descending(heights, size));
  }

  /** Sorts the blocks by rising height. */
  public void sortAscending() {
    permute(Order.ascending(heights, size));
  }

  private void permute(int[] order) {
    int[] lower = lowerJobs.clone();
    int[] upper = upperJobs.clone();
    int[] width = widths.clone();
    double[] height = heights.clone();
    for (int i = 0; i < size; i++) {
      lowerJobs[i] = lower[order[i]];
      upperJobs[i] = upper[order[i]];
      widths[i] = width[order[i]];
      heights[i] = height[order[i]];
    }
  }

  /** Moves a block to another shelf; the last block takes its position. */
  void moveTo(Shelf target, int block) {
    target.add(lowerJobs[block], upperJobs[block], widths[block], heights[block]);
    totalWidth -= widths[block];
    size--;
    lowerJobs[block] = lowerJobs[size];
    upperJobs[block] = upperJobs[size];
    widths[block] = widths[size];
    heights[block] = heights[size];
  }
}
