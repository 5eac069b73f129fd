package org.moldable.experiment;

import java.io.Serializable;

/** All that determines an instance but its replicate. A file is a point with one, and seed 0. */
public record Point(String family, String params, int jobs, int machines, long seed)
    implements Serializable {

  /** The family of instances that come from files. */
  static final String FILE = "file";

  /** Returns whether the instance is read rather than generated. */
  public boolean isFile() {
    return family.equals(FILE);
  }
}
