package org.kilneda.formats.blif;

import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.core.routing.Routing;

/**
 * Finds, for each input terminal of a block, the output terminal that the wires join it to. Ends
 * are identified by the nodes of the routing graph, not by the net that a tree is filed under. That
 * net only decides among the interchangeable pins of one class, which share a node.
 */
final class ChannelTracer {
  static final int UNDRIVEN = -1;

  private final Routing routing;
  private final BlockNetlist netlist;
  private final int[] drivers;
  private final int[] terminalNodes;

  private ChannelTracer(Routing routing) {
    this.routing = routing;
    netlist = routing.placement().netlist();
    drivers = idealDrivers(netlist);
    terminalNodes = new int[netlist.terminalCount()];
    for (int terminal = 0; terminal < drivers.length; terminal++) {
      terminalNodes[terminal] = routing.graph().terminalNode(routing.placement(), terminal);
      if (!netlist.isIdeal(terminal)) {
        drivers[terminal] = UNDRIVEN;
      }
    }
  }

  /** Returns each terminal's driver where there are no wires yet. */
  static int[] idealDrivers(BlockNetlist netlist) {
    int[] drivers = new int[netlist.terminalCount()];
    for (int terminal = 0; terminal < drivers.length; terminal++) {
      drivers[terminal] = netlist.driver(netlist.netOf(terminal));
    }
    return drivers;
  }

  /** Returns each terminal's driver, or {@link #UNDRIVEN}. Ideal connections need no wires. */
  static int[] routedDrivers(Routing routing) {
    ChannelTracer tracer = new ChannelTracer(routing);
    for (int net = 0; net < routing.trees().size(); net++) {
      tracer.trace(net);
    }
    return tracer.drivers;
  }

  private void trace(int net) {
    RouteTree tree = routing.trees().get(net);
    int[] origins = new int[tree.size()];
    for (int step = 0; step < origins.length; step++) {
      int node = tree.nodes()[step];
      int parent = tree.parents()[step];
      origins[step] = parent < 0 ? terminalOn(node, netlist.driver(net)) : origins[parent];
      if (tree.sinkIndices()[step] > 0) {
        int sink = terminalOn(node, netlist.driver(net) + tree.sinkIndices()[step]);
        if (sink != UNDRIVEN) {
          drivers[sink] = origins[step];
        }
      }
    }
  }

  /** Returns a terminal on a source or sink node. Only a wrong route makes it search. */
  private int terminalOn(int node, int expected) {
    if (expected < terminalNodes.length && terminalNodes[expected] == node) {
      return expected;
    }
    for (int terminal = 0; terminal < terminalNodes.length; terminal++) {
      if (terminalNodes[terminal] == node) {
        return terminal;
      }
    }
    return UNDRIVEN;
  }
}
