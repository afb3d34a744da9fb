package org.kilneda.flow.sweep;

import java.time.Duration;
import java.util.List;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;

/**
 * Runs jobs as arrays of Slurm, whose nodes must see the same files as this machine. All that a
 * later process needs to take them over is in the jobs' folders.
 *
 * @param options {@link SweepOptions}
 */
public record SlurmExecutor(Options options) implements JobExecutor {
  private static final Duration ANSWER_LIMIT = Duration.ofMinutes(2);
  private static final SlurmWatch.Patience PATIENCE =
      new SlurmWatch.Patience(
          Duration.ofMillis(500),
          Duration.ofSeconds(20),
          Duration.ofMinutes(1),
          Duration.ofMinutes(5));

  @Override
  public void execute(List<Job> jobs, Progress progress) {
    execute(jobs, progress, DiagnosticSink.IGNORE);
  }

  @Override
  public void execute(List<Job> jobs, Progress progress, DiagnosticSink diagnostics) {
    if (!jobs.isEmpty()) {
      Slurm slurm = new Slurm(new SlurmCommands("", System.getenv(), ANSWER_LIMIT), progress);
      new SlurmWatch(jobs, slurm, options, PATIENCE, diagnostics).follow();
    }
  }
}
