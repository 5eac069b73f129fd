/**
 * Jansen and Ohnesorge, "A Practical 73/50 Approximation for Contiguous Monotone Moldable Job
 * Scheduling". Internal; builds on the dual search, the shelves and the knapsacks.
 */
@NullMarked
package org.moldable.algorithm.jansenohnesorge;

import org.jspecify.annotations.NullMarked;
