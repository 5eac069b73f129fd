/**
 * Grage, Jansen and Ohnesorge's FPTAS and (3/2 + ε)-approximation. Internal; depends on
 * compression, the two shelves and the knapsacks.
 */
@NullMarked
package org.moldable.algorithm.gragejansenohnesorge;

import org.jspecify.annotations.NullMarked;
