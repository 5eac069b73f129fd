/**
 * Optimal schedules by OR-Tools CP-SAT. Reach them by name, through the registry of algorithms. The
 * native library is loaded when the first search starts.
 */
@NullMarked
package org.moldable.exact;

import org.jspecify.annotations.NullMarked;
