package org.kilneda.flow.internal.steps;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.incremental.EarlierRun;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.Sources;
import org.kilneda.flow.internal.physical.RunDirectives;
import org.kilneda.flow.internal.run.Monitor;
import org.kilneda.flow.internal.run.RequestPlan;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.Step;
import org.kilneda.flow.internal.store.StateFile;
import org.kilneda.flow.internal.timing.Timing;
import org.kilneda.pack.directed.DeviceChoice;

/**
 * Reads the files that name parts of the circuit: timing constraints, directives, activity and an
 * earlier run. An error in them then costs no stage.
 */
final class ReadConstraints extends Step {
  ReadConstraints() {
    super(
        plan -> true,
        Set.of(Keys.PLAN, Keys.CIRCUIT, Keys.FABRIC, Keys.DEVICES, Keys.VARIATION),
        Set.of(Keys.DEVICES, Keys.TIMING, Keys.DIRECTIVES, Keys.EARLIER_RUN, Keys.ACTIVITY));
  }

  @Override
  protected RunState apply(RunState state, Monitor monitor) {
    RequestPlan plan = state.get(Keys.PLAN);
    RunRequest request = plan.request();
    DiagnosticSink diagnostics = monitor.diagnostics();
    Sources sources =
        new Sources(state.get(Keys.CIRCUIT), state.get(Keys.FABRIC), Optional.empty());
    Optional<Supplier<EarlierRun>> earlier =
        plan.input(InputRole.EARLIER_RUN)
            .filter(folder -> plan.isIncremental())
            .map(
                folder ->
                    monitor
                        .workers(state.options())
                        .ahead(() -> StateFile.read(folder, request, sources)));
    Timing timing = new Timing(request, sources, state.get(Keys.VARIATION), diagnostics);
    Optional<EarlierRun> run = earlier.map(Supplier::get);
    DeviceChoice devices =
        run.map(state.get(Keys.DEVICES)::preferring).orElse(state.get(Keys.DEVICES));
    return state
        .with(Keys.TIMING, timing)
        .with(Keys.DEVICES, devices)
        .with(Keys.DIRECTIVES, new RunDirectives(request, sources, devices, diagnostics))
        .withAny(Keys.EARLIER_RUN, run)
        .withAny(
            Keys.ACTIVITY,
            plan.findsPower()
                ? Optional.of(sources.activity(request, diagnostics))
                : Optional.empty());
  }
}
