package org.moldable.run;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.moldable.algorithm.Algorithm;
import org.moldable.algorithm.Algorithms;
import org.moldable.algorithm.Options;
import org.moldable.experiment.Inputs;
import org.moldable.experiment.Instances;
import org.moldable.experiment.Plan;
import org.moldable.experiment.Variant;

/** What a JVM needs to make the rows of a plan, found once and shared by all its tasks. */
final class Laboratory {
  final Plan plan;
  final Inputs inputs;
  final Instances instances;
  final List<Variant> variants;
  final Duration timeout;
  private final Map<String, Algorithm> algorithms = new ConcurrentHashMap<>();

  Laboratory(Plan plan, Inputs inputs) {
    this(plan, inputs, plan.variants(), plan.timeout());
  }

  Laboratory(Plan plan, Inputs inputs, List<Variant> variants, Duration timeout) {
    this.plan = plan;
    this.inputs = inputs;
    this.variants = variants;
    this.timeout = timeout;
    instances = new Instances(plan, inputs);
  }

  Algorithm algorithm(Variant variant) {
    return algorithms.computeIfAbsent(variant.algorithm(), Algorithms::named);
  }

  Options options(Variant variant) {
    Options options = Options.defaults().withEpsilon(variant.epsilon());
    return plan.timeLimit().map(options::withTimeLimit).orElse(options);
  }
}
