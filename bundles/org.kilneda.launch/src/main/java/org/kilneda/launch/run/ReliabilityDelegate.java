package org.kilneda.launch.run;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.kilneda.flow.reliability.ReliabilityReport;
import org.kilneda.flow.report.SummaryLines;
import org.kilneda.launch.MonitorProgress;
import org.kilneda.launch.WorkspaceFiles;

/** Starts an assessment of reliability as a job with a console. */
public final class ReliabilityDelegate extends RunDelegate {
  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    LaunchSettings settings = LaunchSettings.of(configuration);
    ReliabilitySettings own = new ReliabilitySettings(settings, LaunchSettings.Resolver.WORKSPACE);
    new ConsoleJob(launch, "Assessing " + configuration.getName(), settings) {
      @Override
      int execute(IProgressMonitor progress) {
        return executionOf(settings)
            .perform(
                (out, diagnostics) -> {
                  out.accept(own.commandLine());
                  Latest.RELIABILITY.set(
                      ReliabilityReport.run(
                          own.request(),
                          own.out(),
                          new MonitorProgress(progress, getName()),
                          diagnostics,
                          new SummaryLines(out)));
                  WorkspaceFiles.refresh(own.out());
                });
      }
    }.start();
  }
}
