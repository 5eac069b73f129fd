/**
 * The search for small instances on which an algorithm does worst. Only {@link Hunt} knows Spark.
 */
@NullMarked
package org.moldable.hunt;

import org.jspecify.annotations.NullMarked;
