/**
 * What follows from giving a wide job slightly fewer machines: few widths that matter, and one
 * shelf for all jobs where machines are plenty. Internal; depends on the dual search.
 */
@NullMarked
package org.moldable.algorithm.compression;

import org.jspecify.annotations.NullMarked;
