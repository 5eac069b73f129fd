package org.moldable.experiment;

import static java.util.stream.Collectors.toCollection;

import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.moldable.text.Words;

/**
 * The rows that a study wants. It is plain data, so a stored plan can be read without the conf
 * file, the instance files or the plug-ins. Immutable.
 */
public final class Plan implements Serializable {
  private static final long serialVersionUID = 1L;

  private final List<String> algorithms;
  private final List<Double> epsilons;
  private final Duration timeout;
  private final @Nullable Duration timeLimit;
  private final List<Grid> grids;
  private transient @Nullable Numbering numbering;

  Plan(
      List<String> algorithms,
      List<Double> epsilons,
      Duration timeout,
      @Nullable Duration timeLimit,
      List<Grid> grids) {
    this.algorithms = List.copyOf(algorithms);
    this.epsilons = List.copyOf(epsilons);
    this.timeout = timeout;
    this.timeLimit = timeLimit;
    this.grids = List.copyOf(grids);
  }

  /** Reads what {@link #toJson} wrote. */
  public static Plan fromJson(String json, String study) {
    return PlanJson.read(json, study);
  }

  /** Returns the text that a study keeps. */
  public String toJson() {
    return PlanJson.write(this);
  }

  /** Returns the names of the algorithms, in the conf's order. */
  public List<String> algorithms() {
    return algorithms;
  }

  List<Double> epsilons() {
    return epsilons;
  }

  /** Returns each algorithm with each ε. */
  public List<Variant> variants() {
    List<Variant> variants = new ArrayList<>();
    for (String algorithm : algorithms) {
      epsilons.forEach(epsilon -> variants.add(new Variant(algorithm, epsilon)));
    }
    return variants;
  }

  /** Returns the time after which a row becomes a {@code timeout}. */
  public Duration timeout() {
    return timeout;
  }

  /** Returns the time for which algorithms that search may do so. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  List<Grid> grids() {
    return grids;
  }

  /** Returns the plan's instances, each once. */
  public synchronized Numbering numbering() {
    if (numbering == null) {
      numbering = new Numbering(grids);
    }
    return numbering;
  }

  /** Returns how many rows the finished study has. */
  public long rows() {
    return (long) numbering().instances() * algorithms.size() * epsilons.size();
  }

  /** Says why this plan is no continuation of an earlier one, if it is none. */
  public Optional<String> conflictWith(Plan earlier) {
    if (!timeLimit().equals(earlier.timeLimit())) {
      return Optional.of(
          "its time-limit is %s, and the conf's is %s, which would make other schedules"
              .formatted(show(earlier.timeLimit), show(timeLimit)));
    }
    Set<Long> now = seeds();
    Set<Long> before = earlier.seeds();
    if (!now.containsAll(before) && !before.containsAll(now)) {
      return Optional.of(
          "its seed is %s, and the conf's is %s (to add a seed, list the old ones too)"
              .formatted(show(before), show(now)));
    }
    return Optional.empty();
  }

  private Set<Long> seeds() {
    return grids.stream()
        .filter(grid -> !grid.source().family().equals(Point.FILE))
        .flatMap(grid -> grid.seeds().stream())
        .collect(toCollection(TreeSet::new));
  }

  private static String show(Set<Long> seeds) {
    List<String> first = seeds.stream().limit(10).map(String::valueOf).toList();
    return String.join(", ", first) + (seeds.size() > first.size() ? ", ..." : "");
  }

  private static String show(@Nullable Duration limit) {
    return limit == null ? "not set" : Words.number(limit.toNanos() / 1e9) + " s";
  }
}
