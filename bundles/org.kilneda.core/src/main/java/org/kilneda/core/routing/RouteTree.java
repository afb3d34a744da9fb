package org.kilneda.core.routing;

import org.kilneda.core.graph.RoutingGraph;

/**
 * The route of one net. Its <em>steps</em> are numbered so that a parent precedes its children, and
 * step 0 is the source. A sink node appears once for each terminal that ends in it; any other node
 * appears once. The arrays are never written to.
 *
 * @param nodes the graph's node at each step
 * @param parents the step that drives each step; -1 for step 0
 * @param switches the graph's switch from the parent to each step; unused for step 0
 * @param sinkIndices on a sink, which terminal of the net it is (the driver being 0); otherwise -1
 */
public record RouteTree(int[] nodes, int[] parents, int[] switches, int[] sinkIndices) {
  /** The route of a net that is not routed. */
  public static final RouteTree EMPTY =
      new RouteTree(new int[0], new int[0], new int[0], new int[0]);

  /**
   * The route of a net that needs wires, but that a file lists as global. VPR does so with any net
   * that reaches a clock pin. It is as empty as {@link #EMPTY}, but equals only itself.
   */
  public static final RouteTree WAIVED =
      new RouteTree(new int[0], new int[0], new int[0], new int[0]);

  public int size() {
    return nodes.length;
  }

  /**
   * Returns whether a graph has this tree's nodes and switches. Another version of Kiln may have
   * built the graph with others.
   */
  public boolean isIn(RoutingGraph graph) {
    for (int step = 1; step < size(); step++) {
      int from = nodes[parents[step]];
      if (from >= graph.nodeCount()) {
        return false;
      }
      boolean found = false;
      for (int edge = graph.firstEdge(from); !found && edge < graph.endEdge(from); edge++) {
        found = graph.target(edge) == nodes[step] && graph.switchOf(edge) == switches[step];
      }
      if (!found) {
        return false;
      }
    }
    return true;
  }
}
