package org.moldable.benchmarks;

import java.util.Arrays;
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
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * The warm time and allocation of each step on {@code uniform} instances with n = m = 1,000 and ε =
 * 0.05.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 5, time = 1)
public class Speed {
  private static final int SIZE = 1000;
  private static final int INSTANCES = 64;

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
    new Runner(new OptionsBuilder().include(pattern).addProfiler(GCProfiler.class).build()).run();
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
