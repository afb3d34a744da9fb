package org.kilneda.launch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.jobs.Job;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.KilnException;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.Flow;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;
import org.kilneda.launch.marker.ProblemMarkers;
import org.kilneda.launch.marker.TimingMarkers;
import org.kilneda.launch.run.LaunchSettings;

/** Knows which files are a design's, and has it validated and loaded again when they change. */
final class DesignWatcher {
  private final DesignSession session;
  private final StateKeeper keeper;

  private final Job validation;
  private final SourcedFiles sourced = SourcedFiles.ofConstraints();
  private final SourcedFiles included = SourcedFiles.ofVerilog();

  DesignWatcher(DesignSession session, StateKeeper keeper) {
    this.session = session;
    this.keeper = keeper;
    validation = EngineJob.of("Validating " + session.name(), session, this::validateNow);
  }

  void validate() {
    validation.schedule();
  }

  private void validateNow(Progress progress) {
    IFile file = session.file();
    List<Diagnostic> problems = new ArrayList<>();
    if (file.exists() && file.getLocation() != null) {
      try {
        RunRequest request = RunRequest.of(WorkspaceFiles.pathOf(file), problems::add);
        Flow.validate(request, session.sources(request, progress, problems::add), problems::add);
      } catch (KilnException e) {
        problems.addAll(e.diagnostics());
      }
      flagStale();
    }
    ProblemMarkers.replace(file, ProblemMarkers.TYPE, problems);
  }

  void flagStale() {
    TimingMarkers.flagStale(
        session.file(), since -> !DesignFiles.changedSince(since, inputs()).isEmpty());
  }

  private List<Path> inputs() {
    IFile file = session.file();
    List<Path> files = new ArrayList<>(keeper.inputs());
    if (file.getLocation() != null) {
      files.addAll(DesignFiles.namedBy(WorkspaceFiles.pathOf(file), sourced));
      files.addAll(included.startingAt(WorkspaceFiles.pathOf(file)));
    }
    return files;
  }

  private Optional<Path> results() {
    try {
      return Optional.of(session.settings().out(LaunchSettings.Resolver.WORKSPACE));
    } catch (InputException notLocal) {
      return Optional.empty();
    }
  }

  boolean owns(Path path) {
    return inputs().contains(path) || results().filter(path::startsWith).isPresent();
  }

  /** Returns the projects that hold an input. */
  Stream<IProject> projects() {
    return inputs().stream()
        .flatMap(input -> WorkspaceFiles.fileAt(input, session.file()).stream())
        .map(IFile::getProject)
        .distinct();
  }

  boolean changesInputs(IResourceDelta delta) {
    return inputs().stream().anyMatch(input -> touches(delta, input));
  }

  private boolean touches(IResourceDelta delta, Path path) {
    return WorkspaceFiles.fileAt(path, session.file())
        .map(IFile::getFullPath)
        .filter(delta.getFullPath()::isPrefixOf)
        .map(full -> delta.findMember(full.makeRelativeTo(delta.getFullPath())))
        .filter(DesignBuilder::hasNewContent)
        .isPresent();
  }

  /** Takes a change of the whole workspace. */
  void changed(IResourceDelta delta) {
    IFile file = session.file();
    if (!file.exists()) {
      if (DesignBuilder.hasNewContent(delta.findMember(file.getFullPath()))) {
        boolean isForGood = !file.getProject().exists();
        EngineJob.of("Closing " + file.getName(), session, progress -> close(isForGood)).schedule();
      }
    } else if (session.isWatched()
        && (changesInputs(delta)
            || results()
                .filter(folder -> touches(delta, folder.resolve(ResultFolder.SUMMARY)))
                .isPresent())) {
      session.reload();
    }
  }

  /** A new project of the same name must not inherit the runs of a deleted one. */
  private void close(boolean isForGood) {
    if (!session.file().exists()) {
      ProblemMarkers.removeAll(session.file());
      keeper.clear();
    }
    session.close(isForGood);
  }
}
