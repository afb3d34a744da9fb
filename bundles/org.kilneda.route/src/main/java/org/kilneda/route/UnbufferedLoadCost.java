package org.kilneda.route;

import java.util.Arrays;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.timing.WireDelays;

/**
 * The part of a path's cost that comes from unbuffered switches.
 *
 * <p>Behind a pass gate, a wire's capacitance is charged through all resistance back to the last
 * buffer (Betz, Rose and Marquardt, "Architecture and CAD for Deep-Submicron FPGAs", 1999). That
 * slows the sink in hand, and just as much every sink that is already behind the same resistance.
 * So each node has a <em>drag</em>: its upstream resistance, each part weighted by the criticality
 * of all sinks behind it. Drag times added capacitance is exactly the rise in the net's weighted
 * Elmore delay. It sends a lax sink to a buffer of its own rather than onto a critical branch.
 */
final class UnbufferedLoadCost {
  private final RoutingGraph graph;
  private final GrowingTree tree;
  private final Connections connections;
  private final WireDelays wires;

  /** By node, in ohms. It is valid on the tree and where the search has been. */
  private final float[] drag;

  // By step: the capacitance that hangs on it, and the criticality of the sinks behind it.
  private float[] loadNanofarads = new float[0];
  private float[] weightBehind = new float[0];

  private float criticality;

  UnbufferedLoadCost(RoutingGraph graph, GrowingTree tree, Connections connections) {
    this.graph = graph;
    this.tree = tree;
    this.connections = connections;
    wires = new WireDelays(graph);
    drag = new float[graph.nodeCount()];
  }

  /** Brings the tree's delays and drags up to date, for the search for one more of its sinks. */
  void prepare(int driver, int sinkIndex) {
    criticality = connections.criticality(driver + sinkIndex);
    sumDownstream(driver);
    drag[tree.node(0)] = 0;
    for (int step = 1; step < tree.size(); step++) {
      int node = tree.node(step);
      int via = tree.switchInto(step);
      int parent = tree.parent(step);
      float ohms = wires.hopOhms(via, node);
      tree.setDelayNs(
          step, tree.delayNs(parent) + wires.hopNs(via, node) + ohms * loadNanofarads[step]);
      drag[node] = dragThrough(tree.node(parent), via, node) + weightBehind[step] * ohms;
    }
  }

  private void sumDownstream(int driver) {
    if (tree.size() > weightBehind.length) {
      weightBehind = new float[2 * tree.size()];
      loadNanofarads = new float[2 * tree.size()];
    }
    Arrays.fill(weightBehind, 0, tree.size(), 0);
    Arrays.fill(loadNanofarads, 0, tree.size(), 0);
    for (int step = tree.size() - 1; step > 0; step--) {
      int via = tree.switchInto(step);
      if (tree.sinkIndex(step) > 0) {
        weightBehind[step] = connections.criticality(driver + tree.sinkIndex(step));
      }
      weightBehind[tree.parent(step)] += weightBehind[step];
      loadNanofarads[tree.parent(step)] +=
          wires.hopNanofarads(via, tree.node(step))
              + (wires.isBuffered(via) ? 0 : loadNanofarads[step]);
    }
  }

  float drag(int node) {
    return drag[node];
  }

  /** Returns what the load of an edge's target costs upstream of the edge. */
  float cost(int from, int edge) {
    return drag[from] * wires.hopNanofarads(graph.switchOf(edge), graph.target(edge));
  }

  /** Returns the drag that the target of an edge has when it is reached by that edge. */
  float dragBehind(int from, int edge) {
    return dragThrough(from, graph.switchOf(edge), graph.target(edge));
  }

  /** Notes that the search has taken an edge. */
  void follow(int from, int edge) {
    drag[graph.target(edge)] = dragBehind(from, edge);
  }

  private float dragThrough(int from, int via, int to) {
    return (wires.isBuffered(via) ? 0 : drag[from]) + criticality * wires.hopOhms(via, to);
  }
}
