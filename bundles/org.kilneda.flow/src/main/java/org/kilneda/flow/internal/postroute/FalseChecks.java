package org.kilneda.flow.internal.postroute;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.PathEnd;
import org.kilneda.core.constraint.PathException;
import org.kilneda.core.constraint.PortDelay;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.timing.TimingGraph;
import org.kilneda.timing.signoff.ConstrainedGraph;

/**
 * Spells false paths for the checks that OpenSTA makes up and Kiln does not have: from an input
 * without a delay to an output with one, and to any pin at which a path runs out.
 */
final class FalseChecks {
  private final CellNetlist netlist;
  private final SdcObjects objects;
  private final TimingGraph graph;
  private final Circuit circuit;
  private final TimingConstraints constraints;

  FalseChecks(CellNetlist netlist, SdcObjects objects, ConstrainedGraph checks) {
    this.netlist = netlist;
    this.objects = objects;
    graph = checks.graph();
    circuit = graph.circuit();
    constraints = checks.setup().constraints();
  }

  Stream<String> lines() {
    return Stream.concat(Stream.of(Check.values()).flatMap(this::fromBareInputs), toDeadEnds());
  }

  private Stream<PathException> pathDelays() {
    return constraints.exceptions().stream()
        .filter(exception -> exception.kind() == PathException.Kind.DELAY);
  }

  /** An output stays out if a maximum or minimum delay may time an input's paths to it. */
  private Stream<String> fromBareInputs(Check check) {
    List<PortDelay> delays =
        constraints.portDelays().stream().filter(delay -> delay.check() == check).toList();
    Set<Integer> timed =
        delays.stream().map(PortDelay::pin).collect(Collectors.toCollection(HashSet::new));
    constraints.clocks().forEach(clock -> timed.addAll(clock.sourcePins()));
    Map<List<PathEnd>, List<Integer>> inputsByEnds = new LinkedHashMap<>();
    IntStream.range(0, circuit.pinCount())
        .filter(pin -> netlist.isPad(circuit.atomOf(pin)) && circuit.isDriver(pin))
        .filter(pin -> !timed.contains(pin))
        .forEach(
            pin ->
                inputsByEnds
                    .computeIfAbsent(endsOfDelaysFrom(pin, check), any -> new ArrayList<>())
                    .add(pin));
    List<String> lines = new ArrayList<>();
    inputsByEnds.forEach(
        (ends, inputs) -> {
          Set<Integer> outputs = outputsBesides(ends, delays);
          if (!outputs.isEmpty()) {
            lines.add(
                "set_false_path %s -from %s -to %s"
                    .formatted(
                        SdcWriter.flagOf(check), objects.pins(inputs), objects.pins(outputs)));
          }
        });
    return lines.stream();
  }

  private List<PathEnd> endsOfDelaysFrom(int input, Check check) {
    return pathDelays()
        .filter(delay -> delay.check() == check)
        .filter(delay -> delay.from().isAnywhere() || delay.from().pins().contains(input))
        .map(PathException::to)
        .toList();
  }

  private Set<Integer> outputsBesides(List<PathEnd> ends, List<PortDelay> delays) {
    Set<Integer> outputs = new TreeSet<>();
    delays.stream().map(PortDelay::pin).filter(pin -> !circuit.isDriver(pin)).forEach(outputs::add);
    for (PathEnd end : ends) {
      end.pins().forEach(outputs::remove);
      delays.stream()
          .filter(delay -> end.covers(delay.clock()))
          .forEach(delay -> outputs.remove(delay.pin()));
    }
    return outputs;
  }

  /** Only a delay that names no end reaches these. */
  private Stream<String> toDeadEnds() {
    if (pathDelays().noneMatch(delay -> delay.to().isAnywhere())) {
      return Stream.empty();
    }
    BitSet sources = new BitSet();
    constraints
        .clocks()
        .forEach(clock -> clock.sourcePins().forEach(pin -> sources.set(graph.nodeOf(pin))));
    BitSet dead = deadEnds(sources);
    List<String> ends = new ArrayList<>();
    for (int pin : netlist.sinks().toArray()) {
      int node = graph.nodeOf(pin);
      if (graph.firstArcInto(node) == graph.endArcInto(node) || sources.get(node)) {
        ends.add(netlist.wireInto(pin) + "/" + CellNetlist.WIRE_INPUT);
        ends.add(netlist.wireInto(pin) + "/" + CellNetlist.WIRE_OUTPUT);
      } else if (dead.get(node)) {
        ends.add(objects.outer(pin).name());
      }
    }
    netlist
        .sources()
        .values()
        .forEach(source -> ends.add(source.wire() + "/" + CellNetlist.WIRE_INPUT));
    return Stream.of("set_false_path -to " + SdcObjects.query("get_pins", ends.stream()))
        .filter(any -> !ends.isEmpty());
  }

  /**
   * Returns the nodes that are no endpoints, and either lead nowhere or enter logic that a clock
   * passes, which OpenSTA may take for a clock gate.
   */
  private BitSet deadEnds(BitSet sources) {
    BitSet clocked = (BitSet) sources.clone();
    BitSet dead = new BitSet();
    dead.set(0, graph.nodeCount());
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      dead.clear(graph.from(arc));
      if (clocked.get(graph.from(arc))) {
        clocked.set(graph.to(arc));
      }
    }
    IntStream.range(0, graph.arcCount())
        .filter(arc -> !graph.isConnection(arc) && clocked.get(graph.to(arc)))
        .forEach(arc -> dead.set(graph.from(arc)));
    IntStream.concat(
            IntStream.of(graph.endpoints().nodes()), IntStream.of(graph.startpoints().clockNodes()))
        .filter(node -> node >= 0)
        .forEach(dead::clear);
    return dead;
  }
}
