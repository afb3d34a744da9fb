package org.kilneda.flow.picture;

import org.kilneda.core.device.Device;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.core.routing.Routing;

/** How many wires a routing uses beside each tile. */
public final class ChannelUse {
  private final RoutingGraph graph;

  /** By {@link Device#index}: the wires in use above a tile, and to its right. */
  private final int[] above;

  private final int[] beside;

  public ChannelUse(Routing routing) {
    graph = routing.graph();
    above = new int[graph.device().width() * graph.device().height()];
    beside = new int[above.length];
    for (RouteTree tree : routing.trees()) {
      for (int node : tree.nodes()) {
        if (graph.isWire(node)) {
          count(node, graph.kind(node) == NodeKind.CHANX ? above : beside);
        }
      }
    }
  }

  private void count(int wire, int[] use) {
    for (int x = graph.lowX(wire); x <= graph.highX(wire); x++) {
      for (int y = graph.lowY(wire); y <= graph.highY(wire); y++) {
        use[graph.device().index(x, y)]++;
      }
    }
  }

  /** Returns the number of wires in use in the channel above a tile, or to its right. */
  public int at(int x, int y, boolean horizontal) {
    return (horizontal ? above : beside)[graph.device().index(x, y)];
  }

  /** Returns the share of the tracks that the fuller of those two channels has in use. */
  public double shareAt(int x, int y) {
    return (double) Math.max(at(x, y, true), at(x, y, false)) / graph.channelWidth();
  }
}
