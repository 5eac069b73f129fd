/**
 * Sorting and priority queues of indices by primitive keys, for the hot loops. Internal; depends on
 * nothing.
 */
@NullMarked
package org.moldable.order;

import org.jspecify.annotations.NullMarked;
