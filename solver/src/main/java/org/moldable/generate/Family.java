package org.moldable.generate;

import java.util.List;
import org.moldable.model.Instance;

/**
 * A distribution of instances.
 *
 * <p>One object serves many threads at once. To add a family, implement this interface in a class
 * with a public constructor without arguments, and name the class in {@code
 * META-INF/services/org.moldable.generate.Family}.
 */
public interface Family {
  /** Returns the name in experiment files, results and on the command line. */
  String name();

  /** Returns one line for {@code moldable list}. */
  default String description() {
    return "";
  }

  /** Returns what a user may set, besides the numbers of jobs and machines. */
  default List<Parameter> parameters() {
    return List.of();
  }

  /**
   * Refuses values that are each in range but do not go together. It runs before a study starts,
   * and before each instance, so it must be cheap.
   *
   * @throws IllegalArgumentException with the cause that the user will read
   */
  default void check(int jobs, int machines, Arguments arguments) {}

  /**
   * Returns an instance of exactly this size. It must depend on nothing but the four arguments:
   * take all chance from {@code draws}, and use {@link StrictMath} in place of {@link Math} for
   * powers and logarithms.
   */
  Instance generate(int jobs, int machines, Arguments arguments, Draws draws);
}
