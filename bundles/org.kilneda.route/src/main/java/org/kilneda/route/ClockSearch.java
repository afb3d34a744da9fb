package org.kilneda.route;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.MinHeap;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.ClockModel;
import org.kilneda.core.fabric.Clocking;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.packing.BlockNetlist;

/**
 * Joins a clock pin to a {@link GrowingTree} by way of a dedicated clock network. It is Dijkstra's
 * algorithm, because the way into the network has nothing to do with where the pin is.
 */
final class ClockSearch {
  private final BlockNetlist netlist;
  private final SearchSpace space;
  private final RoutingGraph graph;
  private final GrowingTree tree;
  private final Connections connections;
  private final Clocking clocking;
  private final MinHeap heap = new MinHeap();
  private final IntList touched = new IntList();

  ClockSearch(BlockNetlist netlist, SearchSpace space, GrowingTree tree, Connections connections) {
    this.netlist = netlist;
    this.space = space;
    this.tree = tree;
    this.connections = connections;
    graph = space.graph();
    clocking = netlist.packing().fabric().clocking();
  }

  /** Returns whether a sink is to be reached through a clock network. */
  static boolean serves(BlockNetlist netlist, int terminal) {
    Clocking clocking = netlist.packing().fabric().clocking();
    return clocking.uses(ClockModel.DEDICATED)
        && netlist
                .packing()
                .clockModelAt(netlist.circuitNet(netlist.netOf(terminal)), netlist.portOf(terminal))
            == ClockModel.DEDICATED;
  }

  /**
   * Throws an {@link InputException} if more nets are to take a graph's clock networks than these
   * have entries.
   */
  static void requireEntries(BlockNetlist netlist, RoutingGraph graph) {
    Set<Integer> roots = graph.metadata().clockRoots().keySet();
    if (roots.isEmpty()) {
      return;
    }
    long entries =
        IntStream.range(0, graph.edgeCount())
            .filter(
                edge ->
                    graph.kind(graph.target(edge)) == NodeKind.SINK
                        && roots.contains(graph.target(edge)))
            .count();
    long nets =
        IntStream.range(0, netlist.netCount())
            .filter(
                net ->
                    IntStream.range(netlist.driver(net) + 1, netlist.endTerminal(net))
                        .anyMatch(sink -> serves(netlist, sink)))
            .count();
    if (nets > entries) {
      throw new InputException(
          "route.no-clock-network",
          graph.device().fabric().source().at(0),
          "on this device the clock network can take "
              + entries
              + " of the "
              + nets
              + " nets that are to use it",
          "Raise its num_inst, see that its ROUTING tap meets a drive point, or route some clocks"
              + " otherwise with set_global_signal.");
    }
  }

  /**
   * Extends the tree to a sink, from the clock wires that it has if that is possible. Returns
   * whether it found a way.
   */
  boolean connect(int driver, int sinkIndex) {
    return search(driver, sinkIndex, true) || search(driver, sinkIndex, false);
  }

  private boolean search(int driver, int sinkIndex, boolean withinNetwork) {
    int sink = connections.node(driver + sinkIndex);
    Optional<String> network = withinNetwork ? Optional.empty() : networkOf(netlist.netOf(driver));
    // A net leaves its block by one pin, so the source is no start once that is chosen.
    for (int step = tree.size() == 1 ? 0 : 1; step < tree.size(); step++) {
      if (!withinNetwork || graph.isClockWire(tree.node(step))) {
        heap.push(0, tree.node(step));
      }
    }
    int found = -1;
    while (found < 0 && !heap.isEmpty()) {
      float cost = heap.minKey();
      int node = heap.pop();
      if (graph.kind(node) == NodeKind.IPIN) {
        found = space.best(node) == GrowingTree.ON_TREE ? -1 : node;
      } else if (cost <= Math.max(0, space.best(node))) {
        expand(node, cost, connections.pins(driver), sink, network);
      }
    }
    heap.clear();
    IntList path = new IntList();
    int node = found;
    for (; node >= 0 && space.best(node) != GrowingTree.ON_TREE; node = space.link(node)) {
      path.add(node);
    }
    while (!touched.isEmpty()) {
      space.setBest(touched.removeLast(), SearchSpace.UNREACHED);
    }
    if (found >= 0) {
      tree.extend(space.link(node), path, sink, sinkIndex);
    }
    return found >= 0;
  }

  private Optional<String> networkOf(int net) {
    Optional<String> network =
        clocking
            .ruleFor(netlist.packing().circuit(), netlist.circuitNet(net))
            .flatMap(Clocking.Rule::network);
    Map<Integer, String> roots = graph.metadata().clockRoots();
    if (network.isPresent() && !roots.containsValue(network.get())) {
      throw new InputException(
          "route.no-clock-network",
          Location.NONE,
          "net \""
              + netlist.netName(net)
              + "\" is to take the clock network \""
              + network.get()
              + "\", which the device lacks",
          "Give one of these as its network_name: " + String.join(", ", roots.values()) + ".");
    }
    return network;
  }

  private void expand(int node, float cost, BitSet sourcePins, int sink, Optional<String> network) {
    for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
      int next = graph.target(edge);
      boolean isOpen =
          switch (graph.kind(next)) {
            case OPIN -> sourcePins == null || sourcePins.get(graph.number(next));
            case IPIN -> space.key(next) == sink && graph.isClockWire(node);
            case CHANX, CHANY -> network.isEmpty() || !entersAnother(next, network.get());
            case SOURCE, SINK -> false;
          };
      float viaNode = cost + space.edgeNs(edge) + space.price(next);
      if (isOpen && viaNode < space.best(next)) {
        touched.add(next);
        space.setBest(next, viaNode);
        space.setLink(next, node);
        heap.push(viaNode, next);
      }
    }
  }

  /** Returns whether a wire is an entry of a network other than a named one. */
  private boolean entersAnother(int wire, String network) {
    for (int edge = space.firstPinEdge(wire);
        edge < graph.endEdge(wire) && graph.isClockWire(wire);
        edge++) {
      if (!graph
          .metadata()
          .clockRoots()
          .getOrDefault(graph.target(edge), network)
          .equals(network)) {
        return true;
      }
    }
    return false;
  }
}
