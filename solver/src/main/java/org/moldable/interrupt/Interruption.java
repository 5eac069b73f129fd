package org.moldable.interrupt;

import java.util.concurrent.CancellationException;

/** Lets a caller stop a long computation by interrupting its thread. */
public final class Interruption {
  private Interruption() {}

  /** Throws if this thread is interrupted, and leaves it so. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }
}
