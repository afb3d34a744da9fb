package org.kilneda.timing;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.constraint.PathException;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;

/** Warns of constraints that have no effect, and of registers that no constraint times. */
public final class ConstraintAudit {
  private final TimingGraph graph;
  private final List<CheckPlan> plans;
  private final DiagnosticSink diagnostics;

  /** Takes the plans of all checks under the same constraints. */
  public ConstraintAudit(TimingGraph graph, List<CheckPlan> plans, DiagnosticSink diagnostics) {
    this.graph = graph;
    this.plans = plans;
    this.diagnostics = diagnostics;
  }

  /** Reports what it finds; {@code file} gets the blame for what the constraints leave out. */
  public void run(Location file) {
    auditExceptions(true);
    auditExceptions(false);
    Circuit circuit = graph.circuit();
    BitSet clocked = new BitSet();
    for (boolean starts : new boolean[] {true, false}) {
      int[] nodes = (starts ? graph.startpoints() : graph.endpoints()).nodes();
      for (TerminalGroup group : plans.get(0).groups(starts)) {
        for (int terminal : group.terminals()) {
          clocked.set(circuit.atomOf(graph.pinOf(nodes[terminal])));
        }
      }
    }
    Map<String, Integer> unclockedByNet = new TreeMap<>();
    for (int pin = 0; pin < circuit.pinCount(); pin++) {
      if (circuit.kindOf(pin) == PortKind.CLOCK
          && !clocked.get(circuit.atomOf(pin))
          && !circuit.isConstant(circuit.netOf(pin))) {
        unclockedByNet.merge(circuit.netName(circuit.netOf(pin)), 1, Integer::sum);
      }
    }
    unclockedByNet.forEach((net, count) -> reportUnclocked(file, net, count));
  }

  private void reportUnclocked(Location file, String net, int count) {
    String registers = count == 1 ? "its register is" : "its " + count + " registers are";
    diagnostics.report(
        Diagnostic.warning(
                "timing.unclocked",
                file,
                "no clock is defined on net \"" + net + "\", so " + registers + " not timed",
                "Add a create_clock for it.")
            .about(net));
  }

  private void auditExceptions(boolean starts) {
    BitSet effective = new BitSet();
    for (CheckPlan plan : plans) {
      plan.groups(starts).forEach(group -> effective.or(group.namedBy()));
    }
    List<PathException> exceptions = plans.get(0).constraints().exceptions();
    Set<Location> reported = new HashSet<>();
    for (int i = 0; i < exceptions.size(); i++) {
      PathException exception = exceptions.get(i);
      List<Integer> pins = (starts ? exception.from() : exception.to()).pins();
      if (!pins.isEmpty() && !effective.get(i) && reported.add(exception.location())) {
        String pin = graph.circuit().pinName(pins.get(0));
        diagnostics.report(
            Diagnostic.warning(
                    "timing.idle-exception",
                    exception.location(),
                    "no timed path "
                        + (starts ? "starts" : "ends")
                        + " at "
                        + pin
                        + (pins.size() > 1 ? " or the other pins named with it" : ""),
                    starts
                        ? "Name a register that has a clock, or an input that has an input delay."
                        : "Name a register that has a clock, or an output that has an output"
                            + " delay.")
                .about(pin));
      }
    }
  }
}
