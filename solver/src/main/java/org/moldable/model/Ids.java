package org.moldable.model;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Distinct names, end to end in one string: millions of strings would outweigh their jobs. */
final class Ids {
  private final String text;

  /** Where each name starts, and the last one ends. */
  private final int[] starts;

  Ids(List<String> ids) {
    StringBuilder all = new StringBuilder();
    starts = new int[ids.size() + 1];
    long[] byHash = new long[ids.size()];
    int job = 0;
    for (String id : ids) {
      byHash[job] = (long) id.hashCode() << 32 | job;
      starts[++job] = all.append(id).length();
    }
    text = all.toString();
    Arrays.sort(byHash);
    Set<String> sameHash = new HashSet<>();
    for (int i = 1; i < byHash.length; i++) {
      if (byHash[i] >> 32 == byHash[i - 1] >> 32) {
        sameHash.add(get((int) byHash[i - 1]));
        String id = get((int) byHash[i]);
        if (sameHash.contains(id)) {
          throw new IllegalArgumentException("job '" + id + "' stands twice");
        }
      }
    }
  }

  String get(int job) {
    return text.substring(starts[job], starts[job + 1]);
  }
}
