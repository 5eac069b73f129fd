package org.moldable.hunt;

import java.util.List;
import java.util.Optional;
import org.moldable.generate.Draws;
import org.moldable.model.Instance;
import org.moldable.model.Schedule;

/** A monotone instance in a form that can be mutated and whose optimum can be had. Immutable. */
interface Specimen {
  Instance instance();

  /** Returns an optimal schedule of this specimen's instance, unless none can be proven so. */
  Optional<Schedule> optimal(Instance instance);

  /** Returns a neighbour within the goal's limits, or this one if the move drawn is impossible. */
  Specimen mutate(Draws draws, Goal goal);

  /** Returns the neighbours with fewer jobs or machines. */
  List<Specimen> smaller();

  /** Returns a whole number from 1 to {@code most}, with each order of magnitude equally likely. */
  static int anyScale(Draws draws, int most) {
    return (int) Math.min(most, StrictMath.pow(most + 1.0, draws.nextDouble()));
  }
}
