package org.moldable.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The names of jobs in the order of the file, each with its first line. A hash table of positions
 * finds them in an eighth of the memory that a map would take.
 */
final class Names {
  private final Source source;
  private final List<String> names = new ArrayList<>();

  /** Differs from run to run, so that no set of names is slow. The order does not depend on it. */
  private final long multiplier = new SplittableRandom().nextLong() | 1;

  private int[] lines = new int[16];

  /** A position plus one, or 0 where free. */
  private int[] slots = new int[32];

  Names(Source source) {
    this.source = source;
  }

  /** Returns the position of a name, or -1. */
  int find(String name) {
    return slots[slot(name)] - 1;
  }

  /** Adds a name that must be new, and returns its position. */
  int add(String name, long line) {
    int slot = slot(name);
    if (slots[slot] > 0) {
      throw source.jobError(
          line, name, "stands twice (first on line " + line(slots[slot] - 1) + ")");
    }
    if (name.length() > Limits.NAME_LENGTH) {
      throw source.jobError(
          line, name, "has a name longer than the limit of " + Limits.NAME_LENGTH + " characters");
    }
    int position = names.size();
    if (position == Limits.JOBS) {
      throw source.error(line, "there are more jobs than the limit of " + Limits.JOBS);
    }
    names.add(name);
    lines[position] = (int) line;
    slots[slot] = position + 1;
    if (names.size() == lines.length) {
      lines = Arrays.copyOf(lines, 2 * lines.length);
      slots = new int[2 * lines.length];
      for (int i = 0; i < names.size(); i++) {
        slots[slot(names.get(i))] = i + 1;
      }
    }
    return position;
  }

  int size() {
    return names.size();
  }

  String get(int position) {
    return names.get(position);
  }

  int line(int position) {
    return lines[position];
  }

  List<String> all() {
    return names;
  }

  private int slot(String name) {
    long hash = 0;
    for (int i = 0; i < name.length(); i++) {
      hash = (hash + name.charAt(i) + 1) * multiplier;
      hash ^= hash >>> 29;
    }
    int mask = slots.length - 1;
    int slot = (int) ((hash * multiplier) >>> 32) & mask;
    while (slots[slot] > 0 && !names.get(slots[slot] - 1).equals(name)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
