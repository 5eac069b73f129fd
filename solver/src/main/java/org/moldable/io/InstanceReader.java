package org.moldable.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/**
 * Reads an instance from JSON, a table (CSV or TSV, wide or long) or a log in Standard Workload
 * Format, plain or gzipped. The content tells the format and the encoding. The file is read once,
 * as a stream.
 */
public final class InstanceReader {
  private InstanceReader() {}

  /**
   * Reads a file.
   *
   * @throws InputException if it cannot be read, is wrong or ambiguous, or is past a limit
   */
  public static LoadedInstance read(Path file, ReadOptions options) {
    try (InputStream in = Bytes.open(file)) {
      return read(in, file.toString(), options);
    } catch (IOException e) {
      throw Bytes.unreadable(file.toString(), e);
    }
  }

  /**
   * Reads a stream, and leaves it open.
   *
   * @param name what messages call the stream
   * @throws InputException if it cannot be read, is wrong or ambiguous, or is past a limit
   */
  public static LoadedInstance read(InputStream in, String name, ReadOptions options) {
    try {
      Source source = new Source(in, name, options);
      if (JsonInstance.matches(source)) {
        return JsonInstance.read(source, options);
      }
      return WorkloadLog.matches(source)
          ? WorkloadLog.read(source, options)
          : TableInstance.read(source, options);
    } catch (IOException e) {
      throw Bytes.unreadable(name, e);
    }
  }
}
