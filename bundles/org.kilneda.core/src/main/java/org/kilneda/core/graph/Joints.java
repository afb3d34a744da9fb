package org.kilneda.core.graph;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.kilneda.core.collect.DisjointSets;
import org.kilneda.core.fabric.SwitchType;

/**
 * The connections between the wires of a routing graph that cannot be turned off. The wires that
 * they join are the <em>legs</em> of a group, which carries one net at most.
 *
 * <p>A joint is an edge by a short or a fixed buffer, and a route lists all the legs behind it.
 *
 * <p>The joint of a hard-wired pattern is an edge each way by a second switch of no delay, which
 * has the name of the first because VPR accepts no new one. A route lists only the legs that it
 * needs, but every leg has the capacitance of its whole group. Through two or three equal legs,
 * that gives the Elmore delay of the unbroken metal, by the rules of any graph.
 */
public final class Joints {
  private final BitSet joining = new BitSet();
  private final int patternSwitch;

  /** The legs of a group form a ring. This is {@code null} if there are no joints. */
  private final int[] next;

  Joints(RoutingGraph graph) {
    List<String> names = graph.switches().stream().map(SwitchType::name).toList();
    int last = names.lastIndexOf(GraphGenerator.DELAYLESS.name());
    patternSwitch = last > names.indexOf(GraphGenerator.DELAYLESS.name()) ? last : -1;
    for (int type = 0; type < names.size(); type++) {
      joining.set(type, type == patternSwitch || !graph.switches().get(type).isConfigurable());
    }
    next = joining.isEmpty() ? null : IntStream.range(0, graph.nodeCount()).toArray();
    DisjointSets groups = new DisjointSets(next == null ? 0 : next.length);
    for (int node = 0; next != null && node < next.length; node++) {
      for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
        int other = graph.target(edge);
        if (isJoint(graph.switchOf(edge))
            && graph.isWire(node)
            && graph.isWire(other)
            && groups.find(node) != groups.find(other)) {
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
    return joining.get(graphSwitch);
  }

  /** Returns whether a route lists the leg behind a switch even if it leads to no sink. */
  public boolean listsLegBehind(int graphSwitch) {
    return isJoint(graphSwitch) && graphSwitch != patternSwitch;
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

  /** Returns whether a step of a route is a further leg of the group that its parent is in. */
  public boolean continues(int parent, int node, int graphSwitch) {
    return isJoint(graphSwitch) && nextLeg(node) != node && groupOf(parent) == groupOf(node);
  }
}
