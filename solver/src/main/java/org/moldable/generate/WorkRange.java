package org.moldable.generate;

/** The range of t(1), in the families with real times. */
record WorkRange(double least, double most) {
  /** Far enough inside a job's limits that no speed-up or sum leaves them. */
  static final double SHORTEST = 1e-50;

  static final double LONGEST = 1e50;

  static final Parameter LEAST =
      Parameter.number("min-work", 1, SHORTEST, LONGEST, "the least time on one machine");
  static final Parameter MOST =
      Parameter.number("max-work", 100, SHORTEST, LONGEST, "the greatest time on one machine");

  static void check(Arguments arguments) {
    arguments.checkRange(LEAST.name(), MOST.name());
  }

  static WorkRange of(Arguments arguments) {
    return new WorkRange(arguments.number(LEAST.name()), arguments.number(MOST.name()));
  }

  double draw(Draws draws) {
    return draws.uniform(least, most);
  }
}
