package org.kilneda.flow.internal.steps;

import java.util.Set;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.Stage;
import org.kilneda.flow.internal.run.Monitor;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.Step;
import org.kilneda.timing.CheckPlan;
import org.kilneda.timing.statistical.DelayElements;
import org.kilneda.timing.statistical.Disturbance;

/** Finds how far noise and heat move the critical delay, if there is a path to time. */
final class Disturb extends Step {
  Disturb() {
    super(
        plan -> plan.reaches(Stage.PLACE) && plan.options().get(FlowOptions.DISTURBANCE),
        Set.of(Keys.TIMING, Keys.BLOCK_DELAYS, Keys.WIRING, Keys.DEVICE),
        Set.of(Keys.DISTURBANCE));
  }

  @Override
  protected RunState apply(RunState state, Monitor monitor) {
    CheckPlan setup = state.get(Keys.TIMING).checks().setup();
    if (setup.paths().checks().isEmpty()) {
      return state;
    }
    DelayElements elements =
        DelayElements.of(
            state.get(Keys.BLOCK_DELAYS).of(Check.SETUP),
            Check.SETUP,
            state.get(Keys.WIRING).get());
    int seed = state.options().get(CommonOptions.SEED);
    return state.with(
        Keys.DISTURBANCE,
        Disturbance.of(
            elements, setup, state.get(Keys.DEVICE), seed, monitor.workers(state.options())));
  }
}
