package org.moldable.algorithm.jansenohnesorge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.moldable.algorithm.jansenohnesorge.Partition.FULL;
import static org.moldable.algorithm.jansenohnesorge.Partition.HALF;
import static org.moldable.algorithm.jansenohnesorge.Partition.LOW;
import static org.moldable.algorithm.jansenohnesorge.Partition.SMALL;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.moldable.model.Instance;
import org.moldable.model.Job;
import org.moldable.model.SpeedupModel;
import org.moldable.model.Tolerance;
import org.moldable.verify.Verifier;

/** Theorem 3, with the partition handed in and d = 1. */
class ShelfConstructionTest {
  private static final int ROUNDS = Integer.getInteger("moldable.rounds", 60_000);

  /** An instance and its partition, under construction. */
  private static final class Case {
    final int machines;
    final List<Job> jobs = new ArrayList<>();
    final List<Byte> classes = new ArrayList<>();
    double work;
    long halfMachines;

    Case(int machines) {
      this.machines = machines;
    }

    Case add(int count, byte jobClass, Job job) {
      for (int i = 0; i < count; i++) {
        jobs.add(job);
        classes.add(jobClass);
      }
      return this;
    }

    /** Adds a job unless that breaks C1 or C2. */
    void offer(byte jobClass, Job job) {
      byte actual = job.time(1) <= 3.0 / 7 ? SMALL : jobClass;
      int width = job.canonical(actual == FULL ? 1 : actual == HALF ? 4.0 / 7 : 3.0 / 7, machines);
      long size = actual == FULL ? 2L * width : actual == HALF ? width : 0;
      if (width != Job.NEVER
          && work + width * job.time(width) <= machines
          && halfMachines + size <= 2L * machines) {
        work += width * job.time(width);
        halfMachines += size;
        add(1, actual, job);
      }
    }

    Partition partition() {
      byte[] bytes = new byte[classes.size()];
      for (int j = 0; j < bytes.length; j++) {
        bytes[j] = classes.get(j);
      }
      return new Partition(1, bytes);
    }

    ShelfConstruction build() {
      Instance instance = Instance.of(machines, jobs);
      ShelfConstruction built = ShelfConstruction.lowest(instance, partition());
      assertThat(Verifier.findFault(instance, built.schedule())).isEmpty();
      assertThat(built.schedule().isContiguous()).isTrue();
      assertThat(built.schedule().makespan())
          .isLessThanOrEqualTo(Tolerance.widen(built.height().lambda));
      return built;
    }
  }

  private static Job linear(double work) {
    return SpeedupModel.ROOFLINE.job(work, Instance.MAX_MACHINES);
  }

  @Test
  void compressesTheUpperShelfWhenNoMachineIsIdle() {
    ShelfConstruction built =
        new Case(7).add(7, FULL, Job.of(0.72)).add(4, LOW, linear(0.48)).build();
    assertThat(built.height()).isEqualTo(Height.NONE_IDLE);
    assertThat(built.repair()).isEqualTo(Repair.COMPRESS_LOWEST);
    assertThat(built.schedule().makespan()).isCloseTo(0.72 + 0.48, within(1e-12));
  }

  @Test
  void takesThirteenNinthsWhereTheWideJobNeedsIt() {
    ShelfConstruction built =
        new Case(14)
            .add(2, HALF, Job.of(0.501))
            .add(9, FULL, Job.of(0.75))
            .add(1, LOW, linear(5.75))
            .build();
    assertThat(built.height()).isEqualTo(Height.FEW_IDLE);
    assertThat(built.schedule().makespan()).isCloseTo(5.75 / 4, within(1e-12));
  }

  @Test
  void narrowsTheWideJobWhenManyMachinesAreIdle() {
    ShelfConstruction built =
        new Case(14)
            .add(2, HALF, Job.of(0.501))
            .add(1, FULL, Job.of(0.999))
            .add(8, FULL, Job.of(0.75))
            .add(1, LOW, linear(5.99))
            .build();
    assertThat(built.height()).isEqualTo(Height.GENERAL);
    assertThat(built.repair()).isEqualTo(Repair.WIDEST_THAT_FITS);
    assertThat(built.schedule().width(11)).isEqualTo(12);
    assertThat(built.schedule().makespan()).isCloseTo(0.75 + 5.99 / 12, within(1e-12));
  }

  /** The paper's tight example. Job 1 is not eligible for C₃, so only this way leads here. */
  @Test
  void stopsAtTheFirstWidthThatFitsInTheTightExample() {
    ShelfConstruction built =
        new Case(13)
            .add(1, LOW, linear(6.01))
            .add(1, FULL, linear(0.99))
            .add(8, FULL, linear(0.75))
            .build();
    assertThat(built.height()).isEqualTo(Height.GENERAL);
    assertThat(built.repair()).isEqualTo(Repair.WIDEST_THAT_FITS);
    assertThat(built.schedule().makespan()).isCloseTo(0.99 + 6.01 / 13, within(1e-12));
  }

  /** Starts with j₃, which takes 0.735 on two machines, and j₁. */
  private static Case withSplitJob(int machines) {
    return new Case(machines).add(1, HALF, linear(1.47)).add(1, HALF, linear(0.435));
  }

