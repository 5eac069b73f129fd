/** Seeded families of instances. An instance is a pure function of its {@link Recipe}. */
@NullMarked
package org.moldable.generate;

import org.jspecify.annotations.NullMarked;
