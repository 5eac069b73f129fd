package org.moldable.io;

import java.util.List;
import org.moldable.model.Instance;

/** An instance from a file, with what its user should know about how the file was read. */
public final class LoadedInstance {
  private final Instance instance;
  private final List<String> notes;

  LoadedInstance(Instance instance, List<String> notes) {
    this.instance = instance;
    this.notes = List.copyOf(notes);
  }

  /** Returns the jobs and machines. */
  public Instance instance() {
    return instance;
  }

  /** Returns one line for each thing that was assumed, merged or skipped, without the file name. */
  public List<String> notes() {
    return notes;
  }
}
