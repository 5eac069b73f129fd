package org.moldable.generate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads the files that arguments name. */
@FunctionalInterface
public interface FileSource {
  /** Returns the content of a file, named as the user wrote it. */
  byte[] read(String name) throws IOException;

  /** Returns the source that reads local files, relative to the working directory. */
  static FileSource local() {
    return name -> Files.readAllBytes(Path.of(name));
  }
}
