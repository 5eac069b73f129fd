/** Ludwig and Tiwari's 2-approximation. Internal; depends on the estimator and list scheduling. */
@NullMarked
package org.moldable.algorithm.ludwigtiwari;

import org.jspecify.annotations.NullMarked;
