package org.kilneda.launch;

import java.util.List;
import java.util.Optional;
import org.kilneda.core.circuit.ScopeTree;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.KilnException;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Runner;
import org.kilneda.launch.run.RunHistory.Choice;
import org.kilneda.launch.run.RunRecord;

/** Loads the run that a design's history has on show, and its comparison with another. */
final class RunChooser {
  /**
   * What has been made of a choice.
   *
   * @param earlier is shown in place of the latest state
   * @param failure why the choice cannot be shown
   */
  record Shown(
      Choice choice,
      Optional<DesignState> earlier,
      Optional<RunComparison> comparison,
      Optional<Diagnostic> failure) {
    static final Shown LATEST =
        new Shown(Choice.LATEST, Optional.empty(), Optional.empty(), Optional.empty());
  }

  private final DesignSession session;
  private final StateKeeper keeper;
  private final JobMutex gate = new JobMutex();
  private volatile Shown shown = Shown.LATEST;

  /** The result that is on show, and that the comparison refers to. */
  private Optional<RunResult> result = Optional.empty();

  RunChooser(DesignSession session, StateKeeper keeper) {
    this.session = session;
    this.keeper = keeper;
  }

  Shown shown() {
    return shown;
  }

  /** Catches up with the choice, and with the latest state. */
  Shown load(Progress progress) {
    return gate.pass(
        progress,
        () -> {
          Choice choice = session.history().choice();
          Optional<RunRecord> run = session.history().startedAt(choice.shownMillis());
          try {
            result = result.filter(any -> run.isPresent());
            shown = run.isPresent() ? open(choice, run.get(), progress) : Shown.LATEST;
          } catch (KilnException e) {
            result = Optional.empty();
            shown =
                new Shown(
                    choice,
                    Optional.empty(),
                    Optional.empty(),
                    Optional.of(e.diagnostics().get(0)));
          }
          return shown;
        });
  }

  private Shown open(Choice choice, RunRecord run, Progress progress) {
    Optional<RunResult> latest =
        keeper
            .state()
            .flatMap(DesignState::result)
            .filter(any -> keeper.record().equals(Optional.of(run)));
    Optional<DesignState> known =
        shown.earlier.filter(any -> shown.choice.shownMillis() == run.startMillis());
    RunResult chosen =
        latest
            .or(() -> known.flatMap(DesignState::result))
            .orElseGet(() -> resultOf(run, progress));
    boolean isCompared = shown.choice.equals(choice) && result.equals(Optional.of(chosen));
    Optional<RunComparison> comparison =
        isCompared
            ? shown.comparison
            : session
                .history()
                .startedAt(choice.baseMillis())
                .map(base -> RunComparison.of(base, resultOf(base, progress), run, chosen));
    result = Optional.of(chosen);
    return new Shown(
        choice,
        latest.isPresent() ? Optional.empty() : Optional.of(stateOf(chosen, known)),
        comparison,
        Optional.empty());
  }

  private static RunResult resultOf(RunRecord run, Progress progress) {
    return new Runner(progress, DiagnosticSink.IGNORE)
        .openQuickly(run.copy().stored(), routing -> {});
  }

  /**
   * Returns an earlier run's state. It has today's request, so that edits go to the design's own
   * files.
   */
  private DesignState stateOf(RunResult chosen, Optional<DesignState> known) {
    RunRequest request = keeper.state().map(DesignState::request).orElse(chosen.request());
    return known
        .filter(state -> state.request() == request)
        .orElseGet(
            () ->
                new DesignState(
                    session,
                    request,
                    known.map(DesignState::scopes).orElseGet(() -> new ScopeTree(chosen.circuit())),
                    chosen.device(),
                    Optional.of(chosen),
                    List.of()));
  }
}
