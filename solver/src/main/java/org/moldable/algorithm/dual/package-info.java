/**
 * The search over makespan guesses that the papers share. Internal; depends on the model and the
 * bounds.
 */
@NullMarked
package org.moldable.algorithm.dual;

import org.jspecify.annotations.NullMarked;
