package org.kilneda.launch.run;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.debug.core.ILaunch;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.report.ProgressLines;
import org.kilneda.launch.EngineJob;
import org.kilneda.launch.MonitorProgress;

/** A job that is the process of a launch: it has a console, an exit code and a stop button. */
abstract class ConsoleJob extends EngineJob {
  private final RunProcess process;
  private volatile int exitCode = Execution.CANCELLED;

  /** Jobs with equal subjects take turns. */
  ConsoleJob(ILaunch launch, String name, Object subject) {
    super(name, subject);
    process = new RunProcess(launch, "Kiln", this::cancel);
  }

  /** Does the work, and returns the exit code. */
  abstract int execute(IProgressMonitor monitor);

  final void start() {
    addJobChangeListener(IJobChangeListener.onDone(event -> process.finish(exitCode)));
    process.start();
    schedule();
  }

  final Execution executionOf(LaunchSettings settings) {
    return new Execution(
        settings,
        LaunchSettings.Resolver.WORKSPACE,
        process.getOutputStreamMonitor()::println,
        process.getErrorStreamMonitor()::println);
  }

  @Override
  protected final IStatus run(IProgressMonitor monitor) {
    Progress log =
        new ProgressLines(process.getOutputStreamMonitor()::println, false, System::nanoTime);
    exitCode = execute(MonitorProgress.withLog(monitor, log));
    return exitCode == Execution.CANCELLED ? Status.CANCEL_STATUS : Status.OK_STATUS;
  }
}
