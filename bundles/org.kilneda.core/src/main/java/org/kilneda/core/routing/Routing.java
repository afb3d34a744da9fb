package org.kilneda.core.routing;

import java.util.List;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.Placement;

/**
 * A route for each net of a placement. It need not be legal.
 *
 * @param trees by net of the {@link BlockNetlist}; empty for global nets, and without branches to
 *     ideal sinks
 */
public record Routing(Placement placement, RoutingGraph graph, List<RouteTree> trees) {

  public Routing {
    trees = List.copyOf(trees);
  }

  /** Returns the total length of the wires in use, in tiles. */
  public int wirelength() {
    int length = 0;
    for (RouteTree tree : trees) {
      for (int node : tree.nodes()) {
        length += graph.isWire(node) ? graph.length(node) : 0;
      }
    }
    return length;
  }
}
