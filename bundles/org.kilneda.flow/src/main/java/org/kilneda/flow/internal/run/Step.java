package org.kilneda.flow.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.flow.Stage;

/** One stage or analysis of a run. It keeps no state of its own, so runs can share it. */
public abstract class Step {
  final Predicate<RequestPlan> applies;
  final Set<Key<?>> needs;
  final Set<Key<?>> gives;

  /** The stage that it computes or reads, if it is one. */
  final Optional<Stage> stage;

  /**
   * Declares a step.
   *
   * @param applies whether a request has it
   * @param needs all that it reads, of which some may be absent
   * @param gives all that it may give. What it also needs, it replaces, and the steps that have
   *     read the old value are then run again.
   */
  protected Step(Predicate<RequestPlan> applies, Set<Key<?>> needs, Set<Key<?>> gives) {
    this(null, applies, needs, gives);
  }

  /** Declares a step that is a stage, which the loop times and checks if it is computed. */
  protected Step(
      Stage stage, Predicate<RequestPlan> applies, Set<Key<?>> needs, Set<Key<?>> gives) {
    this.stage = Optional.ofNullable(stage);
    this.applies = applies;
    this.needs = needs;
    this.gives = gives;
  }

  /** Returns the state with what this step gives. */
  protected abstract RunState apply(RunState state, Monitor monitor);

  /** Returns what progress shows from this step on, unless it is part of the phase before. */
  protected Optional<String> phase() {
    return stage.map(Stage::key);
  }

  /** Returns what an independent check finds illegal in a stage's result that was computed. */
  protected List<Diagnostic> faultsIn(RunState result) {
    return List.of();
  }
}
