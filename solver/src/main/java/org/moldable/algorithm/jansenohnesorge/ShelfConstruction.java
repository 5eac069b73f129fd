package org.moldable.algorithm.jansenohnesorge;

import java.util.Arrays;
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
    int[] small = new int[instance.size()];
    int smallCount = 0;
    for (int job = 0; job < instance.size(); job++) {
      if (partition.classes[job] == Partition.LOW) {
        shelves.addAbove(job);
      } else if (partition.classes[job] == Partition.SMALL) {
        small[smallCount++] = job;
      }
    }
    shelves.settle();
    Repair repair = Repair.neededBy(shelves);
    if (repair != Repair.NONE && Height.provenFor(shelves).lambda > height.lambda) {
      return Optional.empty();
    }
    repair.apply(instance, shelves);
    Schedule schedule =
        ShelfLayout.build(shelves, Arrays.copyOf(small, smallCount), SmallJobRule.LEAST_LOADED)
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
    for (int job = 0; job < instance.size(); job++) {
      if (partition.classes[job] == Partition.FULL) {
        shelves.addBelow(job, instance.canonical(job, partition.guess));
      } else if (partition.classes[job] == Partition.HALF) {
        int width = instance.canonical(job, Partition.HALF_HEIGHT * partition.guess);
        if (width != 1 && width != 3) {
          shelves.addBelow(job, width / 2);
        } else if (unpaired[width] == NONE) {
          unpaired[width] = job;
        } else {
          shelves.addPair(unpaired[width], job, width);
          unpaired[width] = NONE;
        }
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
