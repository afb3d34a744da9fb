package org.kilneda.launch;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.KilnException;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.Flow;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Sources;
import org.kilneda.launch.marker.ProblemMarkers;
import org.kilneda.launch.marker.TimingMarkers;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.launch.run.RunHistory;
import org.kilneda.launch.run.RunRecord;

/**
 * One design in the workspace, shared by all editors and views that show it.
 *
 * <p>No method waits for the engine, apart from {@link #await} and {@link #sources}. While there
 * are listeners, a job keeps the state up to date with the files; without them, the state may be
 * collected.
 */
public final class DesignSession {
  /** What has been loaded. Either part may be missing. */
  private record Loaded(Optional<DesignState> state, Optional<FinishedRun> run) {
    static final Loaded NOTHING = new Loaded(Optional.empty(), Optional.empty());
  }

  private final IFile file;
  private final RunHistory history;
  private final SourceCache cache = new SourceCache();
  private final ListenerList<DesignListener> listeners = new ListenerList<>();
  private final AtomicReference<FinishedRun> arrived = new AtomicReference<>();
  private final AtomicInteger runs = new AtomicInteger();
  private final Job validation;
  private final Job loading;

  private volatile SoftReference<Loaded> loaded = new SoftReference<>(null);
  private volatile Optional<Loaded> pinned = Optional.empty();
  private volatile List<Path> loadedFiles = List.of();
  private volatile List<Diagnostic> errors = List.of();
  private volatile boolean isLoading;
  private volatile Placement forming;

  DesignSession(IFile file) {
    this.file = file;
    history = new RunHistory(file);
    validation = EngineJob.of("Validating " + file.getName(), this, this::validateNow);
    loading = EngineJob.of("Loading " + file.getName(), this, this::loadNow);
  }

  /** Returns the design file, or the circuit if it is run without one. */
  public IFile file() {
    return file;
  }

  public String name() {
    return RunRequest.nameOf(Path.of(file.getName()));
  }

  public RunHistory history() {
    return history;
  }

  /** Returns the settings of the latest run, or else those that run the design as it is. */
  public LaunchSettings settings() {
    return history.runs().stream()
        .findFirst()
        .map(RunRecord::settings)
        .orElse(LaunchSettings.of(file));
  }

  /** Returns the latest state that could be loaded. */
  public Optional<DesignState> state() {
    return loaded().state;
  }

  /** Returns why the files cannot be loaded as they are now; the state is then an earlier one. */
  public List<Diagnostic> errors() {
    return errors;
  }

  public boolean isLoading() {
    return isLoading;
  }

  public boolean isRunning() {
    return runs.get() > 0;
  }

  /**
   * Returns what a run that is going on has placed so far. It has a packing and device of its own.
   */
  public Optional<Placement> formingPlacement() {
    return Optional.ofNullable(forming);
  }

  public void addListener(DesignListener listener) {
    boolean isFirst = listeners.isEmpty();
    listeners.add(listener);
    if (isFirst) {
      reload();
    }
  }

  public void removeListener(DesignListener listener) {
    listeners.remove(listener);
    if (listeners.isEmpty()) {
      pinned = Optional.empty();
    }
  }

  /** Brings the state up to date and returns it. For jobs only, since it waits. */
  public Optional<DesignState> await(IProgressMonitor monitor) {
    Job.getJobManager().beginRule(loading.getRule(), monitor);
    try {
      return loadNow(new MonitorProgress(monitor, loading.getName()));
    } finally {
      Job.getJobManager().endRule(loading.getRule());
    }
  }

  /** Reads a request's circuit and architecture, unless they are as last time. For jobs only. */
  public Sources sources(RunRequest request, Progress progress, DiagnosticSink diagnostics) {
    return cache.load(request, progress, diagnostics);
  }

  /** Removes runs from the history. */
  public void forget(Collection<RunRecord> unwanted) {
    history.remove(unwanted);
    announce();
  }

  public void runBegan() {
    runs.incrementAndGet();
    announce();
  }

  public void runPlaced(Placement placement) {
    forming = placement;
    listeners.forEach(listener -> listener.placementFormed(this));
  }

  /** Takes the result of a run whose files have just been written to {@code folder}. */
  public void runSucceeded(RunRecord run, Sources sources, RunResult result, Path folder) {
    Stamp summary = Stamp.of(folder.resolve(ResultFolder.SUMMARY));
    history.add(run);
    arrived.set(new FinishedRun(sources, Optional.of(result), run.startMillis(), summary));
    await(new NullProgressMonitor());
  }

