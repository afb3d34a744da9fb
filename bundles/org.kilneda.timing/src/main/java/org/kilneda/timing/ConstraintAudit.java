package org.kilneda.timing;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.kilneda.core.circuit.AtomAlias;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.constraint.Clock;
import org.kilneda.core.constraint.PathException;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;

/**
 * Warns of constraints that have no effect, of registers that no clock reaches, and of clocks whose
 * sense is a guess.
 */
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

  /**
   * Runs the audit and reports its warnings; {@code file} gets the blame for what the constraints
   * leave out.
   */
  public void run(Location file) {
    auditExceptions(true);
    auditExceptions(false);
    auditMergedRegisters();
    auditHardBlocks(file);
    plans.get(0).network().detached().forEach(this::reportDetached);
    Circuit circuit = graph.circuit();
    BitSet unclocked = new BitSet();
    for (TimingGraph.Terminals terminals : List.of(graph.startpoints(), graph.endpoints())) {
      for (int node : terminals.clockNodes()) {
        if (node >= 0
            && !plans.get(0).network().isClocked(node)
            && !graph.cases().holds(graph.pinOf(node))) {
          unclocked.set(graph.pinOf(node));
        }
      }
    }
    Map<String, Integer> unclockedByNet = new TreeMap<>();
    unclocked.stream()
        .map(circuit::netOf)
        .filter(net -> !circuit.isConstant(net))
        .forEach(net -> unclockedByNet.merge(circuit.netName(net), 1, Integer::sum));
    unclockedByNet.forEach((net, count) -> reportUnclocked(file, net, count));
  }

  /**
   * An exception that is meant for one of several equal registers holds for all, once they are
   * merged.
   */
  private void auditMergedRegisters() {
    Circuit circuit = graph.circuit();
    Set<Location> reported = new HashSet<>();
    for (PathException exception :
        circuit.isSynthesized()
            ? plans.get(0).constraints().exceptions()
            : List.<PathException>of()) {
      Stream.concat(exception.from().pins().stream(), exception.to().pins().stream())
          .map(pin -> AtomAlias.variablesOf(circuit, circuit.atomOf(pin)))
          .filter(variables -> variables.size() > 1)
          .findFirst()
          .filter(any -> reported.add(exception.location()))
          .ifPresent(
              variables ->
                  diagnostics.report(
                      Diagnostic.warning(
                          "timing.merged-register",
                          exception.location(),
                          "the equal registers "
                              + String.join(" and ", variables)
                              + " are one flip-flop, so this holds for the paths of all of them",
                          "If it is meant for only one, mark them (* keep *) in the Verilog.")));
    }
  }

  /** A hard block may well invert what it is not declared to take as a clock. */
  private void auditHardBlocks(Location file) {
    Circuit circuit = graph.circuit();
    ClockNetwork network = plans.get(0).network();
    Set<String> reported = new HashSet<>();
    for (int arc : network.arcs()) {
      int pin = graph.pinOf(graph.from(arc));
      CellModel model = circuit.model(circuit.atomOf(pin));
      if (model.kind() == CellModel.Kind.BLACK_BOX
          && circuit.kindOf(pin) == PortKind.INPUT
          && network.isClocked(graph.from(arc))
          && reported.add(model.name())) {
        diagnostics.report(
            Diagnostic.warning(
                    "timing.clock-sense",
                    file,
                    "a clock passes through "
                        + circuit.pinName(pin)
                        + ", and is taken not to be inverted",
                    "If \""
                        + model.name()
                        + "\" changes it, create a clock on its output. If not, mark the port"
                        + " is_clock in the architecture.")
                .about(circuit.pinName(pin)));
      }
    }
  }

  private void reportDetached(Clock clock) {
    diagnostics.report(
        Diagnostic.warning(
                "timing.detached-clock",
                clock.location(),
                "no way leads to generated clock \""
                    + clock.name()
                    + "\" from its master, so it has only the master's source latency",
                "Check -source and -master_clock. Behind a block without timing arcs, such as a"
                    + " PLL, give set_clock_latency -source.")
            .about(clock.name()));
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

  /** A false path has its use there too: it says that the paths are meant to go untimed. */
  private static boolean needsNoClock(PathException exception, CheckPlan plan) {
    return exception.kind() == PathException.Kind.FALSE_PATH
        || exception.kind() == PathException.Kind.DELAY
            && RequirementRules.canTimeUnclocked(plan.constraints(), exception.check());
  }

  private void auditExceptions(boolean starts) {
    List<PathException> exceptions = plans.get(0).constraints().exceptions();
    BitSet terminals = new BitSet();
    BitSet clocked = new BitSet();
    for (CheckPlan plan : plans) {
      for (TimedTerminal terminal : plan.terminals(starts)) {
        for (int pin : graph.pinsNaming(terminal, starts)) {
          terminals.set(pin);
          clocked.set(pin, clocked.get(pin) || plan.isClocked(terminal));
        }
      }
    }
    Set<Location> reported = new HashSet<>();
    for (PathException exception : exceptions) {
      List<Integer> pins = (starts ? exception.from() : exception.to()).pins();
      BitSet effective = needsNoClock(exception, plans.get(0)) ? terminals : clocked;
      if (!pins.isEmpty()
          && pins.stream().noneMatch(effective::get)
          && reported.add(exception.location())) {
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
