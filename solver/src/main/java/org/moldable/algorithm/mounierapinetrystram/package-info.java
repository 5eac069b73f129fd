/** Mounié, Rapine and Trystram's (3/2 + ε)-approximation. Internal; depends on the two shelves. */
@NullMarked
package org.moldable.algorithm.mounierapinetrystram;

import org.jspecify.annotations.NullMarked;
