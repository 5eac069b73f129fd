package org.moldable.algorithm.twoshelf;

import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.moldable.algorithm.dual.DualSearch.Built;
import org.moldable.algorithm.shelf.ShelfLayout.SmallJobRule;
import org.moldable.algorithm.shelf.ThreeHalves;
import org.moldable.model.Instance;

/**
 * A two-shelf schedule, whose second shelf may be too wide.
 *
 * @param instance the jobs
 * @param inFirstShelf whether a big job is in the first shelf
 * @param averageWork the work of all jobs, the small ones too, divided by m
 */
public record Partition(Instance instance, IntPredicate inFirstShelf, double averageWork) {
  /**
   * Ends a dual step. It rejects if the work exceeds m·d′, and otherwise returns a way to build
   * three shelves of 3d′/2 (Lemma 7 and Corollary 10 of Jansen and Land).
   *
   * @param height d′ ≥ d, at which the first shelf fits on m machines
   */
  public @Nullable Supplier<Built> toThreeShelves(double height, SmallJobRule rule) {
    if (averageWork > height) {
      return null;
    }
    return () ->
        new Built(
            ThreeHalves.build(instance, height, inFirstShelf, rule)
                .orElseThrow(() -> new IllegalStateException("no three shelves for " + height)),
            "knapsack");
  }
}
