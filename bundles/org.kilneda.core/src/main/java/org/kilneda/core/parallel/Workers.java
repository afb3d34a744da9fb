package org.kilneda.core.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;

/** Hands numbered, independent pieces of work to threads, of which the caller's is one. */
public final class Workers {
  private final int threads;
  private final Progress progress;

  public Workers(int threads, Progress progress) {
    this.threads = threads;
    this.progress = progress;
  }

  /** Returns as many as the options allow, and otherwise one for each processor. */
  public static Workers of(Options options, Progress progress) {
    int processors = Runtime.getRuntime().availableProcessors();
    return new Workers(
        Math.min(processors, options.find(CommonOptions.THREADS).orElse(processors)), progress);
  }

  /**
   * Does every piece, in no particular order, and returns when all threads have stopped.
   *
   * @param detail what progress is reported as
   * @param newWorker is called once on each thread, so that a worker can keep its own arrays
   * @throws CancellationException if the run is to stop
   */
  public void forEach(int pieces, String detail, Supplier<IntConsumer> newWorker) {
    AtomicInteger next = new AtomicInteger();
    List<CompletableFuture<Void>> helpers = new ArrayList<>();
    for (int helper = 1; helper < Math.min(threads, pieces); helper++) {
      helpers.add(
          CompletableFuture.runAsync(
              () -> drain(next, pieces, newWorker, piece -> {}),
              work -> new Thread(work, "Kiln worker").start()));
    }
    try {
      drain(next, pieces, newWorker, piece -> progress.checkpoint((double) piece / pieces, detail));
    } finally {
      await(helpers);
    }
  }

  private static void drain(
      AtomicInteger next, int pieces, Supplier<IntConsumer> newWorker, IntConsumer before) {
    try {
      IntConsumer worker = newWorker.get();
      for (int piece = next.getAndIncrement(); piece < pieces; piece = next.getAndIncrement()) {
        before.accept(piece);
        worker.accept(piece);
      }
    } finally {
      // After a failure, this stops the other threads too.
      next.set(pieces);
    }
  }

  private static void await(List<CompletableFuture<Void>> helpers) {
    try {
      CompletableFuture.allOf(helpers.toArray(new CompletableFuture<?>[0])).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
