package org.moldable.algorithm.jansenohnesorge;

import java.util.Optional;
import org.moldable.algorithm.dual.DualSearch;
import org.moldable.algorithm.shelf.ShelfLayout;
import org.moldable.algorithm.shelf.ShelfLayout.SmallJobRule;
import org.moldable.algorithm.shelf.Shelves;
import org.moldable.algorithm.shelf.Shelves.Narrowing;
import org.moldable.model.Instance;
import org.moldable.model.Schedule;

/**
 * Theorem 3: a contiguous schedule from a partition (Algorithm 1, lines 6 to 13).
 *
 * @param schedule the schedule
 * @param height the least of the three heights within which it fits
 * @param repair what the upper shelf needed
 * @param split whether a job lies in two shelves
 */
record ShelfConstruction(Schedule schedule, Height height, Repair repair, boolean split) {
  private static final int NONE = -1;

  /**
   * The transformations need λ, and the case that fixes λ needs the idle machines that they leave.
   * So each λ is tried in turn, and kept if the shelves need no repair or are in a case for which
   * the paper proves that λ.
   */
  static ShelfConstruction lowest(Instance instance, Partition partition) {
    return within(instance, partition, Height.NONE_IDLE)
        .or(() -> within(instance, partition, Height.FEW_IDLE))
        .or(() -> within(instance, partition, Height.GENERAL))
        .orElseThrow();
  }

  static Optional<ShelfConstruction> within(Instance instance, Partition partition, Height height) {
    Shelves shelves = new Shelves(instance, partition.guess, height.lambda, Narrowing.TO_FEWEST);
    fillBelow(instance, partition, shelves);
    for (int job : partition.jobsIn(Partition.LOW, Partition.LOW)) {
      shelves.addAbove(job);
    }
    shelves.settle();
    Repair repair = Repair.neededBy(shelves);
    if (repair != Repair.NONE && Height.provenFor(shelves).lambda > height.lambda) {
      return Optional.empty();
    }
    repair.apply(instance, shelves);
    Schedule schedule =
        ShelfLayout.build(
                shelves,
                partition.jobsIn(Partition.SMALL, Partition.SMALL),
                SmallJobRule.LEAST_LOADED)
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "the shelves for the guess "
                            + partition.guess
                            + " do not fit within "
                            + height.label));
    return Optional.of(new ShelfConstruction(schedule, height, repair, shelves.isSplit()));
  }

  /**
   * Lemma 6: C₁ starts at 0, and so does C₂ on half its machines. Jobs on one or three machines
   * cannot be halved, and go in pairs. If one of each kind is left, j₁ is a short job that can ride
   * on j₃, so the shelves find room for it as for any other.
   */
  private static void fillBelow(Instance instance, Partition partition, Shelves shelves) {
    int[] unpaired = {NONE, NONE, NONE, NONE};
    double[] heights = {partition.guess, Partition.HALF_HEIGHT * partition.guess};
    for (int job : partition.jobsIn(Partition.FULL, Partition.HALF)) {
      int halved = partition.classes[job] - Partition.FULL;
      int width = instance.canonical(job, heights[halved]);
      // Only a HALF job on 1 or 3 machines gives 3 here. One test is predicted better than three.
      if (((width * halved) | 2) != 3) {
        shelves.addBelow(job, width >> halved);
      } else if (unpaired[width] == NONE) {
        unpaired[width] = job;
      } else {
        shelves.addPair(unpaired[width], job, width);
        unpaired[width] = NONE;
      }
    }
    if (unpaired[3] != NONE) {
      shelves.addBelow(unpaired[3], 2);
    }
    if (unpaired[1] != NONE) {
      shelves.addBelow(unpaired[1], 1);
    }
  }

  DualSearch.Built built() {
    return new DualSearch.Built(schedule, height.label);
  }
}
