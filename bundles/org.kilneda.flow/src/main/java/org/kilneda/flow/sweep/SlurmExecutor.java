package org.kilneda.flow.sweep;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;

/**
 * Runs jobs as arrays of Slurm, whose nodes must see the same files as this machine.
 *
 * <p>All that a later process needs is in the jobs' folders. Each names its task before that is
 * submitted, so a sweep that was killed at any moment finds its tasks again, and submits none
 * twice.
 *
 * @param options {@link SweepOptions}
 */
public record SlurmExecutor(Options options) implements JobExecutor {
  private static final long FIRST_POLL_MILLIS = 500;
  private static final long LAST_POLL_MILLIS = 15_000;
  private static final long NAP_MILLIS = 50;

  /** How long a silent controller, or a file that another node has written, is waited for. */
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  /** More would make a script larger than Slurm takes. */
  private static final int MOST_TASKS = 1000;

  private static final int JAVA_MEBIBYTES = 256;

  @Override
  public void execute(List<Job> jobs, Progress progress) {
    if (!jobs.isEmpty()) {
      new Watch(jobs).follow(progress);
    }
  }

  private static Path taskFileOf(Job job) {
    return job.folder().resolve("slurm-task");
  }

  private static Path scriptOf(Job job) {
    return job.folder().resolve("job.sh");
  }

  /** Within single quotes, a shell interprets nothing. */
  private static String quoted(Object word) {
    return "'"
        + (word instanceof Path path ? path.toAbsolutePath() : word)
            .toString()
            .replace("'", "'\\''")
        + "'";
  }

