package org.kilneda.flow.internal.steps;

import java.util.Set;
import org.kilneda.core.check.DirectiveCheck;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.floorplan.Directives;
import org.kilneda.core.routing.RoutedPacking;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.internal.run.Monitor;
import org.kilneda.flow.internal.run.RequestPlan;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.Step;
import org.kilneda.formats.fasm.Fasm;

/** Finds the features that configure a chip for the routed design. */
final class AssembleFasm extends Step {
  AssembleFasm() {
    super(RequestPlan::writesFasm, Set.of(Keys.ROUTING, Keys.DIRECTIVES), Set.of(Keys.FASM));
  }

  @Override
  protected RunState apply(RunState state, Monitor monitor) {
    Routing routing = state.get(Keys.ROUTING);
    Directives directives = state.get(Keys.DIRECTIVES).directives();
    if (!directives.seatings().isEmpty()) {
      for (Diagnostic moved : DirectiveCheck.check(RoutedPacking.of(routing), directives)) {
        monitor.warn(
            "fasm.moved-atom",
            moved.location(),
            "on the chip, " + moved.cause(),
            "The router has swapped equivalent outputs. Give that port equivalent=\"none\".");
      }
    }
    return state.with(Keys.FASM, Fasm.featuresOf(routing, monitor.diagnostics()));
  }
}
