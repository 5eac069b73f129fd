/** How a long computation notices that it should stop. Internal; depends on nothing. */
@NullMarked
package org.moldable.interrupt;

import org.jspecify.annotations.NullMarked;
