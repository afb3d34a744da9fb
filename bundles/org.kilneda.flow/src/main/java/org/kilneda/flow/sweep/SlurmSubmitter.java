package org.kilneda.flow.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;

/**
 * Hands jobs to Slurm as one array. Each job's folder names its task before that is submitted, so a
 * sweep that was killed at any moment finds its tasks again, and submits none twice.
 *
 * @param options {@link SweepOptions}
 */
record SlurmSubmitter(Slurm slurm, Options options) {
  private static final int JAVA_MEBIBYTES = 256;

  /** Returns the task that a job was last submitted as. */
  static Optional<Slurm.Task> taskOf(Job job) {
    return Slurm.Task.parse(Job.textOf(taskFileOf(job)));
  }

  private static Path taskFileOf(Job job) {
    return job.folder().resolve("slurm-task");
  }

  /**
   * Submits jobs as the tasks 0, 1 and so on.
   *
   * @param queued the array of each task of this sweep that is in the queue
   * @throws InputException if Slurm refuses them
   */
  Slurm.Receipt submit(List<Job> jobs, Collection<Slurm.Receipt> queued) {
    // A job can depend only on those of its own cluster.
    String clusters =
        queued.stream()
            .map(receipt -> receipt.array().clusters())
            .findFirst()
            .orElseGet(slurm::chosenClusters);
    Slurm.Array array = new Slurm.Array("kiln-" + UUID.randomUUID(), clusters);
    String script = scriptOf(jobs);
    record(jobs, array);
    Slurm.Receipt receipt;
    try {
      receipt = slurm.submit(array, flagsOf(jobs, queued), script);
    } catch (InputException refusal) {
      receipt = find(array).orElseThrow(() -> refusal);
    }
    if (!receipt.array().equals(array)) {
      record(jobs, receipt.array());
    }
    return receipt;
  }

  /** A busy controller may take an array, although {@code sbatch} has given up waiting for it. */
  private Optional<Slurm.Receipt> find(Slurm.Array array) {
    try {
      return slurm.statuses(List.of(array)).values().stream()
          .findAny()
          .map(status -> new Slurm.Receipt(array, status.job()));
    } catch (InputException silence) {
      return Optional.empty();
    }
  }

  private static void record(List<Job> jobs, Slurm.Array array) {
    for (int index = 0; index < jobs.size(); index++) {
      jobs.get(index).write(taskFileOf(jobs.get(index)), new Slurm.Task(array, index) + "\n");
    }
  }

  /** Writes each job's own script, and returns the array's, which picks one of those. */
  private static String scriptOf(List<Job> jobs) {
    StringBuilder script = new StringBuilder("#!/bin/sh\ncase $SLURM_ARRAY_TASK_ID in\n");
    for (int index = 0; index < jobs.size(); index++) {
      Job job = jobs.get(index);
      Path own = job.folder().resolve("job.sh");
      // A job that is requeued finds the exit code of its first attempt.
      job.write(
          own,
          "#!/bin/sh\nrm -f %1$s\n%2$s </dev/null >%3$s 2>&1\necho $? >%1$s\n"
              .formatted(
                  quoted(job.ending()),
                  job.command().stream()
                      .map(SlurmSubmitter::quoted)
                      .collect(Collectors.joining(" ")),
                  quoted(job.log())));
      script.append("  " + index + ") exec /bin/sh " + quoted(own) + " ;;\n");
    }
    return script + "esac\n";
  }

  /** Within single quotes, a shell interprets nothing. */
  private static String quoted(Object word) {
    return "'"
        + (word instanceof Path path ? path.toAbsolutePath() : word)
            .toString()
            .replace("'", "'\\''")
        + "'";
  }

  /** Returns the most threads that any of some jobs takes. They differ if a sweep varies them. */
  private int threadsOf(List<Job> jobs) {
    String flag = "--set=" + CommonOptions.THREADS.key() + "=";
    return jobs.stream()
        .flatMap(job -> job.command().stream())
        .filter(word -> word.startsWith(flag))
        .map(word -> Integer.valueOf(word.substring(flag.length())))
        .max(Integer::compare)
        .orElse(options.find(CommonOptions.THREADS).orElse(1));
  }

  private List<String> flagsOf(List<Job> jobs, Collection<Slurm.Receipt> queued) {
    int tasks = jobs.size();
    Optional<Integer> atOnce = options.find(SweepOptions.JOBS);
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--array=0-" + (tasks - 1) + atOnce.map(most -> "%" + most).orElse(""),
                "--output=/dev/null",
                "--ntasks=1",
                "--cpus-per-task=" + threadsOf(jobs)));
    options.find(SweepOptions.PARTITION).ifPresent(name -> flags.add("--partition=" + name));
    options
        .find(SweepOptions.TIME_LIMIT)
        .ifPresent(seconds -> flags.add("--time=" + (seconds + 59) / 60));
    options
        .find(SweepOptions.MEMORY_LIMIT)
        .ifPresent(heap -> flags.add("--mem=" + (heap + heap / 8 + JAVA_MEBIBYTES) + "M"));
    if (!queued.isEmpty() && atOnce.filter(most -> queued.size() + tasks > most).isPresent()) {
      flags.add(
          queued.stream()
              .map(Slurm.Receipt::job)
              .distinct()
              .collect(Collectors.joining(":", "--dependency=afterany:", "")));
    }
    return flags;
  }
}
