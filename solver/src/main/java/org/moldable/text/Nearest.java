package org.moldable.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a user probably meant. */
public final class Nearest {
  /** No valid name is this long, and the cost of a comparison grows with the length. */
  private static final int LONGEST = 100;

  private Nearest() {}

  /** Returns the valid name that takes the fewest edits, or nothing if none is at all alike. */
  public static Optional<String> suggest(String given, Collection<String> valid) {
    if (given.isEmpty() || given.length() > LONGEST) {
      return Optional.empty();
    }
    String typed = given.toLowerCase(Locale.ROOT);
    Optional<String> best = Optional.empty();
    double least = 0.51;
    for (String name : valid) {
      String known = name.toLowerCase(Locale.ROOT);
      double share = (double) edits(typed, known) / Math.max(typed.length(), known.length());
      if (typed.length() >= 2 && (known.startsWith(typed) || known.endsWith(typed))) {
        share /= 3;
      }
      if (share < least) {
        least = share;
        best = Optional.of(name);
      }
    }
    return best;
  }

  /** Returns a whole message, such as {@code unknown family 'amdal'; did you mean 'amdahl'? …}. */
  public static String unknown(String kind, String given, Collection<String> valid) {
    String choices = valid.isEmpty() ? "there is none" : "choose from " + String.join(", ", valid);
    return "unknown "
        + kind
        + " "
        + Words.quote(given)
        + suggest(given, valid)
            .map(name -> "; did you mean '" + name + "'? (" + choices + ")")
            .orElse("; " + choices);
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
