package org.kilneda.flow.sweep;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.kilneda.core.progress.Progress;

/**
 * Runs jobs on this machine.
 *
 * @param lanes how many at once
 * @param limit after which a job is killed
 */
public record LocalExecutor(int lanes, Optional<Duration> limit) implements JobExecutor {
  private static final long POLL_MILLIS = 20;

  private record Running(Job job, Process process, long startNanos) {}

  @Override
  public void execute(List<Job> jobs, Progress progress) {
    Deque<Job> waiting = new ArrayDeque<>(jobs);
    List<Running> running = new CopyOnWriteArrayList<>();
    try (CleanupHook stopAll = new CleanupHook(() -> running.forEach(one -> kill(one.process)))) {
      while (!waiting.isEmpty() || !running.isEmpty()) {
        int ended = jobs.size() - waiting.size() - running.size();
        progress.checkpoint((double) ended / jobs.size(), ended + " of " + jobs.size() + " runs");
        if (running.size() < lanes && !waiting.isEmpty()) {
          Job job = waiting.poll();
          if (job.guard().admit()) {
            stopAll.unlessBegun(() -> running.add(start(job)));
          }
          continue;
        }
        Thread.sleep(POLL_MILLIS);
        running.removeAll(running.stream().filter(this::hasEnded).toList());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  private static Running start(Job job) {
    try {
      Process process =
          new ProcessBuilder(job.command())
              .redirectErrorStream(true)
              .redirectOutput(job.log().toFile())
              .start();
      process.getOutputStream().close();
      return new Running(job, process, System.nanoTime());
    } catch (IOException e) {
      throw Sweep.unwritable(job.folder(), e);
    }
  }

  private boolean hasEnded(Running one) {
    boolean isAlive = one.process.isAlive();
    if (isAlive
        && limit.filter(most -> System.nanoTime() - one.startNanos > most.toNanos()).isEmpty()) {
      return false;
    }
    kill(one.process);
    one.job.end(
        isAlive
            ? "it took longer than the limit of " + limit.orElseThrow().toSeconds() + " s"
            : one.process.exitValue());
    one.job.guard().confirm();
    return true;
  }

  static void kill(Process process) {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }
}
