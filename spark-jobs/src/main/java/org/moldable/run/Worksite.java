package org.moldable.run;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.moldable.experiment.Plan;
import org.moldable.store.Staging;

/** All that a run sends to its executors besides the tasks: the plan, and where to write. */
final class Worksite implements Serializable {
  private static final long serialVersionUID = 1L;

  final Plan plan;
  final Staging staging;
  private transient @Nullable Laboratory lab;

  Worksite(Plan plan, Staging staging) {
    this.plan = plan;
    this.staging = staging;
  }

  synchronized Laboratory lab() {
    if (lab == null) {
      lab = new Laboratory(plan, staging::input);
    }
    return lab;
  }
}
