package org.moldable.algorithm.refined;

/**
 * One way to shorten the schedule or to raise the bound. An object serves one instance. It looks at
 * the shape of the jobs and at the gap, and does nothing where it would be of no use.
 */
interface Stage {
  /** Returns the name, which is the {@code branch} of a schedule that this stage built. */
  String name();

  /** Takes its turn at default effort, which is counted in steps. */
  void run(BestSoFar best);

  /** Takes a further turn, of up to about so many steps. */
  void resume(BestSoFar best, long effort);
}
