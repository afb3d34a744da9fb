package org.kilneda.flow.internal.steps;

import java.util.Set;
import org.kilneda.core.incremental.Reuse;
import org.kilneda.flow.Stage;
import org.kilneda.flow.internal.run.Monitor;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.Step;

/** Counts how much of the earlier run an incremental one has kept. */
final class MeasureReuse extends Step {
  MeasureReuse() {
    super(
        plan -> plan.isIncremental() && plan.reaches(Stage.PLACE),
        Set.of(Keys.EARLIER_RUN, Keys.PLACEMENT, Keys.ROUTING),
        Set.of(Keys.REUSE));
  }

  @Override
  protected RunState apply(RunState state, Monitor monitor) {
    return state.with(
        Keys.REUSE,
        Reuse.of(state.get(Keys.EARLIER_RUN), state.get(Keys.PLACEMENT), state.find(Keys.ROUTING)));
  }
}
