package org.kilneda.launch;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.kilneda.core.progress.Progress;

/** Lets one job at a time do some work. Unlike a scheduling rule, it nests in any other rule. */
final class JobMutex {
  private static final int POLL_MILLIS = 50;

  private final Lock lock = new ReentrantLock();

  /** Waits for its turn, unless it is cancelled first, and does the work. */
  <T> T pass(Progress progress, Supplier<T> work) {
    try {
      while (!lock.tryLock(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        if (progress.isCancelled()) {
          throw new CancellationException();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    try {
      return work.get();
    } finally {
      lock.unlock();
    }
  }
}
