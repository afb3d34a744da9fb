package org.kilneda.flow.internal.steps;

import java.util.Set;
import org.kilneda.core.routing.Routing;
import org.kilneda.explore.fabric.FabricArea;
import org.kilneda.explore.patterns.PatternCensus;
import org.kilneda.explore.patterns.PatternOptions;
import org.kilneda.flow.Stage;
import org.kilneda.flow.internal.run.Monitor;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.Step;

/**
 * Finds the area of the routed design and, if asked to, the shapes of its routes in switch boxes.
 */
final class MeasureFabric extends Step {
  MeasureFabric() {
    super(
        plan -> plan.reaches(Stage.ROUTE), Set.of(Keys.ROUTING), Set.of(Keys.AREA, Keys.PATTERNS));
  }

  @Override
  protected RunState apply(RunState state, Monitor monitor) {
    Routing routing = state.get(Keys.ROUTING);
    RunState measured = state.with(Keys.AREA, FabricArea.of(routing));
    return state.options().get(PatternOptions.CENSUS)
        ? measured.with(Keys.PATTERNS, PatternCensus.of(routing))
        : measured;
  }
}
