package org.kilneda.flow.internal.steps;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.routing.Routing;
import org.kilneda.explore.power.Buffers;
import org.kilneda.explore.power.PowerOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.internal.run.Monitor;
import org.kilneda.flow.internal.run.RequestPlan;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.Step;
import org.kilneda.flow.internal.store.BufferModesFile;
import org.kilneda.timing.StaticTimer;

/** Weakens the routing's buffers as far as a budget of delay allows, or reads their modes. */
final class TuneBuffers extends Step {
  TuneBuffers() {
    super(
        RequestPlan::tunesBuffers,
        Set.of(Keys.PLAN, Keys.ROUTING, Keys.TIMING, Keys.BLOCK_DELAYS),
        Set.of(Keys.BUFFERS));
  }

  @Override
  protected RunState apply(RunState state, Monitor monitor) {
    Routing routing = state.get(Keys.ROUTING);
    Optional<Path> file = state.get(Keys.PLAN).input(InputRole.BUFFERS);
    if (file.isPresent()) {
      return state.with(Keys.BUFFERS, BufferModesFile.read(file.get(), routing));
    }
    StaticTimer timer =
        new StaticTimer(
            state.get(Keys.BLOCK_DELAYS).of(Check.SETUP), state.get(Keys.TIMING).checks().setup());
    double budgetNs = state.options().get(PowerOptions.BUDGET);
    return state.with(Keys.BUFFERS, Buffers.tuned(routing, timer, budgetNs, monitor.progress()));
  }
}
