/** Instance and schedule files. Knows no algorithm. */
@NullMarked
package org.moldable.io;

import org.jspecify.annotations.NullMarked;
