package org.kilneda.core.parallel;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/**
 * The pieces of work of one call to {@link Workers}, which threads claim one at a time. The caller
 * waits only for pieces that have been claimed, so a helper that is slow to wake, as on a busy
 * machine, holds nobody up.
 */
final class ParallelJob {
  /**
   * How often the caller polls before it sleeps. The last piece is often nearly done, and sleeping
   * costs more.
   */
  private static final int GLANCES = 2000;

  private final int pieces;
  private final Workers.Task task;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger open;
  private final AtomicReference<Throwable> failure = new AtomicReference<>();
  private final CompletableFuture<Void> done = new CompletableFuture<>();

  ParallelJob(int pieces, Workers.Task task) {
    this.pieces = pieces;
    this.task = task;
    open = new AtomicInteger(pieces);
  }

  Runnable helper(int lane) {
    return () -> drain(lane);
  }

  /** Works in lane 0 until no piece is running, and throws what a piece threw. */
  void lead() {
    drain(0);
    for (int glance = 0; glance < GLANCES && !done.isDone(); glance++) {
      Thread.onSpinWait();
    }
    Workers.await(done);
  }

  private void drain(int lane) {
    int claimed = 0;
    for (int piece = next.getAndIncrement(); piece < pieces; piece = next.getAndIncrement()) {
      claimed++;
      try {
        if (failure.get() == null) {
          task.run(lane, piece);
        }
      } catch (RuntimeException | Error e) {
        failure.compareAndSet(null, e);
      }
    }
    if (claimed == 0 || open.addAndGet(-claimed) > 0) {
      return;
    }
    if (failure.get() == null) {
      done.complete(null);
    } else {
      done.completeExceptionally(new CompletionException(failure.get()));
    }
  }
}
