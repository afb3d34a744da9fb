package org.kilneda.flow.sweep;

import java.util.concurrent.CancellationException;

/**
 * Something that is done once: when a block is left, or before that if the program is told to stop.
 */
final class CleanupHook implements AutoCloseable {
  private final Runnable action;
  private final Thread hook = new Thread(this::begin, "kiln-stop-jobs");
  private boolean hasBegun;

  CleanupHook(Runnable action) {
    this.action = action;
    Runtime.getRuntime().addShutdownHook(hook);
  }

  private synchronized void begin() {
    if (!hasBegun) {
      hasBegun = true;
      action.run();
    }
  }

  /**
   * Starts work that the action is sure to see.
   *
   * @throws CancellationException if it is too late for that
   */
  synchronized void unlessBegun(Runnable work) {
    if (hasBegun) {
      throw new CancellationException();
    }
    work.run();
  }

  /** Has the action left undone. */
  synchronized void disarm() {
    hasBegun = true;
  }

  @Override
  public void close() {
    begin();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      // The hook is running already, and finds nothing left to do.
    }
  }
}