  private List<String> flagsOf(String array, int tasks, Optional<String> after) {
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--job-name=" + array,
                "--array=0-"
                    + (tasks - 1)
                    + options.find(SweepOptions.JOBS).map(most -> "%" + most).orElse(""),
                "--output=/dev/null",
                "--ntasks=1",
                "--cpus-per-task=" + options.find(CommonOptions.THREADS).orElse(1)));
    options.find(SweepOptions.PARTITION).ifPresent(name -> flags.add("--partition=" + name));
    options
        .find(SweepOptions.TIME_LIMIT)
        .ifPresent(seconds -> flags.add("--time=" + (seconds + 59) / 60));
    options
        .find(SweepOptions.MEMORY_LIMIT)
        .ifPresent(heap -> flags.add("--mem=" + (heap + heap / 8 + JAVA_MEBIBYTES) + "M"));
    after
        .filter(any -> options.isSet(SweepOptions.JOBS))
        .ifPresent(job -> flags.add("--dependency=afterany:" + job));
    return flags;
  }

  /** The jobs of one call, on their way through the queue. */
  private final class Watch {
    private final List<Job> jobs;
    private final List<Job> waiting = new ArrayList<>();
    private final Map<Job, Slurm.Task> queued = new LinkedHashMap<>();
    private final Set<String> arrays = new CopyOnWriteArraySet<>();
    private final Map<Job, Instant> silentSince = new HashMap<>();
    private final int arrayLimit = Math.min(MOST_TASKS, Slurm.arrayLimit());
    private Optional<String> lastArray = Optional.empty();

    /** Takes over the tasks that an earlier process has left in the queue. */
    Watch(List<Job> jobs) {
      this.jobs = jobs;
      jobs.forEach(
          job ->
              Slurm.Task.parse(Job.textOf(taskFileOf(job)))
                  .ifPresent(task -> queued.put(job, task)));
      Map<Slurm.Task, String> states =
          Slurm.states(queued.values().stream().map(Slurm.Task::array).collect(Collectors.toSet()));
      queued.values().removeIf(task -> !Slurm.isActive(states.get(task)));
      queued.values().forEach(task -> arrays.add(task.array()));
      jobs.stream()
          .filter(job -> !queued.containsKey(job) && !job.isFinished())
          .forEach(waiting::add);
    }

    void follow(Progress progress) {
      try (OnExit cancelAll = new OnExit(() -> arrays.forEach(Slurm::cancel))) {
        try {
          Instant answered = Instant.now();
          for (long pause = FIRST_POLL_MILLIS;
              !waiting.isEmpty() || !queued.isEmpty();
              pause = Math.min(LAST_POLL_MILLIS, pause + pause / 16)) {
            cancelAll.unlessBegun(this::submitWaiting);
            sleep(pause, progress);
            answered = poll(answered, cancelAll);
          }
        } catch (InputException trouble) {
          cancelAll.disarm();
          throw trouble;
        }
        cancelAll.disarm();
      }
    }

    private void sleep(long millis, Progress progress) {
      int ended = jobs.size() - waiting.size() - queued.size();
      try {
        for (long slept = 0; slept < millis; slept += NAP_MILLIS) {
          progress.checkpoint((double) ended / jobs.size(), ended + " of " + jobs.size() + " runs");
          Thread.sleep(NAP_MILLIS);
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }

    /**
     * A site may limit what one user has in the queue, so a refusal is final only if that is empty.
     */
    private void submitWaiting() {
      if (arrayLimit == 0) {
        throw new InputException(
            "slurm.no-arrays",
            Location.NONE,
            "this Slurm allows no job arrays",
            "Ask for a MaxArraySize above 0, or use --executor local.");
      }
      while (!waiting.isEmpty()) {
        List<Job> next = waiting.subList(0, Math.min(arrayLimit, waiting.size()));
        try {
          submit(next);
        } catch (InputException refusal) {
          if (queued.isEmpty()) {
            throw refusal;
          }
          return;
        }
        next.clear();
      }
    }

    private void submit(List<Job> tasks) {
      String array = "kiln-" + UUID.randomUUID();
      StringBuilder script = new StringBuilder("#!/bin/sh\ncase $SLURM_ARRAY_TASK_ID in\n");
      for (int index = 0; index < tasks.size(); index++) {
        Job job = tasks.get(index);
        job.write(
            scriptOf(job),
            "#!/bin/sh\n"
                + job.command().stream().map(SlurmExecutor::quoted).collect(Collectors.joining(" "))
                + " </dev/null >"
                + quoted(job.log())
                + " 2>&1\necho $? >"
                + quoted(job.ending())
                + "\n");
        job.write(taskFileOf(job), new Slurm.Task(array, index) + "\n");
        script
            .append("  ")
            .append(index)
            .append(") exec /bin/sh ")
            .append(quoted(scriptOf(job)))
            .append(" ;;\n");
      }
      lastArray =
          Optional.of(
              Slurm.submit(
                  flagsOf(array, tasks.size(), lastArray.filter(any -> !queued.isEmpty())),
                  script + "esac\n"));
      arrays.add(array);
      IntStream.range(0, tasks.size())
          .forEach(index -> queued.put(tasks.get(index), new Slurm.Task(array, index)));
    }

    /** Drops the jobs that have ended, and returns when the controller last answered. */
    private Instant poll(Instant answered, OnExit cancelAll) {
      Map<Slurm.Task, String> states;
      try {
        states = Slurm.states(arrays);
      } catch (InputException silence) {
        if (answered.plus(PATIENCE).isBefore(Instant.now())) {
          throw silence;
        }
        return answered;
      }
      cancelAll.unlessBegun(
          () ->
              queued
                  .entrySet()
                  .removeIf(entry -> hasEnded(entry.getKey(), states.get(entry.getValue()))));
      return Instant.now();
    }

    /**
     * The state is {@code null} once Slurm has forgotten the task, as it does at once with one that
     * never started.
     */
    private boolean hasEnded(Job job, String state) {
      if (Slurm.isActive(state)) {
        return false;
      }
      boolean hasCode = Job.textOf(job.ending()).matches("[0-9]+");
      boolean wasKilled = state != null && !state.equals("COMPLETED");
      if (job.isFinished() || hasCode && !wasKilled) {
        return true;
      }
      if ("COMPLETED".equals(state)
          && silentSince
              .computeIfAbsent(job, any -> Instant.now())
              .plus(PATIENCE)
              .isAfter(Instant.now())) {
        return false;
      }
      job.end(
          wasKilled
              ? "Slurm ended it: "
                  + state
                  + (state.equals("FAILED") ? " (can its node see this folder?)" : "")
              : "it left Slurm's queue without a result");
      return true;
    }
  }
}
