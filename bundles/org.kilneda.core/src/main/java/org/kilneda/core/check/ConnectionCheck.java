package org.kilneda.core.check;

import static org.kilneda.core.check.CheckErrors.quote;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.PbNode;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.core.routing.Routing;

/**
 * Checks that every connection of the circuit is physically implemented. Starting at each sink pin,
 * it follows the block's switches back, and expects the driver, a global pin, or a wire that ends
 * on a pin from which the sink can be reached. Only a net that it can prove constant may do
 * without.
 *
 * <p>It goes by the netlist and the architecture alone, and not by what the stages took to be
 * constant, ideal or equivalent.
 */
public final class ConnectionCheck {
  private static final int NO_WIRE = -1;

  /** An external pin of a block type. */
  private record Entrance(BlockType type, int pin) {}

  private final Placement placement;
  private final BlockNetlist netlist;
  private final Packing packing;
  private final Circuit circuit;
  private final ConstantProof constants;
  private final CheckErrors findings = new CheckErrors("routing");
  private final Map<Entrance, BitSet> reach = new HashMap<>();

  /** By terminal: the pin of its tile on which the wire arrives. */
  private final int[] arrivals;

  private ConnectionCheck(Routing routing) {
    placement = routing.placement();
    netlist = placement.netlist();
    packing = netlist.packing();
    circuit = packing.circuit();
    constants = new ConstantProof(circuit);
    arrivals = IntStream.range(0, netlist.terminalCount()).map(any -> NO_WIRE).toArray();
    for (int net = 0; net < netlist.netCount(); net++) {
      RouteTree tree = routing.trees().get(net);
      for (int step = 1; step < tree.size(); step++) {
        if (tree.sinkIndices()[step] > 0) {
          arrivals[netlist.driver(net) + tree.sinkIndices()[step]] =
              routing.graph().number(tree.nodes()[tree.parents()[step]]);
        }
      }
    }
  }

  /**
   * Returns an error for each net that has a connection without a way. The routing and its packing
   * must have passed {@link RoutingCheck} and {@link PackingCheck}.
   *
   * @param file the routing's, where the errors are reported
   */
  public static List<Diagnostic> check(Routing routing, Location file) {
    ConnectionCheck check = new ConnectionCheck(routing);
    for (int net = 0; net < check.circuit.netCount(); net++) {
      check.checkNet(net, file);
    }
    return check.findings.toList();
  }

  private void checkNet(int net, Location file) {
    for (int i = 0; i < circuit.sinkCount(net); i++) {
      int sink = circuit.sink(net, i);
      String obstacle = obstacleTo(sink);
      if (!obstacle.isEmpty()) {
        findings.add(
            "no-way",
            file,
            circuit.netName(net),
            "net %s has no way to %s: %s"
                .formatted(quote(circuit.netName(net)), circuit.pinName(sink), obstacle),
            "Route again, with \"kiln run\" and this packing and placement.");
        return;
      }
    }
  }

  /** Returns why a sink pin does not get its signal, or nothing if it does. */
  private String obstacleTo(int sink) {
    int block = packing.blockOf(circuit.atomOf(sink));
    Cluster cluster = packing.cluster(block);
    BlockType type = cluster.type();
    int origin = packing.primitivePin(sink);
    while (cluster.edgeInto(origin) >= 0) {
      origin = type.edge(cluster.edgeInto(origin)).from();
    }
    if (!type.isExternal(origin) || type.portOf(origin).global()) {
      return "";
    }
    int arrival = arrivals[netlist.terminalAt(block, origin)];
    if (arrival == NO_WIRE) {
      return constants.holdsFor(circuit.netOf(sink))
          ? ""
          : "it is not a constant, and no wire leads there";
    }
    TileType tile = placement.tileOf(block);
    for (int pin = 0; pin < type.externalPinCount(); pin++) {
      if (tile.pinOf(placement.slot(block), type, pin) == arrival
          && (pin == origin || leadsTo(new Entrance(type, pin), packing.primitivePin(sink)))) {
        return "";
      }
    }
    return "its wire ends on " + tile.pins().get(arrival).name() + ", which does not lead there";
  }

  /** Any input of a LUT will do, since its contents can be permuted. */
  private boolean leadsTo(Entrance entrance, int primitivePin) {
    BitSet reached = reach.computeIfAbsent(entrance, ConnectionCheck::flood);
    PbNode node = entrance.type().nodeOf(primitivePin);
    return node.type().model().kind() == CellModel.Kind.LUT
        ? !reached.get(node.firstPin(), node.endPin()).isEmpty()
        : reached.get(primitivePin);
  }

  /** Returns the pins that a block's wiring, in any of its modes, can join to an entrance. */
  private static BitSet flood(Entrance entrance) {
    BlockType type = entrance.type();
    BitSet reached = new BitSet();
    IntList pending = new IntList();
    pending.add(entrance.pin());
    while (!pending.isEmpty()) {
      for (int edge : type.edgesFrom().row(pending.removeLast())) {
        int next = type.edge(edge).to();
        if (!reached.get(next)) {
          reached.set(next);
          pending.add(next);
        }
      }
    }
    return reached;
  }
}
