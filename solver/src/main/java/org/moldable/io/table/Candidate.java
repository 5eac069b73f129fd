package org.moldable.io.table;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.moldable.io.table.HeaderSearch.Found;
import org.moldable.io.table.HeaderSearch.Likeness;
import org.moldable.io.table.Heading.Role;

/**
 * One of several tables in a file.
 *
 * @param number its position, from 1
 * @param header its header, and how much that is like one
 * @param headings the cells of the header
 * @param caption the text that says what it holds
 */
record Candidate(int number, Found header, List<String> headings, String caption) {
  /**
   * Returns the tables that may hold times. If none does, the likeliest is read for its message.
   */
  static List<Candidate> likely(List<Candidate> all) {
    List<Candidate> tables =
        all.stream().filter(table -> table.header.isAtLeast(Likeness.NAMED)).toList();
    tables =
        tables.isEmpty()
            ? all.stream().filter(table -> table.header.isAtLeast(Likeness.POSSIBLE)).toList()
            : tables;
    List<Candidate> times =
        tables.stream().filter(table -> !holdsRates(table.caption, table.headings)).toList();
    if (!times.isEmpty()) {
      return times;
    }
    return all.stream()
        .filter(table -> table.header.isAtLeast(Likeness.WORDS))
        .sorted(Comparator.comparing((Candidate table) -> table.header.likeness()).reversed())
        .limit(1)
        .toList();
  }

  /** Tells a table of rates or speed-ups that has no times beside them. */
  static boolean holdsRates(String caption, List<String> headings) {
    Set<Topic> topics = Topic.of(caption + " " + String.join(" ", headings));
    boolean timed =
        headings.stream()
            .map(Heading::of)
            .anyMatch(heading -> heading.role() == Role.TIME || heading.unit().isPresent());
    return topics.contains(Topic.RATE) && !topics.contains(Topic.TIME) && !timed;
  }
}
