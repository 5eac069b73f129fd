/** Jobs, instances, schedules and solutions. Depends on nothing. */
@NullMarked
package org.moldable.model;

import org.jspecify.annotations.NullMarked;
