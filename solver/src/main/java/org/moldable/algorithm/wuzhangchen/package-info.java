/** Wu, Zhang and Chen's 3/2-approximation. Internal; depends on the two shelves. */
@NullMarked
package org.moldable.algorithm.wuzhangchen;

import org.jspecify.annotations.NullMarked;
