package org.kilneda.core.progress;

import java.util.concurrent.CancellationException;

/**
 * A listener for the progress of a run, which can also cancel it. All calls come from the thread
 * that started the run.
 */
public interface Progress {
  Progress SILENT = new Progress() {};

  /** Says that a stage such as "place" starts, which ends the one before. */
  default void begin(String stage) {}

  /**
   * Says how far the current stage is.
   *
   * @param fraction an estimate between 0 and 1
   * @param detail a few words such as "iteration 7, 132 overused"
   */
  default void update(double fraction, String detail) {}

  /** Returns whether the run should stop. */
  default boolean isCancelled() {
    return false;
  }

  /**
   * Reports progress, at a point where the work can be given up.
   *
   * @throws CancellationException if the run should stop
   */
  default void checkpoint(double fraction, String detail) {
    if (isCancelled()) {
      throw new CancellationException();
    }
    update(Math.max(0, Math.min(1, fraction)), detail);
  }
}
