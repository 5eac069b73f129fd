/** Quantiles in bounded memory, which tasks can merge. It depends on nothing. */
@NullMarked
package org.moldable.histogram;

import org.jspecify.annotations.NullMarked;
