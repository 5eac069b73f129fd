/** Lower bounds on the optimum of the non-contiguous problem. Internal; knows no algorithm. */
@NullMarked
package org.moldable.bound;

import org.jspecify.annotations.NullMarked;
