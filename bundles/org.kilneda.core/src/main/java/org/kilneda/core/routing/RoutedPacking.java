package org.kilneda.core.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.PbEdge;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.placement.Placement;

/**
 * Carries the router's {@link PinSwaps} into the blocks. Each swap is a symmetry of a block's
 * wiring, so the rewired cluster has the same function and the same delays.
 */
public final class RoutedPacking {
  private final Placement placement;
  private final BlockNetlist netlist;
  private final Packing packing;

  /** By terminal: the external pin that its route really uses. */
  private final int[] routedPin;

  private final Map<BlockType, Symmetries> symmetries = new HashMap<>();

  /** The exchanges of a block type's pins with their leaders, as far as they have been needed. */
  private record Symmetries(PinSymmetry finder, int[] leaders, Map<Integer, int[]> exchanges) {
    int[] withLeader(int pin) {
      return exchanges.computeIfAbsent(pin, any -> finder.exchange(pin, leaders[pin]));
    }
  }

  private RoutedPacking(Routing routing) {
    placement = routing.placement();
    netlist = placement.netlist();
    packing = netlist.packing();
    routedPin = IntStream.range(0, netlist.terminalCount()).map(netlist::pinOf).toArray();
    for (int net = 0; net < netlist.netCount(); net++) {
      notePins(net, routing.trees().get(net), routing.graph());
    }
  }

  /**
   * Returns the packing in which every net is on the block pins that a legal routing reaches.
   *
   * @throws InputException if the routing swaps pins that are only declared to be equivalent
   */
  public static Packing of(Routing routing) {
    return new RoutedPacking(routing).rewired();
  }

  private void notePins(int net, RouteTree tree, RoutingGraph graph) {
    int driver = netlist.driver(net);
    for (int step = 1; step < tree.size(); step++) {
      int node = tree.nodes()[step];
      if (tree.sinkIndices()[step] > 0) {
        note(driver + tree.sinkIndices()[step], graph.number(tree.nodes()[tree.parents()[step]]));
      } else if (graph.kind(node) == NodeKind.OPIN) {
        if (graph.number(node) != graph.number(tree.nodes()[1])) {
          throw unrealisable(driver);
        }
        note(driver, graph.number(node));
      }
    }
  }

  private void note(int terminal, int tilePin) {
    int block = netlist.blockOf(terminal);
    BlockType type = netlist.typeOf(block);
    routedPin[terminal] =
        IntStream.range(netlist.portOf(terminal).offset(), type.externalPinCount())
            .filter(
                pin -> placement.tileOf(block).pinOf(placement.slot(block), type, pin) == tilePin)
            .findFirst()
            .orElseThrow();
  }

  private Packing rewired() {
    Circuit circuit = packing.circuit();
    int[] primitivePins = new int[circuit.pinCount()];
    List<Cluster> clusters = new ArrayList<>();
    for (Cluster cluster : packing.clusters()) {
      int[] image = imageOf(clusters.size());
      clusters.add(moved(cluster, image));
      for (int atom : cluster.atoms()) {
        for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
          primitivePins[pin] = image[packing.primitivePin(pin)];
        }
      }
    }
    return new Packing(circuit, packing.fabric(), clusters, primitivePins);
  }

  /** Returns what each pin of a block becomes, and then each node. */
  private int[] imageOf(int block) {
    BlockType type = netlist.typeOf(block);
    int[] image = IntStream.range(0, type.pinCount() + type.nodeCount()).toArray();
    for (int terminal : netlist.blockTerminals().row(block)) {
      int at = image[netlist.pinOf(terminal)];
      int wanted = routedPin[terminal];
      if (at != wanted) {
        Symmetries known = symmetries.computeIfAbsent(type, RoutedPacking::symmetriesOf);
        int leader = known.leaders()[at];
        if (leader != known.leaders()[wanted]) {
          throw unrealisable(terminal);
        }
        // Two pins trade places by way of their leader, which ends where it was.
        for (int pin :
            at == leader || wanted == leader
                ? new int[] {at + wanted - leader}
                : new int[] {at, wanted, at}) {
          int[] exchange = known.withLeader(pin);
          Arrays.setAll(image, vertex -> exchange[image[vertex]]);
        }
      }
    }
    return image;
  }

  private static Symmetries symmetriesOf(BlockType type) {
    PinSymmetry finder = new PinSymmetry(type);
    return new Symmetries(finder, finder.leaders(), new HashMap<>());
  }

  private static Cluster moved(Cluster cluster, int[] image) {
    BlockType type = cluster.type();
    int[] order =
        IntStream.range(0, cluster.pins().length)
            .boxed()
            .sorted(Comparator.comparingInt(i -> image[cluster.pins()[i]]))
            .mapToInt(i -> i)
            .toArray();
    return new Cluster(
        cluster.name(),
        type,
        cluster.atoms(),
        Arrays.stream(cluster.atomNodes())
            .map(node -> image[type.pinCount() + node] - type.pinCount())
            .toArray(),
        Arrays.stream(order).map(i -> image[cluster.pins()[i]]).toArray(),
        Arrays.stream(order).map(i -> cluster.pinNets()[i]).toArray(),
        Arrays.stream(order).map(i -> moved(type, cluster.pinEdges()[i], image)).toArray());
  }

  private static int moved(BlockType type, int edge, int[] image) {
    if (edge < 0) {
      return edge;
    }
    PbEdge old = type.edge(edge);
    return image[old.from()] == old.from() && image[old.to()] == old.to()
        ? edge
        : Arrays.stream(type.edgesInto().row(image[old.to()]))
            .filter(
                other ->
                    type.edge(other).from() == image[old.from()]
                        && type.edge(other).mode() == old.mode())
            .findFirst()
            .orElseThrow();
  }

  private InputException unrealisable(int terminal) {
    return new InputException(
        "route.false-swap",
        Location.NONE,
        "net \""
            + netlist.netName(netlist.netOf(terminal))
            + "\" meets block \""
            + netlist.blockName(netlist.blockOf(terminal))
            + "\" at pins that cannot take the place of the one that it was packed on",
        "Route again with Kiln.");
  }
}
