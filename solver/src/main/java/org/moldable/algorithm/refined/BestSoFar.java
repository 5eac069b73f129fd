package org.moldable.algorithm.refined;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.jspecify.annotations.Nullable;
import org.moldable.algorithm.refined.pack.Gravity;
import org.moldable.algorithm.refined.pack.Packing;
import org.moldable.algorithm.refined.pack.StaircasePacker;
import org.moldable.bound.ConfigurationLp;
import org.moldable.bound.Effort;
import org.moldable.bound.Ticks;
import org.moldable.interrupt.Interruption;
import org.moldable.model.Schedule;

/**
 * What the stages share: the best packing and the best bound, in ticks, and the effort spent on
 * them. Effort is counted in steps of about a nanosecond, so the result does not depend on the
 * clock unless there is a deadline.
 */
final class BestSoFar {
  /** At default effort, a gap this small is not worth an LP or a new packing. */
  static final double CLOSE = 0.002;

  private static final String FIRST_PACKING = "best-fit";

  final Ticks ticks;
  final UniformRandomProvider random = new SplitMix64(1L);

  /**
   * Whether the jobs have few or uneven choices. They cannot take the shape of the room that is
   * left, so they get far longer searches.
   */
  final boolean stiff;

  private final StaircasePacker packer;
  private final Gravity gravity;
  private final Packing packing;
  private double makespan;
  private String source = FIRST_PACKING;
  private double lower;
  private double certified;
  private double refuted = -1;
  private @Nullable ConfigurationLp proof;
  private long steps;
  private OptionalLong deadline = OptionalLong.empty();

  /**
   * Starts from one packing of each job at its least work within the bound.
   *
   * @param certified the part of the bound that has a certificate
   */
  BestSoFar(Ticks ticks, double certified, double lower, boolean stiff) {
    this.ticks = ticks;
    this.stiff = stiff;
    packer = new StaircasePacker(ticks);
    gravity = new Gravity(ticks);
    packing = new Packing(ticks);
    this.lower = Math.max(1, lower);
    this.certified = Math.max(1, certified);
    for (int job = 0; job < ticks.size(); job++) {
      packing.mould(job, ticks.cheapest(job, ticks.canonical(job, this.lower)));
      packing.priorities[job] = packing.times[job] + this.lower * packing.widths[job];
    }
    packer.pack(packing, this.lower, Double.POSITIVE_INFINITY);
    makespan = gravity.makespan(packing);
  }

  /** Starts on a part of the jobs, of which each can end within the bound. */
  BestSoFar forPart(Ticks part) {
    return new BestSoFar(part, lower, lower, stiff);
  }

  /** Packs by {@link StaircasePacker}, and returns the area above the target. */
  double pack(Packing trial, double target) {
    return pack(trial, target, Double.POSITIVE_INFINITY);
  }

  /** Does the same, but leaves the packing unfinished once that area is more than allowed. */
  double pack(Packing trial, double target, double allowed) {
    Interruption.check();
    return packer.pack(trial, target, allowed);
  }

  /** Keeps a packing if it is the best so far. */
  void offer(Packing trial, String stage) {
    double length = gravity.makespan(trial);
    steps += 25L * ticks.size();
    if (length < makespan) {
      makespan = length;
      packing.copyFrom(trial);
      source = stage;
    }
  }

  /** Records that no schedule ends within a target, for a reason that has no certificate. */
  void refute(double target) {
    refuted = Math.max(refuted, target);
    lower = Math.max(lower, target + 1);
  }

  /** Records the target that an LP refutes. */
  void refute(ConfigurationLp lp) {
    refute(lp.target());
    if (lp.target() >= certified) {
      certified = lp.target() + 1;
      proof = lp;
    }
  }

  /** Makes a packing a copy of the best one. */
  void copyTo(Packing trial) {
    trial.copyFrom(packing);
  }

  /** Gives a packing its real starts. */
  void settle(Packing trial) {
    gravity.settle(trial);
    steps += 25L * ticks.size();
  }

  /** Returns false for stiff jobs with at most two machine counts to choose from, on average. */
  boolean hasManyWidths() {
    int m = ticks.machines();
    long counts = 0;
    for (int job = 0; stiff && job < ticks.size() && counts <= 2L * ticks.size(); job++) {
      counts += ticks.instance().job(job).steps(m).map(all -> all.length).orElse(m);
    }
    return !stiff || counts > 2L * ticks.size();
  }

  /** Returns whether no job runs faster on several machines than on one. */
  boolean isSequential() {
    return IntStream.range(0, ticks.size())
        .allMatch(job -> ticks.time(job, 1) == ticks.time(job, ticks.machines()));
  }

  Schedule schedule() {
    return gravity.schedule(packing);
  }

  /** Returns the stage that found the best packing. */
  String source() {
    return source;
  }

  /** Returns a target that is shorter than the makespan by a share of the gap, or by a tick. */
  double targetBelowBest(double share) {
    return makespan - Math.max(1, Math.floor(share * (makespan - lower)));
  }

  double makespan() {
    return makespan;
  }

  /** Returns the least target that is not refuted. */
  double lower() {
    return lower;
  }

  /** Returns the least target that no certificate refutes. */
  double certified() {
    return certified;
  }

  /** Returns the LP behind {@link #certified}, unless that is the area bound. */
  Optional<ConfigurationLp> proof() {
    return Optional.ofNullable(proof);
  }

  /** Returns the bound, in real time, that the refuted targets prove. */
  double lowerBound() {
    return refuted < 0 ? 0 : ticks.boundAbove(refuted);
  }

  /** Returns by which share the makespan may exceed the optimum. */
  double gap() {
    return makespan / lower - 1;
  }

  /** From now on, effort also ends at this {@link System#nanoTime}. */
  void endAt(long nanos) {
    deadline = OptionalLong.of(nanos);
  }

  /**
   * Returns whether the gap is wider than this, and there is effort left {@link #before} a step.
   */
  boolean isOpen(double gap, long step) {
    return gap() > gap && before(step);
  }

  /** Returns whether fewer than so many steps are spent, and the deadline, if any, is ahead. */
  boolean before(long step) {
    Interruption.check();
    return steps() < step && (deadline.isEmpty() || deadline.getAsLong() - System.nanoTime() > 0);
  }

  /** Returns the effort that is left {@link #before} a step. */
  Effort until(long step) {
    return spent -> {
      spend(spent);
      return before(step);
    };
  }

  void spend(long more) {
    steps += more;
  }

  long steps() {
    return steps + packer.steps();
  }
}
