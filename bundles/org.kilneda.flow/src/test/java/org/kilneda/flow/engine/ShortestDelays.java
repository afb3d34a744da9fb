package org.kilneda.flow.engine;

import java.util.Arrays;
import org.kilneda.core.fabric.SwitchType;
import org.kilneda.core.graph.RoutingGraph;

/** Delays on an empty graph of buffered switches, by relaxing every edge until nothing changes. */
final class ShortestDelays {
  private ShortestDelays() {}

  /** Returns the least delay to each node in nanoseconds; infinity where there is no path. */
  static double[] from(RoutingGraph graph, int source) {
    double[] delayNs = new double[graph.nodeCount()];
    Arrays.fill(delayNs, Double.POSITIVE_INFINITY);
    delayNs[source] = 0;
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int node = 0; node < delayNs.length; node++) {
        for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
          int next = graph.target(edge);
          SwitchType via = graph.switches().get(graph.switchOf(edge));
          double ohms = via.resistance() + graph.resistance(next) / 2;
          double viaNode = delayNs[node] + via.delayNs() + 1e9 * ohms * graph.capacitance(next);
          if (viaNode < delayNs[next]) {
            delayNs[next] = viaNode;
            changed = true;
          }
        }
      }
    }
    return delayNs;
  }
}
