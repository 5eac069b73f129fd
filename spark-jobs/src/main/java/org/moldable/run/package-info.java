/**
 * Turns a plan into rows: finds what is missing, cuts it into tasks, and in each task generates,
 * solves and verifies. It depends on {@code experiment} and {@code store}.
 */
@NullMarked
package org.moldable.run;

import org.jspecify.annotations.NullMarked;
