package org.kilneda.flow.sweep;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Options;

/**
 * Follows some jobs through Slurm's queue. A job without a result has failed only once several
 * listings agree that it is over: Slurm requeues jobs, and sites serve listings from caches.
 */
final class SlurmWatch {
  /**
   * How long to wait.
   *
   * @param poll between the first listings; the pause grows to 30 times that
   * @param requeue for a task that was interrupted, or has left the listing, to come back
   * @param lag for a new task to be listed, or a file that another node has written to be seen
   * @param silence for a controller that does not answer
   */
  record Patience(Duration poll, Duration requeue, Duration lag, Duration silence) {}

  private static final int LONGEST_PAUSE_IN_POLLS = 30;
  private static final long NAP_MILLIS = 50;

  private record Queued(Slurm.Receipt receipt, Slurm.Task task) {}

  private final List<Job> jobs;
  private final Slurm slurm;
  private final SlurmSubmitter submitter;
  private final Patience patience;
  private final DiagnosticSink diagnostics;
  private final SlurmBacklog backlog;
  private final Map<Job, Queued> queued = new ConcurrentHashMap<>();
  private final Set<Job> listed = new HashSet<>();
  private final Map<Job, Instant> overSince = new HashMap<>();
  private final Set<String> told = new HashSet<>();
  private Instant answered = Instant.now();

  /** Takes over the tasks that an earlier process has left in the queue. */
  SlurmWatch(
      List<Job> jobs, Slurm slurm, Options options, Patience patience, DiagnosticSink diagnostics) {
    this.jobs = jobs;
    this.slurm = slurm;
    this.patience = patience;
    this.diagnostics = diagnostics;
    submitter = new SlurmSubmitter(slurm, options);
    Map<Job, Slurm.Task> earlier = new HashMap<>();
    jobs.forEach(job -> SlurmSubmitter.taskOf(job).ifPresent(task -> earlier.put(job, task)));
    Map<Slurm.Task, Slurm.Status> statuses =
        slurm.statuses(earlier.values().stream().map(Slurm.Task::array).toList());
    earlier.forEach(
        (job, task) ->
            Optional.ofNullable(statuses.get(task))
                .filter(Slurm.Status::isLive)
                .map(status -> new Slurm.Receipt(task.array(), status.job()))
                .ifPresent(receipt -> queued.put(job, new Queued(receipt, task))));
    listed.addAll(queued.keySet());
    backlog =
        new SlurmBacklog(
            jobs.stream()
                .filter(job -> !queued.containsKey(job) && !job.isFinished())
                .filter(job -> job.guard().admit())
                .toList(),
            slurm);
  }

  /**
   * Returns when every job has ended.
   *
   * @throws InputException if Slurm refuses a job or stays silent; the queued ones then go on
   */
  void follow() {
    long first = patience.poll.toMillis();
    try (CleanupHook cancelAll = new CleanupHook(this::cancel)) {
      try {
        for (long pause = first;
            backlog.size() + queued.size() > 0;
            pause = Math.min(LONGEST_PAUSE_IN_POLLS * first, pause + pause / 16)) {
          submitBacklog(cancelAll);
          sleep(pause);
          poll(cancelAll);
        }
      } catch (InputException trouble) {
        cancelAll.disarm();
        throw trouble;
      }
    }
  }

  private List<Slurm.Array> arrays() {
    return queued.values().stream().map(one -> one.task.array()).distinct().toList();
  }

  private void cancel() {
    for (Slurm.Array array : arrays()) {
      try {
        slurm.cancel(array);
      } catch (InputException failure) {
        warn(
            "slurm.not-cancelled",
            "some runs stay in the queue, because " + causeOf(failure),
            "Cancel the jobs whose names start with \"kiln-\", or give the same command again.");
      }
    }
  }

