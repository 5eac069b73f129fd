/**
 * The knapsack problem that splits the jobs over two shelves, which the 3/2-approximations share.
 * Internal; depends on the knapsacks and the shelves.
 */
@NullMarked
package org.moldable.algorithm.twoshelf;

import org.jspecify.annotations.NullMarked;
