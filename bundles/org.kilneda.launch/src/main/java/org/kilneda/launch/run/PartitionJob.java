package org.kilneda.launch.run;

import java.nio.file.Path;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.ILaunch;
import org.kilneda.flow.partition.PartitionResult;
import org.kilneda.launch.Designs;
import org.kilneda.launch.MonitorProgress;
import org.kilneda.launch.WorkspaceFiles;

/** Partitions, and hands the parts to the design for its netlist view. */
final class PartitionJob extends ConsoleJob {
  private final LaunchSettings settings;

  PartitionJob(ILaunch launch, String name, LaunchSettings settings) {
    super(launch, "Partitioning " + name, settings);
    this.settings = settings;
  }

  @Override
  int execute(IProgressMonitor monitor) {
    return executionOf(settings)
        .partition(new MonitorProgress(monitor, getName()), this::show)
        .exitCode();
  }

  private void show(PartitionResult result, Path file) {
    settings
        .design()
        .filter(
            input ->
                input.exists()
                    && (Designs.isDesign(input.getName()) || Designs.isCircuit(input.getName())))
        .flatMap(input -> Designs.owning(input))
        .ifPresent(design -> design.partitioned(result.partsByName()));
    WorkspaceFiles.refresh(file.getParent());
  }
}