  private void sleep(long millis) {
    int ended = jobs.size() - backlog.size() - queued.size();
    try {
      for (long slept = 0; slept < millis; slept += NAP_MILLIS) {
        slurm
            .progress()
            .checkpoint((double) ended / jobs.size(), ended + " of " + jobs.size() + " runs");
        Thread.sleep(Math.min(NAP_MILLIS, millis));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  /** A refusal is final only if no job is in the queue whose end could make room. */
  private void submitBacklog(CleanupHook cancelAll) {
    try {
      backlog.offer(next -> cancelAll.unlessBegun(() -> submit(next)));
    } catch (InputException refusal) {
      if (!queued.isEmpty()) {
        return;
      }
      if (!causeOf(refusal).contains("SubmitJob") || !slurm.hasJobsOn(slurm.chosenClusters())) {
        throw refusal;
      }
      warn(
          "slurm.queue-full",
          "your other jobs fill all the room that Slurm gives you (" + causeOf(refusal) + ")",
          "The runs are submitted as those end. Ctrl-C stops the wait.");
    }
  }

  private void submit(List<Job> next) {
    Slurm.Receipt receipt =
        submitter.submit(next, queued.values().stream().map(Queued::receipt).toList());
    for (int index = 0; index < next.size(); index++) {
      queued.put(next.get(index), new Queued(receipt, new Slurm.Task(receipt.array(), index)));
    }
  }

  /** Drops the jobs that have ended. */
  private void poll(CleanupHook cancelAll) {
    try {
      Map<Slurm.Task, Slurm.Status> statuses = slurm.statuses(arrays());
      answered = Instant.now();
      statuses.values().stream().filter(Slurm.Status::isStuck).forEach(this::warnOfStuck);
      cancelAll.unlessBegun(
          () ->
              drop(job -> hasEnded(job, Optional.ofNullable(statuses.get(queued.get(job).task)))));
    } catch (InputException silence) {
      if (hasPassed(patience.silence, answered)) {
        throw silence;
      }
      warn("slurm.silent", causeOf(silence), "The runs go on, and Kiln keeps asking.");
      drop(job -> job.hasExitCode() && job.isFinished());
    }
  }

  private void drop(Predicate<Job> hasEnded) {
    for (Job job : queued.keySet().stream().filter(hasEnded).toList()) {
      job.guard().confirm();
      queued.remove(job);
    }
  }

  private void warnOfStuck(Slurm.Status status) {
    String why = status.why();
    if (told.add(why)) {
      warn(
          "slurm.stuck",
          "Slurm's job " + status.job() + " will not start by itself: " + why,
          "Kiln waits until it is released or changed with scontrol. Or press Ctrl-C, and ask for"
              + " another --partition, --time-limit, --memory-limit or --threads.");
    }
  }

  /**
   * Records the end of a job, if it has come.
   *
   * @param status absent once Slurm has forgotten the task, as it does at once with one that is
   *     cancelled before it starts
   */
  private boolean hasEnded(Job job, Optional<Slurm.Status> status) {
    status.ifPresent(any -> listed.add(job));
    if (status.filter(Slurm.Status::isLive).isPresent()) {
      overSince.remove(job);
      return false;
    }
    Optional<String> killed =
        status.map(Slurm.Status::state).filter(state -> !state.equals("COMPLETED"));
    boolean hasExited = job.hasExitCode() && killed.isEmpty();
    if (job.isFinished() || hasExited && status.isPresent()) {
      return true;
    }
    Instant since = overSince.putIfAbsent(job, Instant.now());
    if (since == null || !hasPassed(graceOf(job, status), since)) {
      return false;
    }
    if (!hasExited) {
      job.end(
          killed
              .map(
                  state ->
                      state.equals("FAILED") ? "FAILED (can its node see this folder?)" : state)
              .map(state -> "Slurm ended it: " + state)
              .orElse("it left Slurm's queue without a result"));
    }
    return true;
  }

  /** Returns how long a job without a result must seem to be over. */
  private Duration graceOf(Job job, Optional<Slurm.Status> status) {
    if (status.isEmpty()) {
      return listed.contains(job) || job.hasExitCode() ? patience.requeue : patience.lag;
    }
    if (status.get().state().equals("COMPLETED")) {
      return patience.lag;
    }
    return status.get().mayBeRequeued() ? patience.requeue : Duration.ZERO;
  }

  private static boolean hasPassed(Duration time, Instant since) {
    return since.plus(time).isBefore(Instant.now());
  }

  private static String causeOf(InputException failure) {
    return failure.diagnostics().get(0).cause();
  }

  /** Gives each warning once. */
  private void warn(String code, String cause, String remedy) {
    if (told.add(cause)) {
      diagnostics.report(Diagnostic.warning(code, Location.NONE, cause, remedy));
    }
  }
}
