/** Names and errors of files on any Hadoop file system. It depends on Hadoop, and not on Spark. */
@NullMarked
package org.moldable.location;

import org.jspecify.annotations.NullMarked;
