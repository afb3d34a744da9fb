package org.kilneda.route;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.routing.RouteTree;

/**
 * Finds the branches of a net's earlier route that still lead from its source to its sinks, for
 * incremental routing.
 */
final class RouteSalvager {

  private RouteSalvager() {}

  /**
   * Returns the branches of an old route that are still valid, with their sinks numbered as they
   * are now. The result may be empty, as it is for a net that now takes a clock network.
   */
  static RouteTree of(
      RouteTree old, BlockNetlist netlist, int net, Connections connections, RoutingGraph graph) {
    int driver = netlist.driver(net);
    if (old.size() == 0
        || old.nodes()[0] != connections.node(driver)
        || !old.isIn(graph)
        || IntStream.range(driver, netlist.endTerminal(net))
            .anyMatch(
                terminal ->
                    connections.pins(terminal) != null
                        || terminal > driver && ClockSearch.serves(netlist, terminal))) {
      return RouteTree.EMPTY;
    }
    int[] sinkIndices = match(old, netlist.sinkCount(net), sink -> connections.node(driver + sink));
    boolean[] needed = new boolean[old.size()];
    for (int step = old.size() - 1; step > 0; step--) {
      needed[step] |= sinkIndices[step] > 0;
      needed[old.parents()[step]] |= needed[step];
    }
    // A net holds every wire that fixed metal joins to one of its own.
    for (int step = 1; step < old.size(); step++) {
      int parent = old.parents()[step];
      needed[step] |=
          needed[parent]
              && graph
                  .joints()
                  .continues(old.nodes()[parent], old.nodes()[step], old.switches()[step]);
    }
    int[] steps = IntStream.range(0, old.size()).filter(step -> needed[step]).toArray();
    int[] renumbered = new int[old.size()];
    RouteTree kept =
        new RouteTree(
            new int[steps.length],
            new int[steps.length],
            new int[steps.length],
            new int[steps.length]);
    for (int i = 0; i < steps.length; i++) {
      renumbered[steps[i]] = i;
      kept.nodes()[i] = old.nodes()[steps[i]];
      kept.parents()[i] = i == 0 ? -1 : renumbered[old.parents()[steps[i]]];
      kept.switches()[i] = old.switches()[steps[i]];
      kept.sinkIndices()[i] = sinkIndices[steps[i]];
    }
    return kept;
  }

  /** Several sinks may end in one node, so a step keeps its own number where that still suits. */
  private static int[] match(RouteTree old, int sinks, IntUnaryOperator nodeOf) {
    int[] sinkIndices = new int[old.size()];
    BitSet served = new BitSet();
    for (int step = 0; step < old.size(); step++) {
      int sink = old.sinkIndices()[step];
      sinkIndices[step] =
          sink > 0 && sink <= sinks && nodeOf.applyAsInt(sink) == old.nodes()[step] ? sink : -1;
      served.set(Math.max(0, sinkIndices[step]));
    }
    Map<Integer, IntList> waiting = new HashMap<>();
    for (int sink = served.nextClearBit(1); sink <= sinks; sink = served.nextClearBit(sink + 1)) {
      waiting.computeIfAbsent(nodeOf.applyAsInt(sink), node -> new IntList(1)).add(sink);
    }
    for (int step = 0; step < old.size() && !waiting.isEmpty(); step++) {
      IntList there =
          old.sinkIndices()[step] > 0 && sinkIndices[step] < 0
              ? waiting.get(old.nodes()[step])
              : null;
      if (there != null && !there.isEmpty()) {
        sinkIndices[step] = there.removeLast();
      }
    }
    return sinkIndices;
  }
}
