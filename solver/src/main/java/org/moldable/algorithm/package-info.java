/**
 * The interface of an algorithm, its options, and the registry. Each paper has a subpackage, which
 * is internal.
 */
@NullMarked
package org.moldable.algorithm;

import org.jspecify.annotations.NullMarked;
