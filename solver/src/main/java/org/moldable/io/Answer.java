package org.moldable.io;

import org.moldable.model.Instance;
import org.moldable.model.Solution;

/**
 * A solution with how it came about.
 *
 * @param source the name of the instance's file
 * @param instance the jobs
 * @param algorithm the algorithm's name
 * @param epsilon the ε that it was given
 * @param solution what it returned
 * @param solveMillis how long it took, in milliseconds
 */
public record Answer(
    String source,
    Instance instance,
    String algorithm,
    double epsilon,
    Solution solution,
    double solveMillis) {}
