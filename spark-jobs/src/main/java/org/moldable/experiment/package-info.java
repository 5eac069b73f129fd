/** Turns a conf file into a checked plan, and a plan's points into instances. It needs no Spark. */
@NullMarked
package org.moldable.experiment;

import org.jspecify.annotations.NullMarked;
