package org.moldable.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.moldable.model.Instance;
import org.moldable.model.Job;
import org.moldable.model.SpeedupModel;

/**
 * Jobs that follow speed-up models.
 *
 * <p>Each job draws a parallelism p uniform on [1, m], and its model's parameter follows from p.
 * With parameters that ignored m, one job's serial part would be the optimum of every instance with
 * many machines. A user may still fix a parameter for all jobs.
 */
final class FormulaFamily implements Family {
  private static final double MOST_VARIANCE = 2;
  private static final Parameter SHARE =
      Parameter.number("share", 1, 0, 1, "a job's parallelism p is uniform on [1, share × m]");
  private static final Parameter PARALLELISM =
      Parameter.numberOrRandom(
          "parallelism", 1, Instance.MAX_MACHINES, "the greatest speed-up; random is p");

  private final String name;
  private final String description;
  private final List<SpeedupModel> models;

  /** The parameters of the one model, in its order. A mix of models has none. */
  private final List<Parameter> shape;

  private FormulaFamily(
      String name, String description, List<SpeedupModel> models, List<Parameter> shape) {
    this.name = name;
    this.description = description;
    this.models = models;
    this.shape = shape;
  }

  static FormulaFamily of(SpeedupModel model) {
    return switch (model) {
      case AMDAHL ->
          of(
              model,
              "Amdahl's law: t(k) = t(1) (serial + (1 - serial)/k)",
              Parameter.numberOrRandom("serial", 0, 1, "the serial share; random is 1/p"));
      case POWER ->
          of(
              model,
              "a power law: t(k) = t(1) / k^alpha",
              Parameter.numberOrRandom("alpha", 0, 1, "the exponent; random is log p / log m"));
      case ROOFLINE -> of(model, "t(k) = t(1) / min(k, parallelism)", PARALLELISM);
      case OVERHEAD ->
          of(
              model,
              "t(k) = t(1)/k + (k - 1) overhead, and flat past the best k",
              Parameter.numberOrRandom(
                  "overhead", 0, WorkRange.LONGEST, "the time per machine; random is t(1)/p²"));
      case DOWNEY ->
          of(
              model,
              "Downey's model, with an average parallelism and its variance",
              PARALLELISM,
              Parameter.numberOrRandom(
                  "variance", 0, Instance.MAX_MACHINES, "Downey's σ; random is uniform on [0, 2]"));
    };
  }

  private static FormulaFamily of(SpeedupModel model, String description, Parameter... shape) {
    return new FormulaFamily(model.label(), description, List.of(model), List.of(shape));
  }

  static FormulaFamily mixed() {
    // Named one by one: a model that is added later must not change these instances.
    List<SpeedupModel> models =
        List.of(
            SpeedupModel.AMDAHL,
            SpeedupModel.POWER,
            SpeedupModel.ROOFLINE,
            SpeedupModel.OVERHEAD,
            SpeedupModel.DOWNEY);
    return new FormulaFamily(
        "mixed", "each job from amdahl, power, roofline, overhead or downey", models, List.of());
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public List<Parameter> parameters() {
    List<Parameter> all = new ArrayList<>(List.of(WorkRange.LEAST, WorkRange.MOST, SHARE));
    all.addAll(shape);
    return List.copyOf(all);
  }

  @Override
  public void check(int jobs, int machines, Arguments arguments) {
    WorkRange.check(arguments);
  }

  @Override
  public Instance generate(int jobs, int machines, Arguments arguments, Draws draws) {
    WorkRange works = WorkRange.of(arguments);
    double widest = Math.max(1, arguments.number(SHARE.name()) * machines);
    double logMachines = StrictMath.log(Math.max(2, machines));
    List<OptionalDouble> fixed = shape.stream().map(p -> arguments.fixedNumber(p.name())).toList();
    Job[] all = new Job[jobs];
    for (int j = 0; j < jobs; j++) {
      SpeedupModel model = models.get(draws.nextInt(models.size()));
      double work = works.draw(draws);
      double p = draws.uniform(1, widest);
      double[] values =
          switch (model) {
            case AMDAHL -> new double[] {1 / p};
            case POWER -> new double[] {Math.min(1, StrictMath.log(p) / logMachines)};
            case ROOFLINE -> new double[] {p};
            case OVERHEAD -> new double[] {work / (p * p)};
            case DOWNEY -> new double[] {p, draws.uniform(0, MOST_VARIANCE)};
          };
      for (int i = 0; i < fixed.size(); i++) {
        values[i] = fixed.get(i).orElse(values[i]);
      }
      all[j] = model.job(work, values);
    }
    return Instance.of(machines, Arrays.asList(all));
  }
}
