package org.kilneda.launch.run;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.ILaunch;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Severity;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Sources;
import org.kilneda.flow.report.Summary;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.Designs;
import org.kilneda.launch.LaunchPlugin;
import org.kilneda.launch.MonitorProgress;
import org.kilneda.launch.RunStore;
import org.kilneda.launch.WorkspaceFiles;
import org.kilneda.launch.marker.ProblemMarkers;

/** Runs a launch in the background, and tells the design's session and markers the outcome. */
final class RunJob extends ConsoleJob {
  private static final LaunchSettings.Resolver FILES = LaunchSettings.Resolver.WORKSPACE;

  private final String name;
  private final LaunchSettings settings;

  /** Two runs into one folder take turns. */
  RunJob(ILaunch launch, String name, LaunchSettings settings) {
    super(launch, "Running " + name, folderOf(settings));
    this.name = name;
    this.settings = settings;
  }

  private static Object folderOf(LaunchSettings settings) {
    try {
      return settings.out(FILES);
    } catch (InputException reportedByTheRun) {
      return settings;
    }
  }

  @Override
  int execute(IProgressMonitor monitor) {
    Execution execution = executionOf(settings);
    Optional<DesignSession> design =
        settings.design().filter(IFile::exists).map(Designs::sessionOf);
    return design.isPresent()
        ? runInWorkspace(execution, design.get(), monitor)
        : execution
            .run(Sources::load, new MonitorProgress(monitor, getName()), placement -> {})
            .exitCode();
  }

  private int runInWorkspace(Execution execution, DesignSession design, IProgressMonitor monitor) {
    long startMillis = System.currentTimeMillis();
    Progress progress = new MonitorProgress(monitor, getName());
    design.runBegan();
    try (RunStore.Draft copy = new RunStore.Draft(startMillis)) {
      Execution.SourceSupplier sources =
          (request, reading, diagnostics) -> {
            copy.addInputs(request);
            return design.sources(request, reading, diagnostics);
          };
      Execution.Outcome outcome = execution.run(sources, progress, design::runPlaced);
      if (outcome.result().isPresent()) {
        RunResult result = outcome.result().get();
        Path folder = settings.out(FILES);
        RunRecord record =
            new RunRecord(
                name,
                startMillis,
                folder.resolve(ResultFolder.SUMMARY).toFile().lastModified(),
                settings,
                Summary.of(result).numbers(),
                copy.finish(folder));
        design.runSucceeded(record, execution.sources(), result, folder);
        WorkspaceFiles.refresh(folder);
      }
      if (outcome.exitCode() != Execution.CANCELLED) {
        outcome.diagnostics().stream()
            .filter(problem -> outcome.result().isEmpty() && problem.severity() == Severity.ERROR)
            .findFirst()
            .ifPresent(design::runFailed);
        ProblemMarkers.replaceFromRun(design.file(), outcome.diagnostics());
      }
      return outcome.exitCode();
    } catch (CoreException e) {
      LaunchPlugin.log("Cannot show the results of " + name, e);
      return Execution.DEFECT;
    } finally {
      design.runEnded();
    }
  }
}
