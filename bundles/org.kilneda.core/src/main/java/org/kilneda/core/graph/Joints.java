package org.kilneda.core.graph;

import java.util.List;
import java.util.stream.IntStream;
import org.kilneda.core.collect.DisjointSets;
import org.kilneda.core.fabric.SwitchType;

/**
 * The hard-wired connections between the wires of a routing graph. The wires that they join are the
 * <em>legs</em> of a group, which carries one net at most.
 *
 * <p>A joint is an edge each way by a second switch of no delay, which has the name of the first
 * because VPR accepts no new one. And every leg has the capacitance of its whole group. A net that
 * uses any leg is thus loaded with all. Through two or three equal legs, that gives the Elmore
 * delay of the unbroken metal, by the rules of any graph.
 */
public final class Joints {

  private final int switchType;

  /** The legs of a group form a ring. This is {@code null} if there are no joints. */
  private final int[] next;

  Joints(RoutingGraph graph) {
    List<String> names = graph.switches().stream().map(SwitchType::name).toList();
    int last = names.lastIndexOf(GraphGenerator.DELAYLESS.name());
    switchType = last > names.indexOf(GraphGenerator.DELAYLESS.name()) ? last : -1;
    next = switchType < 0 ? null : IntStream.range(0, graph.nodeCount()).toArray();
    DisjointSets groups = new DisjointSets(next == null ? 0 : next.length);
    for (int node = 0; next != null && node < next.length; node++) {
      for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
        int other = graph.target(edge);
        if (graph.switchOf(edge) == switchType && groups.find(node) != groups.find(other)) {
          groups.union(node, other);
          int after = next[node];
          next[node] = next[other];
          next[other] = after;
        }
      }
    }
  }

  public boolean isEmpty() {
    return next == null;
  }

  public boolean isJoint(int graphSwitch) {
    return graphSwitch == switchType;
  }

  /** Returns the next leg around a node's group: the node itself if it is in none. */
  public int nextLeg(int node) {
    return next == null ? node : next[node];
  }

  /** Returns the lowest leg of a node's group. */
  public int groupOf(int node) {
    int lowest = node;
    for (int leg = nextLeg(node); leg != node; leg = nextLeg(leg)) {
      lowest = Math.min(lowest, leg);
    }
    return lowest;
  }
}
