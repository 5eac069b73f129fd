/**
 * Jansen and Land's FPTAS and (3/2 + ε)-approximation. Internal; depends on compression, the two
 * shelves and the knapsacks.
 */
@NullMarked
package org.moldable.algorithm.jansenland;

import org.jspecify.annotations.NullMarked;
