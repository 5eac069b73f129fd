/** Working memory that outlasts a call. Internal; depends on nothing. */
@NullMarked
package org.moldable.buffer;

import org.jspecify.annotations.NullMarked;
