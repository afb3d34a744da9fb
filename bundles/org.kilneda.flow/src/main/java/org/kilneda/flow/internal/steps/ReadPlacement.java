package org.kilneda.flow.internal.steps;

import java.util.Set;
import org.kilneda.core.placement.Placement;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.Stage;
import org.kilneda.flow.internal.run.Monitor;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.Step;
import org.kilneda.flow.internal.store.PlacementFile;
import org.kilneda.formats.vpr.Stored;

/** Reads a placement, which also settles the size of the device. */
final class ReadPlacement extends Step {
  ReadPlacement() {
    super(
        plan -> plan.reaches(Stage.PLACE) && !plan.computes(Stage.PLACE),
        Set.of(
            Keys.PLAN, Keys.NETLIST, Keys.PACKING_FILE, Keys.DEVICES, Keys.DIRECTIVES, Keys.SAVED),
        Set.of(Keys.PLACEMENT, Keys.PLACEMENT_FILE));
  }

  @Override
  protected RunState apply(RunState state, Monitor monitor) {
    if (state.find(Keys.SAVED).isPresent()) {
      return state.with(Keys.PLACEMENT, state.get(Keys.SAVED).placement());
    }
    Stored<Placement> stored =
        PlacementFile.read(
            state.get(Keys.PLAN).input(InputRole.PLACEMENT).orElseThrow(),
            state.get(Keys.NETLIST),
            state.find(Keys.PACKING_FILE),
            state.get(Keys.DEVICES)::at,
            state.get(Keys.DIRECTIVES)::check,
            monitor.diagnostics());
    return state.with(Keys.PLACEMENT, stored.value()).with(Keys.PLACEMENT_FILE, stored.source());
  }
}
