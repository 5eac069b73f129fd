/**
 * Three-shelf schedules, which the shelf algorithms share: the transformations, the contiguous
 * layout and the small jobs. Internal; depends on the model.
 */
@NullMarked
package org.moldable.algorithm.shelf;

import org.jspecify.annotations.NullMarked;
