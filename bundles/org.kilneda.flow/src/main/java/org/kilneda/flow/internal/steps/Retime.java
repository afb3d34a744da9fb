package org.kilneda.flow.internal.steps;

import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.packing.Packing;
import org.kilneda.flow.Retiming;
import org.kilneda.flow.internal.run.Monitor;
import org.kilneda.flow.internal.run.RequestPlan;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.Step;
import org.kilneda.timing.retiming.RetimedTiming;
import org.kilneda.timing.retiming.Retimer;
import org.kilneda.timing.signoff.BlockDelays;
import org.kilneda.timing.statistical.DelayElements;
import org.kilneda.timing.statistical.Gaussian;
import org.kilneda.timing.statistical.Interconnect;
import org.kilneda.timing.statistical.StatisticalAnalysis;
import org.kilneda.timing.statistical.VariedGraph;

/** Retimes the circuit for the delays that the run ends with. The run's own circuit stays. */
final class Retime extends Step {
  private static final double TOLERANCE_NS = 1e-4;

  Retime() {
    super(
        RequestPlan::retimes,
        Set.of(Keys.FABRIC, Keys.TIMING, Keys.BLOCK_DELAYS, Keys.WIRING, Keys.FIELD),
        Set.of(Keys.RETIMING));
  }

  @Override
  protected Optional<String> phase() {
    return Optional.of("retime");
  }

  @Override
  protected RunState apply(RunState state, Monitor monitor) {
    BlockDelays delays = state.get(Keys.BLOCK_DELAYS);
    Interconnect wiring = state.get(Keys.WIRING).get();
    Retimer retimer =
        new Retimer(
            delays.of(Check.SETUP),
            state.get(Keys.TIMING).checks().setup(),
            state.get(Keys.FABRIC));
    Retimer.Outcome outcome = retimer.retime(wiring.terminalNs(), TOLERANCE_NS);
    Circuit circuit = delays.netlist().packing().circuit();
    int[] fixed =
        IntStream.range(0, circuit.atomCount())
            .filter(
                atom ->
                    circuit.model(atom).isFlipFlop()
                        && circuit.model(atom).kind() == CellModel.Kind.BLACK_BOX)
            .toArray();
    if (fixed.length > 0) {
      monitor.warn(
          "retiming.black-box-flip-flops",
          circuit.location(fixed[0]),
          "retiming moves only plain flip-flops, so \""
              + circuit.atomName(fixed[0])
              + (fixed.length > 1 ? "\" and " + (fixed.length - 1) + " more stay" : "\" stays")
              + " in place",
          "To have those with an enable, a set or a reset moved, use an architecture that builds"
              + " these from logic, such as default.");
    }
    if (outcome.movable() == 0) {
      monitor.warn(
          "retiming.nothing-movable",
          Location.NONE,
          "no flip-flop is free to move",
          "Retiming needs flip-flops whose paths all start and end on their own clock edge, with no"
              + " exception on them. Give a gated clock a create_clock of its own.");
    }
    RetimedTiming model = retimer.timing();
    Packing packing = delays.netlist().packing();
    DelayElements elements =
        DelayElements.lumped(
            model.delays(),
            model.connectionDelays(wiring.terminalNs()),
            atom -> wiring.tileOf(packing.blockOf(outcome.retimed().oldAtom(atom))));
    Gaussian overChips =
        new StatisticalAnalysis(
                new VariedGraph(elements, model.plan(), state.get(Keys.FIELD).get()))
            .criticalDelay();
    return state.with(
        Keys.RETIMING,
        new Retiming(
            outcome.retimed().circuit(),
            outcome.beforeNs(),
            outcome.afterNs(),
            overChips,
            outcome.movable()));
  }
}
