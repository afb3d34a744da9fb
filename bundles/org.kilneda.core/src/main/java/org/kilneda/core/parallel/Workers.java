package org.kilneda.core.parallel;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;

/**
 * A parallel loop: hands numbered, independent pieces of work to several threads, the caller's
 * among them.
 */
public final class Workers {

  /** Does all on the caller's thread. */
  public static final Workers ALONE = new Workers(1, Progress.SILENT);

  /** Threads outlive a call by a minute, since some stages make thousands of short calls. */
  private static final Executor HELPERS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "Kiln worker");
            thread.setDaemon(true);
            return thread;
          });

  /** Waking a thread costs about as much as this many turns of a light loop. */
  private static final int SPAN = 1 << 14;

  /** One piece of work. */
  @FunctionalInterface
  public interface Task {

    /**
     * Does a piece.
     *
     * @param lane below {@link Workers#lanes}; no two pieces run in one lane at once, so it can
     *     index scratch space
     */
    void run(int lane, int piece);
  }

  /** A light loop over some of a range of numbers. */
  @FunctionalInterface
  public interface Span {
    void run(int from, int to);
  }

  private final int threads;
  private final Progress progress;

  public Workers(int threads, Progress progress) {
    this.threads = threads;
    this.progress = progress;
  }

  /** Returns as many as the options say, and otherwise one for each processor. */
  public static Workers of(Options options, Progress progress) {
    int processors = Runtime.getRuntime().availableProcessors();
    return new Workers(options.find(CommonOptions.THREADS).orElse(processors), progress);
  }

  /** Returns a supplier that does some work when it is first asked, and keeps the result. */
  public static <T> Supplier<T> lazily(Supplier<T> work) {
    return ALONE.ahead(work);
  }

  public int lanes() {
    return threads;
  }

  /** Returns these workers, or fewer. */
  public Workers atMost(int limit) {
    return new Workers(Math.max(1, Math.min(threads, limit)), progress);
  }

  /**
   * Does every piece, in no particular order, and returns when all threads have stopped.
   *
   * @param detail what progress is reported as
   * @param newWorker is called once on each thread, so that a worker can keep its own arrays
   * @throws CancellationException if the run is to stop
   */
  public void forEach(int pieces, String detail, Supplier<IntConsumer> newWorker) {
    IntConsumer[] workers = new IntConsumer[threads];
    run(
        pieces,
        (lane, piece) -> {
          if (lane == 0) {
            progress.checkpoint((double) piece / pieces, detail);
          }
          if (workers[lane] == null) {
            workers[lane] = newWorker.get();
          }
          workers[lane].accept(piece);
        });
  }

  /**
   * Runs every piece and waits for all of them, without reporting progress. The caller's thread is
   * lane 0.
   */
  public void run(int pieces, Task task) {
    if (Math.min(threads, pieces) <= 1) {
      for (int piece = 0; piece < pieces; piece++) {
        task.run(0, piece);
      }
      return;
    }
    ParallelJob job = new ParallelJob(pieces, task);
    for (int lane = 1; lane < Math.min(threads, pieces); lane++) {
      HELPERS.execute(job.helper(lane));
    }
    job.lead();
  }

  /** Shares the numbers below a count, in spans that do not depend on the threads. */
  public void overRange(int count, Span span) {
    int spans = Math.max(1, count / SPAN);
    run(spans, (lane, i) -> span.run(i * SPAN, i == spans - 1 ? count : (i + 1) * SPAN));
  }

  /** Does a few different things side by side. */
  public void runAll(Runnable... jobs) {
    run(jobs.length, (lane, job) -> jobs[job].run());
  }

  /**
   * Starts on a result that is needed later, on another thread if there is one. The supplier gives
   * that result or throws what the work threw.
   */
  public <T> Supplier<T> ahead(Supplier<T> work) {
    CompletableFuture<T> result = new CompletableFuture<>();
    if (threads > 1) {
      result.completeAsync(work, HELPERS);
    }
    return () -> {
      if (threads == 1 && !result.isDone()) {
        result.complete(work.get());
      }
      return await(result);
    };
  }

  static <T> T await(CompletableFuture<T> result) {
    try {
      return result.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
