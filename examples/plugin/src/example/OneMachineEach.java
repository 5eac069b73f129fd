package example;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.moldable.algorithm.Algorithm;
import org.moldable.algorithm.LowerBound;
import org.moldable.algorithm.NotApplicableException;
import org.moldable.algorithm.Options;
import org.moldable.generate.Draws;
import org.moldable.generate.Parameter;
import org.moldable.model.Instance;
import org.moldable.model.Schedule;
import org.moldable.model.Solution;

/** An algorithm with a setting, a metric, chance from the seed, and a certified bound. */
public final class OneMachineEach implements Algorithm {
  private static final Parameter NOISE =
      Parameter.number("noise", 0, 0, 1, "by what share a job may seem longer than it is");

  @Override
  public String name() {
    return "one-machine-each";
  }

  @Override
  public String description() {
    return "longest job first, each on the one machine that is free soonest";
  }

  @Override
  public List<Parameter> settings() {
    return List.of(NOISE);
  }

  @Override
  public Solution solve(Instance instance, Options options) {
    double noise = options.settings().number(NOISE);
    Draws draws = Draws.seeded(options.seed());
    double[] seeming = new double[instance.size()];
    for (int job = 0; job < seeming.length; job++) {
      seeming[job] = instance.time(job, 1) * draws.uniform(1, 1 + noise);
    }
    Integer[] longestFirst =
        IntStream.range(0, instance.size())
            .boxed()
            .sorted(Comparator.comparingDouble(job -> -seeming[job]))
            .toArray(Integer[]::new);
    double[] freeAt = new double[Math.min(instance.machines(), instance.size())];
    Schedule.Builder schedule = Schedule.builder(instance);
    for (int job : longestFirst) {
      if (instance.job(job).minMachines() > 1) {
        throw new NotApplicableException("job '" + instance.id(job) + "' needs several machines");
      }
      int machine = 0;
      for (int other = 1; other < freeAt.length; other++) {
        machine = freeAt[other] < freeAt[machine] ? other : machine;
      }
      schedule.place(job, freeAt[machine], machine, 1);
      freeAt[machine] += instance.time(job, 1);
    }
    return LowerBound.certified(instance, schedule.build()).withMetric("used", freeAt.length);
  }
}
