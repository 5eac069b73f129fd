package org.moldable.store;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.fs.FilterFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/**
 * A local folder under the scheme {@code dying:}. It renames as an object store does, by a copy and
 * a delete, and after a set number of such steps it does no more, as if the driver had been killed.
 */
public final class DyingFileSystem extends FilterFileSystem {
  static final AtomicInteger STEPS_LEFT = new AtomicInteger(Integer.MAX_VALUE);

  public DyingFileSystem() {
    super(
        new RawLocalFileSystem() {
          @Override
          public URI getUri() {
            return URI.create("dying:///");
          }
        });
  }

  private static void step() throws IOException {
    if (STEPS_LEFT.getAndDecrement() <= 0) {
      throw new IOException("killed");
    }
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    if (exists(to) || !exists(from)) {
      return false;
    }
    step();
    RawLocalFileSystem local = (RawLocalFileSystem) fs;
    Files.copy(local.pathToFile(from).toPath(), local.pathToFile(to).toPath());
    return delete(from, false);
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    step();
    return super.delete(path, recursive);
  }
}
