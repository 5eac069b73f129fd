package org.moldable.generate;

import java.util.ArrayList;
import java.util.List;
import org.moldable.io.InputException;
import org.moldable.io.InstanceReader;
import org.moldable.io.ReadOptions;
import org.moldable.model.Instance;
import org.moldable.model.Job;

/** Jobs drawn with replacement from a workload log, or from any other file of jobs. */
final class LogFamily implements Family {
  /** The jobs of the file that take any time, and the most machines that one of them needs. */
  private record Pool(List<Job> jobs, int needed) {}

  @Override
  public String name() {
    return "swf";
  }

  @Override
  public String description() {
    return "jobs drawn from a cluster's log in Standard Workload Format";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.file("file", "the log, plain or gzipped"),
        Parameter.text(
            "speedup",
            "amdahl",
            List.of(),
            "the model that makes a logged job moldable, such as downey or amdahl:serial=0.1"));
  }

  @Override
  public void check(int jobs, int machines, Arguments arguments) {
    int needed = pool(arguments).needed();
    if (needed > machines) {
      throw new IllegalArgumentException(
          arguments.text("file")
              + " has a job that needs "
              + needed
              + " machines, not "
              + machines);
    }
  }

  @Override
  public Instance generate(int jobs, int machines, Arguments arguments, Draws draws) {
    List<Job> pool = pool(arguments).jobs();
    List<Job> drawn = new ArrayList<>(jobs);
    for (int j = 0; j < jobs; j++) {
      drawn.add(pool.get(draws.nextInt(pool.size())));
    }
    return Instance.of(machines, drawn);
  }

  private static Pool pool(Arguments arguments) {
    String name = arguments.text("file");
    try {
      return arguments.file(
          "file",
          Pool.class,
          in -> {
            ReadOptions options =
                ReadOptions.defaults()
                    .withMachines(Instance.MAX_MACHINES)
                    .withSpeedup(arguments.text("speedup"));
            return pool(InstanceReader.read(in, name, options).instance(), name);
          });
    } catch (InputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private static Pool pool(Instance log, String name) {
    List<Job> jobs = new ArrayList<>();
    int needed = 1;
    for (int j = 0; j < log.size(); j++) {
      if (log.time(j, log.machines()) > 0) {
        jobs.add(log.job(j));
        needed = Math.max(needed, log.job(j).minMachines());
      }
    }
    if (jobs.isEmpty()) {
      throw new IllegalArgumentException(name + " has no job that takes any time");
    }
    return new Pool(List.copyOf(jobs), needed);
  }
}
