package org.kilneda.flow.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.AtomDetails;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.PbNode;
import org.kilneda.core.fabric.PbPort;
import org.kilneda.core.fabric.PbType;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.core.routing.Routing;

/**
 * Rebuilds the netlist that a device would hold, from the wires of a routing and the very pins that
 * they end on. It asks nobody what is constant, ideal or equivalent. A pin without a wire follows
 * its net if it is a clock or global pin, and is otherwise tied to a fixed level.
 */
final class Rebuild {
  /** An external pin of a block. */
  private record Pin(int block, int pin) {}

  private final Placement placement;
  private final RoutingGraph graph;
  private final Packing packing;
  private final Circuit circuit;
  private final Map<Pin, Pin> wires = new HashMap<>();
  private final Map<Pin, Integer> intendedNets = new HashMap<>();
  private final Map<Pin, String> primitiveOutputs = new HashMap<>();
  private final Map<String, Cell> cells = new TreeMap<>();

  private Rebuild(Routing routing) {
    placement = routing.placement();
    graph = routing.graph();
    packing = placement.netlist().packing();
    circuit = packing.circuit();
    for (int net = 0; net < routing.trees().size(); net++) {
      lay(routing.trees().get(net), placement.netlist().circuitNet(net));
    }
    for (int net = 0; net < circuit.netCount(); net++) {
      primitiveOutputs.put(primitivePin(circuit.driver(net)), circuit.netName(net));
    }
  }

  static List<Cell> of(Routing routing) {
    Rebuild rebuild = new Rebuild(routing);
    IntStream.range(0, rebuild.circuit.atomCount()).forEach(rebuild::addCell);
    return new ArrayList<>(rebuild.cells.values());
  }

  private void lay(RouteTree tree, int net) {
    Pin[] origins = new Pin[tree.size()];
    for (int step = 1; step < tree.size(); step++) {
      int node = tree.nodes()[step];
      origins[step] =
          graph.kind(node) == NodeKind.OPIN ? pinAt(node) : origins[tree.parents()[step]];
      if (graph.kind(node) == NodeKind.IPIN) {
        wires.put(pinAt(node), origins[step]);
        intendedNets.put(origins[step], net);
      }
    }
  }

  private Pin pinAt(int node) {
    for (int block = 0; block < packing.blockCount(); block++) {
      TileType tile = placement.tileOf(block);
      int dx = graph.lowX(node) - placement.x(block);
      int dy = graph.lowY(node) - placement.y(block);
      if (dx >= 0 && dx < tile.width() && dy >= 0 && dy < tile.height()) {
        for (int pin = 0; pin < typeOf(block).externalPinCount(); pin++) {
          if (tile.pinOf(placement.slot(block), typeOf(block), pin) == graph.number(node)) {
            return new Pin(block, pin);
          }
        }
      }
    }
    throw new AssertionError("a wire ends on " + graph.describe(node) + ", where no block is");
  }