  /** Follows every {@link #runBegan}, whatever the outcome. */
  public void runEnded() {
    forming = null;
    runs.decrementAndGet();
    announce();
  }

  void validate() {
    validation.schedule();
  }

  /** Has the next validation read every file, those that Verilog includes among them. */
  void clean() {
    cache.clear();
  }

  private void validateNow(Progress progress) {
    List<Diagnostic> problems = new ArrayList<>();
    if (file.exists() && file.getLocation() != null) {
      try {
        RunRequest request = RunRequest.of(WorkspaceFiles.pathOf(file), problems::add);
        Flow.validate(request, sources(request, progress, problems::add), problems::add);
      } catch (KilnException e) {
        problems.addAll(e.diagnostics());
      }
      TimingMarkers.flagStale(file, since -> !DesignFiles.changedSince(since, inputs()).isEmpty());
    }
    ProblemMarkers.replace(file, ProblemMarkers.TYPE, problems);
  }

  private void reload() {
    isLoading = true;
    loading.schedule();
  }

  private Optional<DesignState> loadNow(Progress progress) {
    Loaded before = loaded();
    isLoading = true;
    announce();
    try {
      StateLoader loader = loader(progress);
      Optional<FinishedRun> run =
          loader.latestRun(Optional.ofNullable(arrived.getAndSet(null)).or(before::run));
      DesignState state = loader.state(run, before.state);
      loadedFiles = loader.inputs();
      errors = List.of();
      keep(
          new Loaded(
              before.state.filter(old -> isSame(old, state)).or(() -> Optional.of(state)), run));
      return state();
    } catch (KilnException e) {
      errors = e.diagnostics();
      return Optional.empty();
    } finally {
      isLoading = false;
      announce();
    }
  }

  private static boolean isSame(DesignState old, DesignState state) {
    return old.scopes() == state.scopes()
        && old.device() == state.device()
        && old.result().equals(state.result())
        && old.changedInputs().equals(state.changedInputs())
        && Arrays.stream(InputRole.values())
            .allMatch(role -> old.request().input(role).equals(state.request().input(role)));
  }

  /** The latest run may have overridden an input with a file that is gone. */
  private StateLoader loader(Progress progress) {
    try {
      return new StateLoader(this, settings(), progress);
    } catch (KilnException e) {
      if (settings().equals(LaunchSettings.of(file))) {
        throw e;
      }
      return new StateLoader(this, LaunchSettings.of(file), progress);
    }
  }

  private Loaded loaded() {
    return pinned.or(() -> Optional.ofNullable(loaded.get())).orElse(Loaded.NOTHING);
  }

  private void keep(Loaded next) {
    loaded = new SoftReference<>(next);
    pinned = listeners.isEmpty() ? Optional.empty() : Optional.of(next);
  }

  private void announce() {
    listeners.forEach(listener -> listener.changed(this));
  }

  private List<Path> inputs() {
    List<Path> files = new ArrayList<>(loadedFiles);
    if (file.getLocation() != null) {
      files.addAll(DesignFiles.namedBy(WorkspaceFiles.pathOf(file)));
    }
    return files;
  }

  /** Returns whether a file is an input of this design, or one of its results. */
  public boolean owns(IResource resource) {
    if (resource.getLocation() == null) {
      return false;
    }
    Path path = WorkspaceFiles.pathOf(resource);
    return inputs().contains(path) || results().filter(path::startsWith).isPresent();
  }

  private Optional<Path> results() {
    try {
      return Optional.of(settings().out(LaunchSettings.Resolver.WORKSPACE));
    } catch (InputException notLocal) {
      return Optional.empty();
    }
  }

  boolean isTouchedBy(IResourceDelta delta) {
    return inputs().stream().anyMatch(input -> touches(delta, input));
  }

  private boolean touches(IResourceDelta delta, Path path) {
    return WorkspaceFiles.fileAt(path, file)
        .map(IFile::getFullPath)
        .filter(delta.getFullPath()::isPrefixOf)
        .map(full -> delta.findMember(full.makeRelativeTo(delta.getFullPath())))
        .filter(DesignBuilder::hasNewContent)
        .isPresent();
  }

  void changed(IResourceDelta delta) {
    if (!file.exists() && DesignBuilder.hasNewContent(delta.findMember(file.getFullPath()))) {
      EngineJob.of("Removing markers", this, progress -> ProblemMarkers.removeAll(file)).schedule();
    }
    if (!listeners.isEmpty()
        && (isTouchedBy(delta)
            || results()
                .filter(folder -> touches(delta, folder.resolve(ResultFolder.SUMMARY)))
                .isPresent())) {
      reload();
    }
  }
}
