package org.kilneda.route;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.MinHeap;
import org.kilneda.core.graph.RoutingGraph;

/**
 * Joins one sink to a {@link GrowingTree} over free wires, by a path whose delay is within a
 * window.
 *
 * <p>A shortest-path search cannot do that, as it keeps only the fastest way to each wire. Here a
 * wire may be reached once for each band of delay. What is still ahead is the greater of the way to
 * the sink and the delay that is yet to be gained, as in the routing cost valleys of Fung, Betz and
 * Chow (TCAD 2008). So a path roams while it is early, and heads for the sink when it no longer is.
 */
final class DetourSearch {
  private static final int MAX_LABELS = 30_000;
  private static final int EXPANSIONS_PER_TILE = 3;

  /**
   * The delay that is still ahead weighs less than wire, so that wires short for their delay win.
   */
  private static final float THOROUGH_WEIGHT = 0.7f;

  /** It weighs more, so that the search goes deep before it goes wide. */
  private static final float GREEDY_WEIGHT = 1.5f;

  /** A path of more tiles than this has too many rivals for a thorough search. */
  private static final int THOROUGH_TILES = 48;

  private final SearchSpace space;
  private final RoutingGraph graph;
  private final GrowingTree tree;
  private final Connections connections;
  private final MinHeap heap = new MinHeap();
  private final List<Label> labels = new ArrayList<>();
  private final Set<Long> expanded = new HashSet<>();

  // The connection in hand.
  private int sink;
  private BitSet sinkPins;
  private int targetKey;
  private float leastNs;
  private float mostNs;
  private float aheadWeight;

  /**
   * A way to a node, which begins on the tree where there is none before it.
   *
   * @param branch the first wire of the way
   */
  private record Label(int node, Label before, int branch, float delayNs, float price) {
    boolean isLoop() {
      Label label = before;
      while (label != null && label.node != node) {
        label = label.before;
      }
      return label != null;
    }
  }

  DetourSearch(SearchSpace space, GrowingTree tree, Connections connections) {
    this.space = space;
    this.tree = tree;
    this.connections = connections;
    graph = space.graph();
  }

  /** Extends a tree that has its output pin to a sink, and returns whether it found a way. */
  boolean connect(int driver, int sinkIndex, float leastNs, float mostNs) {
    this.leastNs = leastNs;
    this.mostNs = mostNs;
    sink = connections.node(driver + sinkIndex);
    sinkPins = connections.pins(driver + sinkIndex);
    int somePin = space.sinkPins().item(space.sinkPins().start(sink));
    targetKey = space.lookahead().targetKey(graph.lowX(somePin), graph.lowY(somePin));
    int budget = EXPANSIONS_PER_TILE * (int) (THOROUGH_TILES + leastNs / space.nsPerTile());
    return leastNs < THOROUGH_TILES * space.nsPerTile()
            && search(sinkIndex, THOROUGH_WEIGHT, budget)
        || search(sinkIndex, GREEDY_WEIGHT, budget)
        || search(sinkIndex, GREEDY_WEIGHT, MAX_LABELS);
  }

  /**
   * Searches once.
   *
   * @param budget how many ways each branch of the tree may expand. Where switch boxes keep a
   *     signal on its track, most branches cannot reach the sink at all.
   */
  private boolean search(int sinkIndex, float weight, int budget) {
    aheadWeight = weight;
    heap.clear();
    labels.clear();
    expanded.clear();
    Map<Integer, Integer> spent = new HashMap<>();
    for (int wire = 0; wire < tree.wireCount(); wire++) {
      int step = tree.wireStep(wire);
      offer(new Label(tree.node(step), null, tree.node(step), tree.delayNs(step), 0));
    }
    expand(new Label(tree.node(1), null, -1, tree.delayNs(1), 0));
    while (!heap.isEmpty() && labels.size() < MAX_LABELS + tree.wireCount()) {
      Label label = labels.get(heap.pop());
      if (!graph.isWire(label.node())) {
        IntList path = new IntList();
        for (; label.before() != null; label = label.before()) {
          path.add(label.node());
        }
        tree.extend(space.link(label.node()), path, sink, sinkIndex);
        return true;
      }
      long band = (long) (label.delayNs() / space.nsPerTile());
      if (!label.isLoop()
          && expanded.add(band << Integer.SIZE | label.node())
          && spent.merge(label.branch(), 1, Integer::sum) <= budget) {
        expand(label);
      }
    }
    return false;
  }

  private void expand(Label from) {
    for (int edge = graph.firstEdge(from.node()); edge < graph.endEdge(from.node()); edge++) {
      int next = graph.target(edge);
      if ((graph.isWire(next) || isPinOfSink(next))
          && Float.isFinite(space.price(next))
          && space.best(next) != GrowingTree.ON_TREE) {
        offer(
            new Label(
                next,
                from,
                from.branch() < 0 ? next : from.branch(),
                from.delayNs() + space.edgeNs(edge),
                from.price() + (graph.isWire(next) ? space.price(next) : 0)));
      }
    }
  }

  private boolean isPinOfSink(int node) {
    return space.key(node) == sink && (sinkPins == null || sinkPins.get(graph.number(node)));
  }

  private void offer(Label label) {
    boolean isWire = graph.isWire(label.node());
    float aheadNs = isWire ? space.lookahead().delayNs(space.key(label.node()) + targetKey) : 0;
    if (label.delayNs() + aheadNs <= mostNs && (isWire || label.delayNs() >= leastNs)) {
      heap.push(
          label.price() + aheadWeight * Math.max(aheadNs, leastNs - label.delayNs()),
          labels.size());
      labels.add(label);
    }
  }
}
