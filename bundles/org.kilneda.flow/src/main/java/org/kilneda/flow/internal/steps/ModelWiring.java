package org.kilneda.flow.internal.steps;

import java.util.Optional;
import java.util.Set;
import org.kilneda.core.device.Device;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.routing.Routing;
import org.kilneda.explore.power.Buffers;
import org.kilneda.flow.internal.run.Monitor;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.Step;
import org.kilneda.place.DelayTable;
import org.kilneda.timing.statistical.Interconnect;

/**
 * Gives the analyses the delays between blocks: routed, estimated from the placement, or guessed.
 */
final class ModelWiring extends Step {
  /** Before placement, a connection between blocks is taken to span this many tiles each way. */
  private static final int GUESSED_SPAN = 2;

  ModelWiring() {
    super(
        plan -> true,
        Set.of(
            Keys.NETLIST,
            Keys.DEVICE,
            Keys.DELAY_TABLES,
            Keys.PLACEMENT,
            Keys.ROUTING,
            Keys.SKEW,
            Keys.BUFFERS),
        Set.of(Keys.WIRING));
  }

  @Override
  protected RunState apply(RunState state, Monitor monitor) {
    return state.with(Keys.WIRING, Workers.lazily(() -> wiringOf(state)));
  }

  private static Interconnect wiringOf(RunState state) {
    Optional<Routing> routing =
        state.find(Keys.BUFFERS).map(Buffers::timed).or(() -> state.find(Keys.ROUTING));
    if (routing.isPresent()) {
      return state
          .find(Keys.SKEW)
          .map(skew -> Interconnect.routed(routing.get(), skew))
          .orElseGet(() -> Interconnect.routed(routing.get()));
    }
    Device device = state.get(Keys.DEVICE);
    DelayTable delays = state.get(Keys.DELAY_TABLES).of(device);
    int span = Math.min(GUESSED_SPAN, Math.min(device.width(), device.height()) - 1);
    return state
        .find(Keys.PLACEMENT)
        .map(placement -> Interconnect.estimated(placement, delays.terminalDelays(placement)))
        .orElseGet(() -> Interconnect.guessed(state.get(Keys.NETLIST), delays.delayNs(span, span)));
  }
}
