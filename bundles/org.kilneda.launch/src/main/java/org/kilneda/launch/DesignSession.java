package org.kilneda.launch;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.jobs.Job;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.progress.Progress;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Sources;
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

  private final RunHistory history;
  private final SourceCache cache = new SourceCache();
  private final StateKeeper keeper = new StateKeeper(this);
  private final RunChooser chooser = new RunChooser(this, keeper);
  private final DesignWatcher watcher;
  private final ListenerList<DesignListener> listeners = new ListenerList<>();
  private final AtomicInteger runs = new AtomicInteger();
  private final AtomicInteger loads = new AtomicInteger();
  private final Job loading;
  private volatile IFile file;
  private volatile Placement forming;
  private volatile Routing previewed;
  private volatile Diagnostic runFailure;
  private volatile Map<String, Integer> parts = Map.of();

  DesignSession(IFile file) {
    this.file = file;
    history = new RunHistory(file);
    watcher = new DesignWatcher(this, keeper);
    loading =
        EngineJob.of(
            "Loading " + file.getName(), this, progress -> load(Optional.empty(), progress));
  }

  /** Returns the design file, or the circuit if it is run without one. It follows a rename. */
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

  /** Returns the state on show: that of an earlier run, or else the latest that could be loaded. */
  public Optional<DesignState> state() {
    return chooser.shown().earlier().or(keeper::state);
  }

  /** Returns whether the state is that of an earlier run, with the inputs that it had. */
  public boolean showsEarlierRun() {
    return chooser.shown().earlier().isPresent();
  }

  /** Returns the run whose results are on show, unless a command has made them. */
  public Optional<RunRecord> runOnShow() {
    return showsEarlierRun()
        ? history.startedAt(chooser.shown().choice().shownMillis())
        : keeper.record();
  }

  /** Returns whether the latest results are timed under inputs that their run did not have. */
  public boolean isRetimed() {
    return keeper.isRetimed();
  }

  /** Returns how the run on show differs from another, if that has been asked for. */
  public Optional<RunComparison> comparison() {
    return chooser.shown().comparison();
  }

  /** Shows a run, perhaps compared with another, once it is loaded. */
  public void choose(RunHistory.Choice choice) {
    if (!choice.equals(history.choice())) {
      history.choose(choice);
      reload();
    }
  }

  /** Returns whether the chosen runs have yet to be loaded. */
  public boolean isChoosing() {
    return isLoading() && !history.choice().equals(chooser.shown().choice());
  }

  /** Returns why the chosen runs are not on show. */
  public Optional<Diagnostic> choiceFailure() {
    return chooser.shown().failure();
  }

  /** Returns why the files cannot be loaded as they are now; the state is then an earlier one. */
  public List<Diagnostic> errors() {
    return keeper.errors();
  }

  public boolean isLoading() {
    return loads.get() > 0 || loading.getState() == Job.WAITING;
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

  /** Returns the routing of the results that are being loaded, until they are timed too. */
  public Optional<Routing> previewedRouting() {
    return Optional.ofNullable(previewed).filter(any -> !showsEarlierRun());
  }

  void preview(Routing routing) {
    previewed = routing;
    announce();
  }

  public void addListener(DesignListener listener) {
    boolean isFirst = listeners.isEmpty();
    listeners.add(listener);
    if (isFirst) {
      keeper.setWatched(true);
      reload();
    }
  }

  public void removeListener(DesignListener listener) {
    listeners.remove(listener);
    if (listeners.isEmpty()) {
      keeper.setWatched(false);
    }
  }

  /** Brings the state up to date and returns it. For jobs only, since it waits. */
  public Optional<DesignState> await(IProgressMonitor monitor) {
    return load(Optional.empty(), new MonitorProgress(monitor, loading.getName()));
  }

  /**
   * Loads the run that the markers are of, and puts it on show. If the circuit has changed since,
   * that is its kept copy. For jobs only.
   */
  public Optional<DesignState> awaitLatestRun(IProgressMonitor monitor) {
    if (keeper
        .record()
        .filter(run -> run.startMillis() == history.choice().shownMillis())
        .isEmpty()) {
      history.choose(RunHistory.Choice.LATEST);
    }
    Optional<DesignState> latest = await(monitor);
    Optional<RunRecord> kept = keeper.record().filter(RunRecord::isKept);
    if (latest.flatMap(DesignState::result).isPresent() || kept.isEmpty()) {
      return latest;
    }
    history.choose(new RunHistory.Choice(kept.get().startMillis(), 0));
    return await(monitor);
  }

  /** Reads a request's circuit and architecture, unless they are as last time. For jobs only. */
  public Sources sources(RunRequest request, Progress progress, DiagnosticSink diagnostics) {
    return cache.load(request, progress, diagnostics);
  }

  /** Returns the sources of the run in a folder if they still hold, and else reads a request's. */
  Sources sourcesOf(Path folder, RunRequest request, Progress progress) {
    return cache
        .storedIn(folder, request, progress)
        .orElseGet(() -> sources(request, progress, DiagnosticSink.IGNORE));
  }

  /** Removes runs from the history. */
  public void forget(Collection<RunRecord> unwanted) {
    history.remove(unwanted);
    reload();
  }

  /** Announces that the design is gone, and empties its history if that is for good. */
  void close(boolean isForGood) {
    history.choose(RunHistory.Choice.LATEST);
    history.remove(isForGood ? history.runs() : List.of());
    chooser.load(Progress.SILENT);
    announce();
  }

  /** Takes note of moves, after which the design is in a given file. */
  void follow(Moves moves, IFile now) {
    history.follow(moves, now);
    if (!now.equals(file)) {
      file = now;
      announce();
      if (isWatched()) {
        reload();
      }
    }
  }

  /** Returns each atom's part, by its name, in the latest partitioning since the IDE started. */
  public Map<String, Integer> parts() {
    return parts;
  }

  public void partitioned(Map<String, Integer> partsByName) {
    parts = Collections.unmodifiableMap(partsByName);
    announce();
  }

  public void runBegan() {
    runFailure = null;
    runs.incrementAndGet();
    announce();
  }

  public void runPlaced(Placement placement) {
    forming = placement;
    listeners.forEach(listener -> listener.placementFormed(this));
  }

  /** Takes the result of a run whose files have just been written to {@code folder}. */
  public void runSucceeded(RunRecord run, Sources sources, RunResult result, Path folder) {
    FileStamp summary = FileStamp.of(folder.resolve(ResultFolder.SUMMARY));
    history.add(run);
    TimingMarkers.follow(file, Optional.of(result), run.startMillis(), summary.modifiedMillis());
    load(
        Optional.of(
            new FinishedRun(
                sources,
                Optional.of(result),
                run.startMillis(),
                summary,
                summary.modifiedMillis())),
        Progress.SILENT);
  }

  public void runFailed(Diagnostic cause) {
    runFailure = cause;
  }

  /** Returns why the last run has failed, until a file is changed or another run is chosen. */
  public Optional<Diagnostic> runFailure() {
    return Optional.ofNullable(runFailure);
  }

  /** Follows every {@link #runBegan}, whatever the outcome. */
  public void runEnded() {
    forming = null;
    runs.decrementAndGet();
    announce();
  }

  /** Returns whether a file is an input of this design, or one of its results. */
  public boolean owns(IResource resource) {
    return resource.getLocation() != null && watcher.owns(WorkspaceFiles.pathOf(resource));
  }

  DesignWatcher watcher() {
    return watcher;
  }

  boolean isWatched() {
    return !listeners.isEmpty();
  }

  /** Has the next validation read every file, even one whose name the Verilog computes. */
  void clean() {
    cache.clear();
  }

  void reload() {
    runFailure = null;
    loading.schedule();
  }

  private Optional<DesignState> load(Optional<FinishedRun> arrived, Progress progress) {
    loads.incrementAndGet();
    announce();
    try {
      Optional<DesignState> latest = keeper.load(arrived, progress);
      watcher.flagStale();
      return chooser.load(progress).earlier().or(() -> latest);
    } finally {
      previewed = null;
      loads.decrementAndGet();
      announce();
    }
  }

  void announce() {
    listeners.forEach(listener -> listener.changed(this));
  }
}
