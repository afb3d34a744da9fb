package org.kilneda.flow.internal.steps;

import java.util.Set;
import org.kilneda.flow.internal.run.Monitor;
import org.kilneda.flow.internal.run.RequestPlan;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.Step;
import org.kilneda.formats.fasm.Fasm;

/** Finds the features that configure a chip for the routed design. */
final class AssembleFasm extends Step {
  AssembleFasm() {
    super(RequestPlan::writesFasm, Set.of(Keys.ROUTING), Set.of(Keys.FASM));
  }

  @Override
  protected RunState apply(RunState state, Monitor monitor) {
    return state.with(Keys.FASM, Fasm.featuresOf(state.get(Keys.ROUTING), monitor.diagnostics()));
  }
}
