package org.kilneda.flow.internal.run;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.Stage;

/**
 * Carries out the steps of one run in order. It reports their progress, times and checks the
 * stages, and stops between steps if asked to.
 *
 * <p>When a step replaces a value, all that was derived from the old one is dropped, so that no
 * stale result can be read. The steps that gave it are then run again.
 */
public final class StepLoop {
  public static final Key<RequestPlan> PLAN = new Key<>("plan");

  /** The wall time of each stage that was computed rather than read. */
  public static final Key<Map<Stage, Double>> SECONDS = new Key<>("times of the stages");

  public static final Key<Double> TOTAL_SECONDS = new Key<>("total time");

  private final RequestPlan plan;
  private final Monitor monitor;
  private final Map<Stage, Double> seconds = new EnumMap<>(Stage.class);

  /** The steps that are done, each with the keys that its results rest on. */
  private final Map<Step, List<Key<?>>> done = new HashMap<>();

  private RunState state;

  private StepLoop(RunRequest request, RunState start, Monitor monitor) {
    this.monitor = monitor;
    plan = new RequestPlan(request);
    state = start.with(PLAN, plan);
  }

  /** Runs those among some steps that apply to a request, from a state with its options. */
  public static RunState run(
      List<Step> steps, RunRequest request, RunState start, Monitor monitor) {
    long startNanos = System.nanoTime();
    StepLoop loop = new StepLoop(request, start, monitor);
    List<Step> due = steps.stream().filter(step -> step.applies.test(loop.plan)).toList();
    while (loop.done.size() < due.size()) {
      loop.perform(due.stream().filter(step -> !loop.done.containsKey(step)).findFirst().get());
    }
    return loop.state
        .with(SECONDS, Collections.unmodifiableMap(loop.seconds))
        .with(TOTAL_SECONDS, secondsSince(startNanos));
  }

  private void perform(Step step) {
    if (monitor.progress().isCancelled()) {
      throw new CancellationException();
    }
    step.phase().ifPresent(monitor.progress()::begin);
    long startNanos = System.nanoTime();
    RunState result = step.apply(state.showing(step.needs), monitor);
    List<Key<?>> given = result.changesSince(state);
    if (!step.gives.containsAll(given)) {
      throw new IllegalStateException("a step gives " + given + ", but does not say so");
    }
    given.forEach(this::drop);
    done.put(step, step.needs.stream().filter(state::has).toList());
    state = state.taking(given, result);
    step.stage
        .filter(plan::computes)
        .ifPresent(
            stage -> {
              requireLegal(stage, step.faultsIn(state));
              seconds.merge(stage, secondsSince(startNanos), Double::sum);
            });
  }

  /** Drops a value, and undoes each step that has read it. */
  private void drop(Key<?> key) {
    state = state.without(key);
    for (Step reader : List.copyOf(done.keySet())) {
      if (done.getOrDefault(reader, List.of()).contains(key)) {
        done.remove(reader);
        reader.gives.stream().filter(given -> !reader.needs.contains(given)).forEach(this::drop);
      }
    }
  }

  /** An illegal result of a stage is a defect in that stage, and not the user's to mend. */
  private static void requireLegal(Stage stage, List<Diagnostic> faults) {
    if (!faults.isEmpty()) {
      throw new IllegalStateException(
          "stage " + stage.key() + " made an illegal result: " + faults.get(0).cause());
    }
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
