package org.moldable.experiment;

import java.io.IOException;
import java.io.InputStream;

/** Where the files of a plan are: beside its conf at first, and later in the study. */
@FunctionalInterface
public interface Inputs {
  /** Opens the file whose content has this SHA-256 hash. */
  InputStream open(String hash) throws IOException;
}
