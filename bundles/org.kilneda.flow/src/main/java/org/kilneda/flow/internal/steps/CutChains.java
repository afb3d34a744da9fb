package org.kilneda.flow.internal.steps;

import java.util.Set;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.flow.internal.run.Monitor;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.Step;
import org.kilneda.pack.ChainCutter;

/** Cuts the carry chains that are too long for a device that cannot grow. */
final class CutChains extends Step {
  CutChains() {
    super(plan -> true, Set.of(Keys.CIRCUIT, Keys.DEVICES), Set.of(Keys.CIRCUIT));
  }

  @Override
  protected RunState apply(RunState state, Monitor monitor) {
    Circuit circuit = state.get(Keys.CIRCUIT);
    return state
        .get(Keys.DEVICES)
        .largest()
        .map(device -> ChainCutter.cut(circuit, device, monitor.diagnostics()))
        .filter(cut -> cut != circuit)
        .map(cut -> state.with(Keys.CIRCUIT, cut))
        .orElse(state);
  }
}
