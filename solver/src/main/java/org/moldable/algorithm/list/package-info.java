/** List scheduling of jobs whose machine counts are fixed. Internal; depends on the model. */
@NullMarked
package org.moldable.algorithm.list;

import org.jspecify.annotations.NullMarked;
