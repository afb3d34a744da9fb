package org.kilneda.flow.internal.steps;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.ClockModel;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.ClockOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.internal.run.Monitor;
import org.kilneda.flow.internal.run.RequestPlan;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.Step;
import org.kilneda.flow.internal.timing.Variation;
import org.kilneda.formats.skew.SkewFile;
import org.kilneda.timing.signoff.ConstrainedGraph;
import org.kilneda.timing.skew.SkewScheduler;

/** Assigns programmable skews to the ribs of the clock network, or reads them. */
final class SkewClock extends Step {
  SkewClock() {
    super(
        RequestPlan::skewsClock,
        Set.of(Keys.PLAN, Keys.ROUTING, Keys.TIMING, Keys.BLOCK_DELAYS, Keys.VARIATION),
        Set.of(Keys.SKEW));
  }

  @Override
  protected RunState apply(RunState state, Monitor monitor) {
    Routing routing = state.get(Keys.ROUTING);
    Device device = routing.placement().device();
    if (device.fabric().clocking().uses(ClockModel.ROUTE)
        || device.fabric().clocking().uses(ClockModel.DEDICATED)) {
      monitor.warn(
          "skew.wired-clock",
          Location.NONE,
          "programmable skews shift only ideal clocks, and not those that have wires",
          "Use --clock-model ideal.");
    }
    Optional<Path> file = state.get(Keys.PLAN).input(InputRole.SKEW);
    if (file.isPresent()) {
      return state.with(Keys.SKEW, SkewFile.read(file.get(), device, monitor.diagnostics()));
    }
    monitor.progress().begin("skew");
    Variation variation = state.get(Keys.VARIATION);
    SkewScheduler.Method method = state.options().get(ClockOptions.SKEW);
    if (method == SkewScheduler.Method.CHIP) {
      variation.warnIfFlat(ClockOptions.SKEW, device);
    }
    ConstrainedGraph checks = state.get(Keys.TIMING).checks();
    SkewScheduler scheduler =
        new SkewScheduler(
            routing,
            ClockOptions.ribsOf(state.options(), device),
            List.of(checks.setup(), checks.hold()),
            state.get(Keys.BLOCK_DELAYS)::of);
    return state.with(Keys.SKEW, scheduler.assign(method, variation.model(), monitor.progress()));
  }
}
