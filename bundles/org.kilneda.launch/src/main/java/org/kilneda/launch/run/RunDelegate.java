package org.kilneda.launch.run;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;

/** Starts a launch configuration's run as a job, and returns at once. */
public sealed class RunDelegate extends LaunchConfigurationDelegate
    permits PartitionDelegate, SweepDelegate, ReliabilityDelegate {
  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    new RunJob(launch, configuration.getName(), LaunchSettings.of(configuration)).start();
  }

  /** The editors of these projects are saved before the run. */
  @Override
  protected IProject[] getBuildOrder(ILaunchConfiguration configuration, String mode)
      throws CoreException {
    return LaunchSettings.of(configuration).design().stream()
        .map(IFile::getProject)
        .toArray(IProject[]::new);
  }

  /** A run reads and validates its inputs itself. */
  @Override
  public boolean buildForLaunch(
      ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
    return false;
  }
}
