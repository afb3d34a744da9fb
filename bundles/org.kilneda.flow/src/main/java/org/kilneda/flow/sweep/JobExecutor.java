package org.kilneda.flow.sweep;

import java.util.List;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.progress.Progress;

/** Somewhere to run {@link Job}s. */
public interface JobExecutor {
  /**
   * Runs jobs whose folders exist, and returns when each has its {@link Job#ending}.
   *
   * @throws java.util.concurrent.CancellationException if {@code progress} asks to stop; no job
   *     then goes on
   */
  void execute(List<Job> jobs, Progress progress);

  /** Runs jobs, and warns of whatever holds them up. */
  default void execute(List<Job> jobs, Progress progress, DiagnosticSink diagnostics) {
    execute(jobs, progress);
  }
}
