package org.kilneda.formats.vpr;

import org.kilneda.core.collect.IntList;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.routing.RouteTree;

/** Turns the lines of one net after another, which list a tree branch by branch, into trees. */
final class RouteAssembler {
  private final IntList nodes = new IntList();
  private final IntList parents = new IntList();
  private final IntList switches = new IntList();
  private final IntList sinkIndices = new IntList();

  /** For each node of the graph, its step if the current tree has it; anything otherwise. */
  private final int[] steps;

  private int previousStep = -1;
  private int previousSwitch = -1;

  RouteAssembler(RoutingGraph graph) {
    steps = new int[graph.nodeCount()];
  }

  /** Adds a line, or returns false if it starts a branch from a node that is not in the tree. */
  boolean add(RouteLine line) {
    int node = line.node();
    if (previousSwitch < 0 && !nodes.isEmpty()) {
      if (steps[node] >= nodes.size() || nodes.get(steps[node]) != node) {
        return false;
      }
    } else {
      steps[node] = nodes.size();
      nodes.add(node);
      parents.add(previousStep);
      switches.add(previousSwitch);
      sinkIndices.add(line.sinkIndex());
    }
    previousStep = steps[node];
    previousSwitch = line.switchType();
    return true;
  }

  /** Returns the tree of the lines so far, and starts another. */
  RouteTree finish() {
    RouteTree tree =
        nodes.isEmpty()
            ? RouteTree.EMPTY
            : new RouteTree(
                nodes.toArray(), parents.toArray(), switches.toArray(), sinkIndices.toArray());
    nodes.clear();
    parents.clear();
    switches.clear();
    sinkIndices.clear();
    previousStep = -1;
    previousSwitch = -1;
    return tree;
  }
}
