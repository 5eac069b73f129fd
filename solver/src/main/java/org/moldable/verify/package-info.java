/**
 * The one judge of a schedule. Depends on the model alone, so it shares no fault with an algorithm.
 */
@NullMarked
package org.moldable.verify;

import org.jspecify.annotations.NullMarked;
