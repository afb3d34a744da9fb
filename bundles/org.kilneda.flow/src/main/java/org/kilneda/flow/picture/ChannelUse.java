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

  /** Likewise, all the wires there: channels may differ in width. */
  private final int[] tracksAbove;

  private final int[] tracksBeside;

  public ChannelUse(Routing routing) {
    graph = routing.graph();
    above = new int[graph.device().width() * graph.device().height()];
    beside = new int[above.length];
    tracksAbove = new int[above.length];
    tracksBeside = new int[above.length];
    for (int node = 0; node < graph.nodeCount(); node++) {
      if (graph.isWire(node)) {
        count(node, graph.kind(node) == NodeKind.CHANX ? tracksAbove : tracksBeside);
      }
    }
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
    int cell = graph.device().index(x, y);
    return Math.max(
        (double) above[cell] / Math.max(1, tracksAbove[cell]),
        (double) beside[cell] / Math.max(1, tracksBeside[cell]));
  }
}
