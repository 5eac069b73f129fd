/** The command line: one small class per command. Nothing depends on it. */
@NullMarked
package org.moldable.cli;

import org.jspecify.annotations.NullMarked;