  private void addCell(int atom) {
    Map<String, String> inputs = new TreeMap<>();
    Map<String, String> outputs = new TreeMap<>();
    for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
      String name = circuit.modelPort(pin).name() + "[" + circuit.bitOf(pin) + "]";
      if (circuit.isDriver(pin)) {
        outputs.put(name, circuit.netName(circuit.netOf(pin)));
      } else {
        inputs.put(name, signalOn(primitivePin(pin), mayBeIdeal(pin)));
      }
    }
    AtomDetails details = circuit.details(atom);
    cells.put(
        circuit.atomName(atom),
        new Cell(
            circuit.atomName(atom),
            circuit.model(atom).name(),
            inputs,
            outputs,
            details.cover(),
            details.initialValue(),
            details.fallingEdge()));
  }

  /** Only clocks and the control pins of hard blocks have a claim to a global network. */
  private boolean mayBeIdeal(int sink) {
    return circuit.kindOf(sink) == PortKind.CLOCK
        || !circuit.model(circuit.atomOf(sink)).name().startsWith(".");
  }

  /** Follows the switches that are on, from a pin inside a block back to a primitive's output. */
  private String signalOn(Pin start, boolean mayBeIdeal) {
    Cluster cluster = packing.cluster(start.block());
    int pin = start.pin();
    Set<Integer> entrances = new HashSet<>();
    while (cluster.edgeInto(pin) >= 0) {
      entrances.addAll(alternativesFor(cluster, pin));
      pin = cluster.type().edge(cluster.edgeInto(pin)).from();
    }
    Pin origin = new Pin(start.block(), pin);
    if (primitiveOutputs.containsKey(origin)) {
      return primitiveOutputs.get(origin);
    }
    if (cluster.netAt(pin) < 0) {
      throw new AssertionError("a wire leaves from " + cluster.type().pinName(pin) + ", unused");
    }
    String wanted = circuit.netName(cluster.netAt(pin));
    PbPort port = cluster.type().portOf(pin);
    if (port.global()) {
      return mayBeIdeal ? wanted : tie(wanted);
    }
    List<Pin> choices =
        entrances.stream()
            .filter(choice -> cluster.type().portOf(choice) == port)
            .map(choice -> new Pin(start.block(), choice))
            .toList();
    if (choices.stream()
        .filter(wires::containsKey)
        .map(wires::get)
        .map(this::signalFrom)
        .anyMatch(wanted::equals)) {
      return wanted;
    }
    return wires.keySet().containsAll(choices) ? signalFrom(wires.get(origin)) : tie(wanted);
  }

  /**
   * Returns the pins that could feed a pin in place of its own source: the other inputs of its
   * multiplexer and, at a LUT, whatever reaches an input that is as fast, straight or through an
   * idle multiplexer.
   */
  private static Set<Integer> alternativesFor(Cluster cluster, int pin) {
    BlockType type = cluster.type();
    Set<Integer> alternatives = new HashSet<>(sourcesOf(type, pin));
    PbNode node = type.nodeOf(pin);
    if (node.type().role() == PbType.Role.LUT && !type.isOutput(pin)) {
      for (int bit = 0; bit < type.portOf(pin).width(); bit++) {
        int other = node.pin(type.portOf(pin), bit);
        if (delayFrom(type, other) == delayFrom(type, pin)) {
          while (sourcesOf(type, other).size() == 1) {
            other = sourcesOf(type, other).iterator().next();
          }
          alternatives.add(other);
          if (cluster.netAt(other) < 0) {
            alternatives.addAll(sourcesOf(type, other));
          }
        }
      }
    }
    return alternatives;
  }

  private static double delayFrom(BlockType type, int pin) {
    return Arrays.stream(type.edgesFrom().row(pin))
        .mapToDouble(edge -> type.edge(edge).maxDelayNs())
        .sum();
  }

  /**
   * Returns what drives an output pin that a wire leaves from. The router may have taken it in
   * place of another of its port, which works if the block can be set up to bring the signal there.
   */
  private String signalFrom(Pin output) {
    Cluster cluster = packing.cluster(output.block());
    BlockType type = cluster.type();
    PbPort port = type.portOf(output.pin());
    for (int bit = 0; bit < port.width(); bit++) {
      Pin packed = new Pin(output.block(), type.root().pin(port, bit));
      if (cluster.edgeInto(packed.pin()) >= 0
          && cluster.netAt(packed.pin()) == intendedNets.get(output)
          && canMove(cluster, packed.pin(), output.pin())) {
        return signalOn(packed, false);
      }
    }
    return signalOn(output, false);
  }

  private boolean canMove(Cluster cluster, int packed, int taken) {
    BlockType type = cluster.type();
    int source = type.edge(cluster.edgeInto(packed)).from();
    return sourcesOf(type, taken).stream()
        .anyMatch(
            other ->
                other == source || areWiredAlike(cluster, type.nodeOf(source), type.nodeOf(other)));
  }

  /** Returns whether an element could take the place of another, as far as it is used. */
  private static boolean areWiredAlike(Cluster cluster, PbNode used, PbNode other) {
    BlockType type = cluster.type();
    return used.type() == other.type()
        && IntStream.range(used.firstPin(), used.endPin())
            .filter(pin -> !type.isOutput(pin) && cluster.edgeInto(pin) >= 0)
            .allMatch(
                pin ->
                    sourcesOf(type, pin - used.firstPin() + other.firstPin())
                        .contains(type.edge(cluster.edgeInto(pin)).from()));
  }

  private static Set<Integer> sourcesOf(BlockType type, int pin) {
    return Arrays.stream(type.edgesInto().row(pin))
        .mapToObj(edge -> type.edge(edge).from())
        .collect(Collectors.toSet());
  }

  private String tie(String net) {
    String tied = net + "$tied";
    cells.put(tied, Cell.of(tied, Simulation.TIE, Map.of("in[0]", net), Map.of("out[0]", tied)));
    return tied;
  }

  private Pin primitivePin(int circuitPin) {
    return new Pin(packing.blockOf(circuit.atomOf(circuitPin)), packing.primitivePin(circuitPin));
  }

  private BlockType typeOf(int block) {
    return packing.cluster(block).type();
  }
}
