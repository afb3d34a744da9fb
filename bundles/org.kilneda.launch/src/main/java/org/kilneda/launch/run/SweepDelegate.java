package org.kilneda.launch.run;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.sweep.Row;
import org.kilneda.flow.sweep.Sweep;
import org.kilneda.flow.sweep.SweepOptions;
import org.kilneda.launch.MonitorProgress;
import org.kilneda.launch.WorkspaceFiles;

/** Starts a sweep as a job with a console. */
public final class SweepDelegate extends RunDelegate {
  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    LaunchSettings settings = LaunchSettings.of(configuration);
    new ConsoleJob(launch, "Sweeping " + configuration.getName(), settings) {
      @Override
      int execute(IProgressMonitor own) {
        return executionOf(settings)
            .perform(
                (out, diagnostics) ->
                    sweep(
                        new SweepSettings(settings, LaunchSettings.Resolver.WORKSPACE),
                        new MonitorProgress(own, getName()),
                        diagnostics,
                        out));
      }
    }.start();
  }

  private static void sweep(
      SweepSettings settings, Progress progress, DiagnosticSink diagnostics, Consumer<String> out) {
    out.accept(settings.commandLine());
    Sweep sweep = new Sweep(settings.plan(), settings.out(), EngineProgram.of(settings.options()));
    List<Row> rows =
        sweep.runAndSummarise(
            SweepOptions.executorOf(settings.options()), progress, diagnostics, out);
    Latest.SWEEP.set(new Latest.Swept(settings.out(), rows));
    WorkspaceFiles.refresh(settings.out());
    if (rows.stream().noneMatch(Row::isDone)) {
      throw new InfeasibleException(
          "sweep.failed", "every run has failed", "See the warnings above.");
    }
  }
}
