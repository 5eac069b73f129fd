package org.moldable.algorithm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.moldable.text.Nearest;

/** Finds algorithms, the built-in ones and plug-ins alike, through the context class loader. */
public final class Algorithms {
  /** The name of the algorithm to use where the user names none. */
  public static final String DEFAULT = "refined";

  private Algorithms() {}

  /**
   * Returns every algorithm. This reads the class path, so keep the result.
   *
   * @throws IllegalStateException if two classes claim one name
   */
  public static List<Algorithm> all() {
    List<Algorithm> all = new ArrayList<>();
    Map<String, Algorithm> byName = new HashMap<>();
    for (Algorithm algorithm : ServiceLoader.load(Algorithm.class)) {
      Algorithm other = byName.put(algorithm.name(), algorithm);
      if (other != null) {
        throw new IllegalStateException(
            other.getClass().getName()
                + " and "
                + algorithm.getClass().getName()
                + " are both named '"
                + algorithm.name()
                + "'");
      }
      all.add(algorithm);
    }
    return List.copyOf(all);
  }

  /**
   * Returns the algorithm with a name.
   *
   * @throws IllegalArgumentException if there is none; the message lists the names
   */
  public static Algorithm named(String name) {
    List<Algorithm> all = all();
    for (Algorithm algorithm : all) {
      if (algorithm.name().equals(name)) {
        return algorithm;
      }
    }
    throw new IllegalArgumentException(
        Nearest.unknown("algorithm", name, all.stream().map(Algorithm::name).toList()));
  }
}
