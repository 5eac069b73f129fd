package org.moldable.benchmarks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.moldable.algorithm.Algorithm;
import org.moldable.algorithm.Algorithms;
import org.moldable.algorithm.jansenohnesorge.FullTableBaseline;
import org.moldable.model.Instance;
import org.moldable.model.Job;
import org.moldable.model.Schedule;
import org.moldable.model.Solution;
import org.moldable.verify.Verifier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * The warm time and allocation of each step on {@code uniform} instances with n = m = 1,000 and ε =
 * 0.05.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class Speed {
  private static final int SIZE = Sizes.fullOrTrial(1000, 10);
  private static final int INSTANCES = 64;

  /** Each benchmark's method and its name in the table. The first is the baseline. */
  private static final List<Map.Entry<String, String>> STEPS =
      List.of(
          Map.entry("fullTable", "The 73/50 algorithm with plain bisection and the full table"),
          Map.entry("jansenOhnesorge", "`jansen-ohnesorge`"),
          Map.entry("refined", "`refined`"),
          Map.entry("generate", "Generating"),
          Map.entry("verify", "Verifying"));

  /** So many of the first steps solve, and can be compared with the baseline. */
  private static final int SOLVERS = 3;

  private final Samples uniform = new Samples("uniform");
  private final Algorithm paper = Algorithms.named("jansen-ohnesorge");
  private final Algorithm refined = Algorithms.named("refined");
  private final Instance[] instances =
      IntStream.range(0, INSTANCES)
          .mapToObj(i -> uniform.instance(SIZE, SIZE, i))
          .toArray(Instance[]::new);
  private final Solution[] solutions =
      IntStream.range(0, INSTANCES)
          .mapToObj(i -> paper.solve(instances[i]))
          .toArray(Solution[]::new);
  private int turn;

  /** Runs the benchmarks whose names match the first argument, or all. */
  public static void main(String[] args) throws RunnerException {
    String pattern = Speed.class.getName() + "." + (args.length > 0 ? args[0] : "");
    TimeValue iteration = TimeValue.milliseconds(Sizes.fullOrTrial(1000, 5));
    Runner runner =
        new Runner(
            new OptionsBuilder()
                .include(pattern)
                .forks(Sizes.fullOrTrial(3, 1))
                .warmupIterations(5)
                .warmupTime(iteration)
                .measurementIterations(8)
                .measurementTime(iteration)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .build());
    Map<String, RunResult> results = new HashMap<>();
    for (RunResult result : runner.run()) {
      results.put(result.getPrimaryResult().getLabel(), result);
    }
    RunResult baseline = results.get(STEPS.get(0).getKey());
    if (baseline != null) {
      print(results, baseline.getPrimaryResult().getScore());
    }
  }

  private static void print(Map<String, RunResult> results, double baseline) {
    System.out.println("| step | ms | times as fast as the first | allocated, KB |");
    for (Map.Entry<String, String> step : STEPS) {
      RunResult result = results.get(step.getKey());
      if (result != null) {
        Result<?> time = result.getPrimaryResult();
        Result<?> bytes = result.getSecondaryResults().get("gc.alloc.rate.norm");
        System.out.printf(
            "| %s | %.3f ± %.3f | %s | %,.0f |%n",
            step.getValue(),
            time.getScore(),
            time.getScoreError(),
            STEPS.indexOf(step) < SOLVERS ? "%,.1f".formatted(baseline / time.getScore()) : "",
            Objects.requireNonNull(bytes).getScore() / 1000);
      }
    }
  }

  private int next() {
    turn = (turn + 1) % INSTANCES;
    return turn;
  }

  /** An instance remembers its unit of time, which a first solve has to find. */
  private Instance unsolved() {
    Instance instance = instances[next()];
    Job[] jobs = new Job[SIZE];
    Arrays.setAll(jobs, instance::job);
    return Instance.of(SIZE, Arrays.asList(jobs));
  }

  @Benchmark
  public Instance generate() {
    return uniform.instance(SIZE, SIZE, next());
  }

  @Benchmark
  public Schedule fullTable() {
    return FullTableBaseline.solve(unsolved(), 0.05);
  }

  @Benchmark
  public Solution jansenOhnesorge() {
    return paper.solve(unsolved());
  }

  @Benchmark
  public Solution refined() {
    return refined.solve(unsolved());
  }

  @Benchmark
  public Optional<String> verify() {
    int index = next();
    return Verifier.findFault(instances[index], solutions[index]);
  }
}
