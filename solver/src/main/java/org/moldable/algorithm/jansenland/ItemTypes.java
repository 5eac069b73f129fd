package org.moldable.algorithm.jansenland;

import java.util.List;
import java.util.stream.IntStream;
import org.moldable.algorithm.compression.CompressedSizes;
import org.moldable.algorithm.twoshelf.ShelfKnapsack;
import org.moldable.knapsack.Item;

/**
 * The rounding of §4.3.4, which leaves a number of item types that does not depend on n. Times,
 * work and profits are in units of the guess d.
 */
final class ItemTypes {
  private final double delta;
  private final double rho;
  private final int threshold;
  private final CompressedSizes widths;

  /** Derives ρ and b from the accuracy δ as Lemma 15 does, so that (1 + 4ρ)² = 1 + δ. */
  ItemTypes(double delta) {
    this.delta = delta;
    rho = (Math.sqrt(1 + delta) - 1) / 4;
    threshold = (int) Math.ceil(Math.ceil(1 / rho) / (1 - rho));
    widths = new CompressedSizes(rho, threshold);
  }

  /** Returns ρ, the compression factor. */
  double rho() {
    return rho;
  }

  /** Returns d′/d, which makes up for all rounding and compression (Lemma 18 and equation 22). */
  double stretch() {
    return (1 + delta) * (1 + delta);
  }

  List<Item> round(ShelfKnapsack problem) {
    return IntStream.range(0, problem.size()).mapToObj(item -> round(problem, item)).toList();
  }

  private Item round(ShelfKnapsack problem, int item) {
    int first = problem.firstWidth(item);
    int second = problem.secondWidth(item);
    double profit =
        widths.isWide(second)
            ? work(second, problem.time(item, second), 0.5)
                - work(first, problem.time(item, first), 1)
            : narrowProfit(problem.profit(item));
    return new Item(widths.roundDown(first), profit, widths.isWide(first));
  }

  /** Rounds the width and the height down. The height is over half the shelf's (Lemma 16). */
  private double work(int width, double time, double shelfHeight) {
    double logRatio = StrictMath.log1p(4 * rho);
    double steps = Math.floor(StrictMath.log(time / (shelfHeight / 2)) / logRatio);
    return widths.roundDown(width) * shelfHeight / 2 * StrictMath.exp(steps * logRatio);
  }

  /** Drops a profit below δ/2, and rounds any other up by a factor of at most 1 + δ/b. */
  private double narrowProfit(double profit) {
    double least = delta / 2;
    if (profit < least) {
      return 0;
    }
    double logRatio = StrictMath.log1p(delta / threshold);
    return least * StrictMath.exp(Math.ceil(StrictMath.log(profit / least) / logRatio) * logRatio);
  }
}
