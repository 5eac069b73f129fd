/** Measurements of speed and quality, each a class with a main method. Nothing depends on it. */
@NullMarked
package org.moldable.benchmarks;

import org.jspecify.annotations.NullMarked;
