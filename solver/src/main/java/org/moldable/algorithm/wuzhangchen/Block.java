package org.moldable.algorithm.wuzhangchen;

/**
 * Machines of one job in one shelf. A job that Step 3.3 has split has two blocks.
 *
 * @param job the job
 * @param width the number of machines
 * @param time the job's time
 * @param rider the job that follows it on its one machine, or {@link #NONE}
 */
record Block(int job, int width, double time, int rider) {
  static final int NONE = -1;
}
