/**
 * The default algorithm: the 73/50 algorithm, then tighter packings and stronger bounds. Internal.
 */
@NullMarked
package org.moldable.algorithm.refined;

import org.jspecify.annotations.NullMarked;
