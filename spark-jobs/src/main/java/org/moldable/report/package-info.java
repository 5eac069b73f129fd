/**
 * Pictures and tables for people: the report of a study, and the Gantt chart of a schedule. Reads
 * the store's tables. The Gantt chart needs no Spark.
 */
@NullMarked
package org.moldable.report;

import org.jspecify.annotations.NullMarked;
