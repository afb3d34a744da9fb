package org.kilneda.flow.internal.steps;

import java.nio.file.Path;
import java.util.Set;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.Sources;
import org.kilneda.flow.internal.run.Monitor;
import org.kilneda.flow.internal.run.RequestPlan;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.Step;
import org.kilneda.flow.internal.store.StateFile;
import org.kilneda.flow.internal.timing.Variation;

/** Reads the architecture and the circuit, which Yosys synthesises if it is Verilog. */
final class ReadSources extends Step {
  ReadSources() {
    super(
        plan -> true,
        Set.of(Keys.PLAN, Keys.LOADED),
        Set.of(Keys.VARIATION, Keys.CIRCUIT, Keys.FABRIC, Keys.SYNTHESIZED));
  }

  @Override
  protected RunState apply(RunState state, Monitor monitor) {
    RequestPlan plan = state.get(Keys.PLAN);
    Variation variation = new Variation(plan.request(), monitor.diagnostics());
    if (plan.findsYield()) {
      // It is read first, so that a mistake in it costs no synthesis.
      variation.model();
    }
    Sources sources =
        state
            .find(Keys.LOADED)
            .orElseGet(
                () -> Sources.load(plan.request(), monitor.progress(), monitor.diagnostics()));
    if (plan.isIncremental()) {
      Path netlist =
          StateFile.netlistIn(plan.input(InputRole.EARLIER_RUN).orElseThrow(), plan.request());
      sources =
          sources.keepingLogicOf(
              netlist, plan.request(), monitor.progress(), monitor.diagnostics());
    }
    return state
        .with(Keys.VARIATION, variation)
        .with(Keys.CIRCUIT, sources.circuit())
        .with(Keys.FABRIC, sources.fabric())
        .withAny(Keys.SYNTHESIZED, sources.synthesizedBlif());
  }
}
