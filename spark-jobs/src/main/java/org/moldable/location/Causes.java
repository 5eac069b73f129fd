package org.moldable.location;

import java.io.FileNotFoundException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Finds what matters in the long chains of exceptions that Spark and Hadoop throw. */
public final class Causes {
  private Causes() {}

  /** Returns the first line of the root cause's message. */
  public static String describe(Throwable failure) {
    List<Throwable> chain = ExceptionUtils.getThrowableList(failure);
    Throwable root = chain.get(chain.size() - 1);
    String message = root.getMessage();
    return message == null || root instanceof Error || root instanceof ClassNotFoundException
        ? root.toString()
        : message.lines().findFirst().orElse("");
  }

  /** Returns whether some cause is a file that is not there. */
  public static boolean isMissingFile(Throwable failure) {
    return ExceptionUtils.indexOfType(failure, FileNotFoundException.class) >= 0
        || ExceptionUtils.indexOfType(failure, NoSuchFileException.class) >= 0;
  }
}