  private static void assertSplit(Case shelves, Repair repair) {
    ShelfConstruction built = shelves.build();
    assertThat(built.repair()).isEqualTo(repair);
    assertThat(built.split()).isTrue();
    assertThat(built.schedule().width(0)).isEqualTo(2);
    assertThat(built.schedule().start(1)).isEqualTo(0.735);
    assertThat(built.schedule().firstMachine(1)).isEqualTo(built.schedule().firstMachine(0) + 1);
  }

  @Test
  void keepsTheSplitJobTogetherUnderEachRepair() {
    assertSplit(withSplitJob(2), Repair.NONE);
    assertSplit(
        withSplitJob(12).add(10, FULL, Job.of(0.74)).add(6, LOW, linear(0.44)),
        Repair.COMPRESS_LOWEST);
    assertSplit(
        withSplitJob(15)
            .add(1, HALF, linear(1.002))
            .add(8, FULL, Job.of(0.74))
            .add(1, LOW, linear(5.99)),
        Repair.WIDEST_THAT_FITS);
  }

  @Test
  void splitsNoSecondJobWhenAnotherShortJobComesDown() {
    ShelfConstruction built =
        withSplitJob(5).add(1, FULL, linear(1.46)).add(1, LOW, linear(0.7)).build();
    assertThat(built.split()).isFalse();
    assertThat(built.schedule().firstMachine(3)).isEqualTo(built.schedule().firstMachine(1));
  }

  /** T2 would put this pair into the tall shelf, whose machines must be busy for longer than d. */
  @Test
  void leavesAPairOfShortJobsInTheLowerShelfIfItEndsWithinTheGuess() {
    ShelfConstruction built =
        new Case(2)
            .add(2, FULL, Job.of(0.43))
            .add(1, FULL, Job.of(0.71))
            .add(1, LOW, linear(0.429))
            .build();
    assertThat(built.schedule().start(1)).isEqualTo(0.43);
    assertThat(built.repair()).isEqualTo(Repair.NONE);
  }

  @Test
  void everyPartitionWithinTheConstraintsFitsAndTheSearchReachesEveryCase() {
    Random random = new Random(1);
    Set<String> reached = new TreeSet<>();
    for (int round = 0; round < ROUNDS; round++) {
      ShelfConstruction built = crowded(random, round % 50 == 0 ? 1000 : 1).build();
      reached.add(built.height().label + " " + built.repair() + (built.split() ? " split" : ""));
    }
    assertThat(reached)
        .contains(
            "10/7 NONE",
            "10/7 NONE split",
            "10/7 COMPRESS_LOWEST",
            "10/7 COMPRESS_LOWEST split",
            "13/9 NONE",
            "13/9 NONE split",
            "1.4594 NONE",
            "1.4594 WIDEST_THAT_FITS",
            "1.4594 WIDEST_THAT_FITS split");
  }

  /** A lower shelf of blocks near λ/2, and as much above it as the work allows. */
  private static Case crowded(Random random, int magnitude) {
    Case built = new Case((1 + random.nextInt(40)) * magnitude);
    int below = built.machines - random.nextInt(1 + built.machines / (2 + random.nextInt(8)));
    double spread = Math.pow(random.nextDouble(), 3) * 0.28;
    if (random.nextBoolean()) {
      built.offer(HALF, linear(1.15 + 0.56 * random.nextDouble()));
      built.offer(HALF, linear(0.43 + 0.14 * random.nextDouble()));
    }
    for (int i = 2 * random.nextInt(3); i > 0; i--) {
      built.offer(HALF, linear(0.501 + 0.01 * random.nextDouble()));
    }
    for (int attempt = 0; attempt < 60 && built.halfMachines < 2L * below; attempt++) {
      int width = magnitude * (1 + (random.nextInt(4) == 0 ? random.nextInt(3) : 0));
      switch (random.nextInt(24)) {
        case 0 -> built.offer(HALF, linear(width * (0.43 + random.nextDouble())));
        case 1 -> built.offer(FULL, curve(random, width, 0.43 + 0.57 * random.nextDouble()));
        default ->
            built.offer(
                FULL,
                curve(
                    random,
                    width,
                    0.715 + 0.02 * random.nextDouble() + spread * random.nextDouble()));
      }
    }
    for (int i = random.nextInt(3) == 0 ? 30 : 0; i > 0; i--) {
      built.offer(LOW, linear(0.43 + 0.05 * random.nextDouble()));
    }
    for (int left = random.nextBoolean() ? 1 : 1 + random.nextInt(8), attempt = 0;
        attempt < 12;
        attempt++, left = Math.max(1, left - 1)) {
      double work =
          (built.machines - built.work) / left * (1 - 0.1 * Math.pow(random.nextDouble(), 4));
      built.offer(
          LOW,
          random.nextInt(4) > 0
              ? linear(Math.max(work, 1e-3))
              : SpeedupModel.POWER.job(Math.max(work, 1e-3) * 0.8, 0.9));
    }
    return built;
  }

  private static Job curve(Random random, int width, double height) {
    return SpeedupModel.ROOFLINE.job(width * height, random.nextBoolean() ? width : 4 * width);
  }
}
