package org.kilneda.route;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.routing.RouteTree;

/**
 * The route tree of the net that is being routed. While it is open, its nodes are marked in the
 * {@link SearchSpace} so that no search enters them a second time.
 */
final class GrowingTree {
  /** The best cost of a node on the tree: no search can improve on it. */
  static final float ON_TREE = -1;

  private final SearchSpace space;
  private final RoutingGraph graph;
  private final IntList nodes = new IntList();
  private final IntList parents = new IntList();
  private final IntList switches = new IntList();
  private final IntList sinkIndices = new IntList();
  private float[] delayNs = new float[64];

  // The wires again, compactly, because every search looks through all of them for a start.
  private final IntList wireSteps = new IntList();
  private final IntList wireKeys = new IntList();

  GrowingTree(SearchSpace space) {
    this.space = space;
    graph = space.graph();
  }

  void open(int source) {
    nodes.clear();
    parents.clear();
    switches.clear();
    sinkIndices.clear();
    wireSteps.clear();
    wireKeys.clear();
    append(source, -1, 0, -1);
  }

  /**
   * Adds a node below a step, by the fastest edge between the two, and returns its step. The wires
   * that are hard-wired to it come along, since they carry the net whether it needs them or not.
   */
  int add(int parent, int node, int sinkIndex) {
    if (graph.joints().nextLeg(node) == node) {
      return addOne(parent, node, sinkIndex);
    }
    if (space.best(node) == ON_TREE) {
      return space.link(node);
    }
    int first = addOne(parent, node, sinkIndex);
    for (int step = first; step < size(); step++) {
      for (int edge = graph.firstEdge(node(step)); edge < graph.endEdge(node(step)); edge++) {
        if (graph.joints().isJoint(graph.switchOf(edge))
            && graph.isWire(graph.target(edge))
            && space.best(graph.target(edge)) != ON_TREE) {
          addOne(step, graph.target(edge), -1);
        }
      }
    }
    return first;
  }

  /**
   * Adds a path below a step, and a sink at its end. The path is listed backwards, and is used up.
   */
  void extend(int start, IntList path, int sink, int sinkIndex) {
    int step = start;
    while (!path.isEmpty()) {
      step = add(step, path.removeLast(), -1);
    }
    add(step, sink, sinkIndex);
  }

  private int addOne(int parent, int node, int sinkIndex) {
    int from = nodes.get(parent);
    boolean isWire = graph.isWire(node);
    int end = isWire ? space.firstPinEdge(from) : graph.endEdge(from);
    int fastest = -1;
    for (int edge = isWire ? graph.firstEdge(from) : space.firstPinEdge(from); edge < end; edge++) {
      if (graph.target(edge) == node
          && (fastest < 0 || space.edgeNs(edge) < space.edgeNs(fastest))) {
        fastest = edge;
      }
    }
    int step = append(node, parent, graph.switchOf(fastest), sinkIndex);
    delayNs[step] = delayNs[parent] + space.edgeNs(fastest);
    if (isWire) {
      wireSteps.add(step);
      wireKeys.add(space.key(node));
    }
    return step;
  }

  private int append(int node, int parent, int switchType, int sinkIndex) {
    int step = nodes.size();
    if (step == delayNs.length) {
      delayNs = Arrays.copyOf(delayNs, 2 * step);
    }
    nodes.add(node);
    parents.add(parent);
    switches.add(switchType);
    sinkIndices.add(sinkIndex);
    space.setBest(node, ON_TREE);
    space.setLink(node, step);
    return step;
  }

  int size() {
    return nodes.size();
  }

  int node(int step) {
    return nodes.get(step);
  }

  int parent(int step) {
    return parents.get(step);
  }

  int switchInto(int step) {
    return switches.get(step);
  }

  int sinkIndex(int step) {
    return sinkIndices.get(step);
  }

  /**
   * Returns the sum of the hops' own delays, until {@link UnbufferedLoadCost} sets a better figure.
   */
  float delayNs(int step) {
    return delayNs[step];
  }

  void setDelayNs(int step, float atNs) {
    delayNs[step] = atNs;
  }

  int wireCount() {
    return wireSteps.size();
  }

  int wireStep(int wire) {
    return wireSteps.get(wire);
  }

  int wireKey(int wire) {
    return wireKeys.get(wire);
  }

  /** Removes the marks and returns the route. */
  RouteTree close() {
    for (int step = 0; step < nodes.size(); step++) {
      space.setBest(nodes.get(step), SearchSpace.UNREACHED);
    }
    if (!graph.joints().isEmpty()) {
      dropDanglingLegs();
    }
    return new RouteTree(
        nodes.toArray(), parents.toArray(), switches.toArray(), sinkIndices.toArray());
  }

  private void dropDanglingLegs() {
    BitSet needed = new BitSet();
    needed.set(0);
    for (int step = size() - 1; step > 0; step--) {
      if (sinkIndices.get(step) > 0 || needed.get(step)) {
        needed.set(step);
        needed.set(parents.get(step));
      }
    }
    for (int step = 1; step < size(); step++) {
      if (needed.get(parents.get(step)) && graph.joints().listsLegBehind(switches.get(step))) {
        needed.set(step);
      }
    }
    int[] kept = needed.stream().toArray();
    for (IntList column : List.of(nodes, parents, switches, sinkIndices)) {
      for (int step = 1; step < kept.length; step++) {
        int value = column.get(kept[step]);
        column.set(step, column == parents ? Arrays.binarySearch(kept, value) : value);
      }
      column.truncate(kept.length);
    }
  }
}
