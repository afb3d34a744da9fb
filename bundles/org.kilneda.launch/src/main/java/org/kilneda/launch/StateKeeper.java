package org.kilneda.launch;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.KilnException;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.InputRole;
import org.kilneda.launch.marker.TimingMarkers;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.launch.run.RunRecord;

/** Holds the latest {@link DesignState} of a session, and replaces it when asked to load. */
final class StateKeeper {
  /** What has been loaded. Either part may be missing. */
  private record Loaded(Optional<DesignState> state, Optional<FinishedRun> run) {
    static final Loaded NOTHING = new Loaded(Optional.empty(), Optional.empty());
  }

  private final DesignSession session;
  private final JobMutex gate = new JobMutex();
  private volatile SoftReference<Loaded> loaded = new SoftReference<>(null);
  private Optional<Loaded> pinned = Optional.empty();
  private boolean isWatched;
  private volatile List<Path> inputs = List.of();
  private volatile List<Diagnostic> errors = List.of();

  StateKeeper(DesignSession session) {
    this.session = session;
  }

  Optional<DesignState> state() {
    return loaded().state;
  }

  /** Returns the record of the run that the state's result is of. */
  Optional<RunRecord> record() {
    return loaded().run.flatMap(run -> session.history().endedAt(run.summary().modifiedMillis()));
  }

  boolean isRetimed() {
    return loaded().run.filter(FinishedRun::isRetimed).isPresent();
  }

  List<Diagnostic> errors() {
    return errors;
  }

  /** Returns the files that the state was made from. */
  List<Path> inputs() {
    return inputs;
  }

  /** Says whether the state is on show. If it is not, it may be collected. */
  synchronized void setWatched(boolean value) {
    isWatched = value;
    keep(loaded());
  }

  /** Drops what is known of a design that is gone. */
  void clear() {
    keep(Loaded.NOTHING);
    inputs = List.of();
    errors = List.of();
  }

  /**
   * Brings the state up to date, and returns it unless the files have errors.
   *
   * @param arrived a run that has just ended, whose files then need not be read
   */
  Optional<DesignState> load(Optional<FinishedRun> arrived, Progress progress) {
    return gate.pass(
        progress,
        () -> {
          try {
            return Optional.of(replace(loaded(), arrived, progress));
          } catch (KilnException e) {
            errors = e.diagnostics();
            return Optional.empty();
          }
        });
  }

  private DesignState replace(Loaded before, Optional<FinishedRun> arrived, Progress progress) {
    StateLoader loader = loader(progress);
    Optional<DesignState> shown = before.state;
    if (shown.isEmpty() && arrived.isEmpty()) {
      shown = loader.outline();
      keep(new Loaded(shown, before.run));
      session.announce();
    }
    Optional<FinishedRun> run = loader.latestRun(arrived.or(before::run));
    DesignState fresh = loader.state(run, shown);
    DesignState state = shown.filter(old -> isSame(old, fresh)).orElse(fresh);
    inputs = loader.inputs();
    errors = List.of();
    keep(new Loaded(Optional.of(state), run));
    showViolations(run, state);
    return state;
  }

  /** The results may have been written by a command, timed anew, or removed. */
  private void showViolations(Optional<FinishedRun> run, DesignState state) {
    if (run.isEmpty() || !state.isStale() || run.get().result().isPresent()) {
      TimingMarkers.follow(
          session.file(),
          run.flatMap(FinishedRun::result),
          run.map(FinishedRun::startMillis).orElse(0L),
          run.map(FinishedRun::timedMillis).orElse(0L));
    }
  }

  /** The latest run may have overridden an input with a file that is gone. */
  private StateLoader loader(Progress progress) {
    LaunchSettings plain = LaunchSettings.of(session.file());
    try {
      return new StateLoader(session, session.settings(), progress);
    } catch (KilnException e) {
      if (session.settings().equals(plain)) {
        throw e;
      }
      return new StateLoader(session, plain, progress);
    }
  }

  private static boolean isSame(DesignState old, DesignState state) {
    return old.scopes() == state.scopes()
        && old.device() == state.device()
        && old.request().designFile().equals(state.request().designFile())
        && old.result().equals(state.result())
        && old.changedInputs().equals(state.changedInputs())
        && Arrays.stream(InputRole.values())
            .allMatch(role -> old.request().input(role).equals(state.request().input(role)));
  }

  private synchronized Loaded loaded() {
    return pinned.or(() -> Optional.ofNullable(loaded.get())).orElse(Loaded.NOTHING);
  }

  private synchronized void keep(Loaded next) {
    loaded = new SoftReference<>(next);
    pinned = isWatched ? Optional.of(next) : Optional.empty();
  }
}
