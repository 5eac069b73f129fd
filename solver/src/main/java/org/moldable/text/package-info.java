/** Words and numbers for people to read. Internal, and depends on nothing. */
@NullMarked
package org.moldable.text;

import org.jspecify.annotations.NullMarked;
