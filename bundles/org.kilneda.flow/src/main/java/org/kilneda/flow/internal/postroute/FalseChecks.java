package org.kilneda.flow.internal.postroute;

import java.util.ArrayList;
import java.util.BitSet;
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
 * without a delay or a register without a clock to an output with a delay, and to any pin at which
 * a path runs out.
 */
final class FalseChecks {
  private final CellNetlist netlist;
  private final SdcObjects objects;
  private final TimingGraph graph;
  private final Circuit circuit;
  private final TimingConstraints constraints;
  private final ClockReach reach;

  FalseChecks(CellNetlist netlist, SdcObjects objects, ConstrainedGraph checks) {
    this.netlist = netlist;
    this.objects = objects;
    graph = checks.graph();
    circuit = graph.circuit();
    constraints = checks.setup().constraints();
    reach = netlist.clockReach();
  }

  Stream<String> lines() {
    return Stream.concat(
        Stream.of(Check.values()).flatMap(this::fromUnclockedStarts), toDeadEnds());
  }

  private Stream<PathException> pathDelays() {
    return constraints.exceptions().stream()
        .filter(exception -> exception.kind() == PathException.Kind.DELAY);
  }

  /**
   * Cuts the paths from starts without a clock to outputs with a delay. It spares an output if a
   * maximum or minimum delay may time such a path, since the false path would override that.
   */
  private Stream<String> fromUnclockedStarts(Check check) {
    List<PortDelay> delays =
        constraints.portDelays().stream().filter(delay -> delay.check() == check).toList();
    Map<List<PathEnd>, List<Integer>> startsByEnds =
        unclockedStarts(delays)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    pin -> endsOfDelaysFrom(circuit.atomOf(pin), check),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<String> lines = new ArrayList<>();
    startsByEnds.forEach(
        (ends, starts) -> {
          Set<Integer> outputs = outputsBesides(ends, delays);
          if (!outputs.isEmpty()) {
            lines.add(
                "set_false_path %s -from %s -to %s"
                    .formatted(
                        SdcWriter.flagOf(check), objects.pins(starts), objects.pins(outputs)));
          }
        });
    return lines.stream();
  }

  /** Returns the pads and the clock pins at which paths start that no clock launches. */
  private IntStream unclockedStarts(List<PortDelay> delays) {
    Set<Integer> delayed = delays.stream().map(PortDelay::pin).collect(Collectors.toSet());
    TimingGraph.Terminals starts = graph.startpoints();
    return IntStream.range(0, starts.size())
        .map(
            start -> (starts.clockNodes()[start] < 0 ? starts.nodes() : starts.clockNodes())[start])
        .map(graph::pinOf)
        .distinct()
        .filter(pin -> !delayed.contains(pin) && !reach.includes(pin));
  }

  /** Returns the ends of the maximum or minimum delays that may start at an atom. */
  private List<PathEnd> endsOfDelaysFrom(int atom, Check check) {
    return pathDelays()
        .filter(delay -> delay.check() == check)
        .filter(
            delay ->
                delay.from().isAnywhere()
                    || delay.from().pins().stream().anyMatch(pin -> circuit.atomOf(pin) == atom))
        .map(PathException::to)
        .toList();
  }

  /** Returns the outputs that have a port delay and are none of some ends. */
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

  /**
   * Cuts the paths to pins at which they run out. OpenSTA takes those for endpoints of a maximum or
   * minimum delay without {@code -to}, so no other constraints need this.
   */
  private Stream<String> toDeadEnds() {
    if (pathDelays().noneMatch(delay -> delay.to().isAnywhere())) {
      return Stream.empty();
    }
    BitSet sources = reach.sourceNodes();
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
    return ends.isEmpty()
        ? Stream.empty()
        : Stream.of("set_false_path -to " + SdcObjects.query("get_pins", ends.stream()));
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
