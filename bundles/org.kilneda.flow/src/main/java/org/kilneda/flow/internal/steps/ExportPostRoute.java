package org.kilneda.flow.internal.steps;

import java.util.Set;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.internal.blocks.HardBlocks;
import org.kilneda.flow.internal.postroute.PostRouteDesign;
import org.kilneda.flow.internal.postroute.RoutedDelays;
import org.kilneda.flow.internal.run.Monitor;
import org.kilneda.flow.internal.run.RequestPlan;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.Step;

/** Turns the routed and timed design into a netlist of library cells, for other tools. */
final class ExportPostRoute extends Step {
  ExportPostRoute() {
    super(
        RequestPlan::writesPostRoute,
        Set.of(
            Keys.PLAN,
            Keys.TIMING,
            Keys.BLOCK_DELAYS,
            Keys.WIRING,
            Keys.ROUTED_TIMING,
            Keys.FABRIC,
            Keys.SYNTHESIZED),
        Set.of(Keys.POST_ROUTE));
  }

  @Override
  protected RunState apply(RunState state, Monitor monitor) {
    PostRouteDesign design =
        new PostRouteDesign(
            state.get(Keys.TIMING).checks(),
            new RoutedDelays(
                state.get(Keys.BLOCK_DELAYS), state.get(Keys.WIRING).get().terminalNs()),
            state.get(Keys.ROUTED_TIMING).criticalPathNs(),
            HardBlocks.of(
                state.get(Keys.FABRIC),
                state.get(Keys.PLAN).input(InputRole.MAPPING),
                DiagnosticSink.IGNORE),
            state.find(Keys.SYNTHESIZED));
    design.warn(monitor.diagnostics());
    return state.with(Keys.POST_ROUTE, design);
  }
}
