package org.moldable.hunt;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a hunt looks for. With the number of a search, it determines that search's find.
 *
 * @param algorithm the name of the algorithm to beat
 * @param epsilon the ε that it is given
 * @param branch the case in which it must end, if any
 * @param exact whether curves are free and {@code exact} finds the optimum, or the optimum is
 *     planted
 * @param jobs the most jobs of an instance
 * @param machines the most machines of an instance
 * @param steps the mutations that each search tries
 * @param seed the source of all chance
 */
public record Goal(
    String algorithm,
    double epsilon,
    @Nullable String branch,
    boolean exact,
    int jobs,
    int machines,
    long steps,
    long seed)
    implements Serializable {

  /** The limit of {@link #jobs}. Shrinking tries every pair. */
  public static final int MOST_JOBS = 100;

  /** The limit of {@link #machines}. Every curve is a table. */
  public static final int MOST_MACHINES = 4096;
}
