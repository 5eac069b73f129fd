/** Knapsack problems over whole sizes. Internal; knows nothing of jobs. */
@NullMarked
package org.moldable.knapsack;

import org.jspecify.annotations.NullMarked;
