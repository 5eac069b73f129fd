package example;

import java.util.ArrayList;
import java.util.List;
import org.moldable.generate.Arguments;
import org.moldable.generate.Draws;
import org.moldable.generate.Family;
import org.moldable.generate.Parameter;
import org.moldable.model.Instance;
import org.moldable.model.Job;
import org.moldable.model.SpeedupModel;

/** A family with one parameter, which takes all its chance from the draws that it is given. */
public final class TwoKinds implements Family {
  @Override
  public String name() {
    return "two-kinds";
  }

  @Override
  public String description() {
    return "long jobs that scale well among short ones that do not";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.number("share", 0.1, 0, 1, "the share of long jobs"));
  }

  @Override
  public Instance generate(int jobs, int machines, Arguments arguments, Draws draws) {
    List<Job> all = new ArrayList<>();
    while (all.size() < jobs) {
      boolean isLong = draws.nextDouble() < arguments.number("share");
      all.add(
          isLong
              ? SpeedupModel.AMDAHL.job(draws.uniform(500, 1000), 0.01)
              : Job.of(draws.uniform(1, 10)));
    }
    return Instance.of(machines, all);
  }
}
