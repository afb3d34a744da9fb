package org.kilneda.flow.internal.postroute;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.CaseAnalysis;
import org.kilneda.timing.TimingGraph;
import org.kilneda.timing.signoff.ConstrainedGraph;

/**
 * Spells what Kiln's timing graph lacks and a timer cannot find by itself: arcs that were disabled,
 * the cuts of loops, and constants that come from a register. What case analysis rules out is left
 * for the timer to find.
 */
final class UntimedArcs {
  private final CellNetlist netlist;
  private final SdcObjects objects;
  private final CaseAnalysis cases;
  private final Circuit circuit;

  /** The arcs of the timing graph, each as the {@link #key} of its pins. */
  private final Set<Long> timed = new HashSet<>();

  UntimedArcs(CellNetlist netlist, SdcObjects objects, ConstrainedGraph checks) {
    this.netlist = netlist;
    this.objects = objects;
    TimingGraph graph = checks.graph();
    circuit = graph.circuit();
    cases =
        new CaseAnalysis(circuit, CaseAnalysis.levelsUnder(checks.setup().constraints(), circuit));
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      timed.add(key(graph.pinOf(graph.from(arc)), graph.pinOf(graph.to(arc))));
    }
  }

  private long key(int fromPin, int toPin) {
    return (long) fromPin * circuit.pinCount() + toPin;
  }

  Stream<String> lines() {
    return Stream.of(
            netlist.cells().filter(this::isConstantRegister).mapToObj(this::levelOf),
            netlist
                .sinks()
                .filter(pin -> isDisabled(circuit.driver(circuit.netOf(pin)), pin))
                .mapToObj(this::wireCut),
            netlist.cells().boxed().flatMap(this::cutsIn))
        .flatMap(part -> part);
  }

  private boolean isConstantRegister(int atom) {
    return circuit.model(atom).kind() == CellModel.Kind.LATCH
        && circuit.details(atom).initialValue() <= 1
        && outputOf(atom) >= 0
        && circuit.isConstant(circuit.netOf(outputOf(atom)));
  }

  private int outputOf(int atom) {
    return circuit.findPin(atom, 1, 0);
  }

  private String levelOf(int register) {
    int level = circuit.details(register).initialValue();
    return "set_case_analysis " + level + " " + objects.pins(List.of(outputOf(register)));
  }

  /** Returns whether the graph lacks an arc for another reason than case analysis. */
  private boolean isDisabled(int fromPin, int toPin) {
    return !timed.contains(key(fromPin, toPin)) && !cases.blocks(fromPin, toPin);
  }

  /**
   * Returns whether an arc of a cell must be disabled by name. That includes one that case analysis
   * blocks in a way that OpenSTA cannot see: at an inner register, at an input that the function
   * ignores, or because two inputs are on one net.
   */
  private boolean isDisabled(int atom, CellType.Arc arc) {
    int from = netlist.pinOf(atom, arc.from());
    int to = netlist.pinOf(atom, arc.to());
    CellType type = netlist.typeOf(atom);
    boolean isHidden =
        type.ignores(arc.from().pin())
            || type.isInner(arc.from())
            || type.isInner(arc.to())
            || type.shape().function().isPresent() && repeatsNet(atom);
    return isHidden ? !timed.contains(key(from, to)) : isDisabled(from, to);
  }

  private boolean repeatsNet(int atom) {
    int first = circuit.firstPin(atom);
    int end = circuit.endPin(atom);
    return IntStream.range(first, end).map(circuit::netOf).distinct().count() < end - first;
  }

  private String wireCut(int sinkPin) {
    return cut(CellNetlist.WIRE_INPUT, CellNetlist.WIRE_OUTPUT, netlist.wireInto(sinkPin));
  }

  private Stream<String> cutsIn(int atom) {
    return netlist.typeOf(atom).arcs().stream()
        .filter(arc -> arc.role() == CellType.Role.LOGIC)
        .filter(arc -> isDisabled(atom, arc))
        .map(arc -> cut(arc.from().name(), arc.to().name(), netlist.instanceOf(atom)));
  }

  private static String cut(String from, String to, String instance) {
    String cell = SdcObjects.query("get_cells", Stream.of(instance));
    return "set_disable_timing -from " + from + " -to " + to + " " + cell;
  }
}
