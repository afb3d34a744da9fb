package org.kilneda.launch.run;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;

/** Starts a partitioning as a job with a console. */
public final class PartitionDelegate extends RunDelegate {
  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    new PartitionJob(launch, configuration.getName(), LaunchSettings.of(configuration)).start();
  }
}
