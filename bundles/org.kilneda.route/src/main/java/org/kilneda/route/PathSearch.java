package org.kilneda.route;

import java.util.BitSet;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.MinHeap;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.graph.RoutingGraph;

/**
 * Joins one sink to a {@link GrowingTree} by A*.
 *
 * <p>Three things keep the search small. It starts only from the parts of the tree that are about
 * as near to the sink as the most promising one, and never strays further than that. It looks at a
 * wire's pins only beside the sink's tile. And it takes the price of the sink's cheapest pin off
 * every pin, since a search that has to pay it anyway would flood the device looking for less.
 */
final class PathSearch {
  /** A detour that sets no limit. */
  static final float ANY_DETOUR = Float.POSITIVE_INFINITY;

  /** Set in a node's link once its edges have been followed, to recognise stale heap entries. */
  private static final int EXPANDED = Integer.MIN_VALUE;

  private final SearchSpace space;
  private final RoutingGraph graph;
  private final Lookahead lookahead;
  private final GrowingTree tree;
  private final Connections connections;

  /** The cost of loads behind pass gates, or {@code null} if every switch is buffered. */
  private final UnbufferedLoadCost loading;

  private final float astarFactor;
  private final MinHeap heap = new MinHeap();
  private final IntList touched = new IntList(1024);
  private final IntList path = new IntList();

  /** The output pins that the net in hand may not leave by. */
  private final BitSet barred = new BitSet();

  // The connection in hand.
  private BitSet sinkPins;
  private int sink;
  private int targetKey;
  private int lowX;
  private int lowY;
  private int highX;
  private int highY;
  private float delayWeight;
  private float priceWeight;
  private float aheadDelayWeight;
  private float aheadTileWeight;
  private float cheapestPin;
  private float maxTilesAhead;
  private int bestPin;
  private float bestCost;

  PathSearch(SearchSpace space, GrowingTree tree, Connections connections, float astarFactor) {
    this.connections = connections;
    this.space = space;
    this.tree = tree;
    this.astarFactor = astarFactor;
    graph = space.graph();
    lookahead = space.lookahead();
    loading = space.hasPassGates() ? new UnbufferedLoadCost(graph, tree, connections) : null;
  }

  /**
   * Extends the tree to a sink, and returns whether it found a way.
   *
   * @param detourTiles how much further from the sink than its start the path may go
   */
  boolean connect(int driver, int sinkIndex, float detourTiles) {
    aim(driver + sinkIndex);
    if (cheapestPin == Float.POSITIVE_INFINITY) {
      return false;
    }
    if (loading != null) {
      loading.prepare(driver, sinkIndex);
    }
    if (tree.size() == 1) {
      startAtSource(connections.pins(driver), detourTiles);
    } else {
      startOnTree(detourTiles);
    }
    while (!heap.isEmpty() && heap.minKey() < bestCost) {
      visit(heap.pop());
    }
    heap.clear();
    path.clear();
    int node = bestPin;
    while (node >= 0 && space.best(node) != GrowingTree.ON_TREE) {
      path.add(node);
      node = space.link(node) & ~EXPANDED;
    }
    while (!touched.isEmpty()) {
      space.setBest(touched.removeLast(), SearchSpace.UNREACHED);
    }
    if (node < 0) {
      return false;
    }
    tree.extend(space.link(node), path, sink, sinkIndex);
    return true;
  }

  /** Keeps trees from leaving by an output pin, until {@link #unbar}. */
  void bar(int pin) {
    barred.set(pin);
  }

  void unbar() {
    barred.clear();
  }

  private boolean permits(BitSet tilePins, int pin) {
    return tilePins == null || tilePins.get(graph.number(pin));
  }

  private void aim(int terminal) {
    float criticality = connections.criticality(terminal);
    sink = connections.node(terminal);
    sinkPins = connections.pins(terminal);
    delayWeight = criticality;
    priceWeight = 1 - criticality;
    aheadDelayWeight = astarFactor * delayWeight;
    aheadTileWeight = astarFactor * priceWeight * space.nsPerTile();
    bestPin = -1;
    bestCost = Float.POSITIVE_INFINITY;
    cheapestPin = Float.POSITIVE_INFINITY;
    lowX = Integer.MAX_VALUE;
    lowY = Integer.MAX_VALUE;
    highX = 0;
    highY = 0;
    Rows pins = space.sinkPins();
    for (int i = pins.start(sink); i < pins.end(sink); i++) {
      int pin = pins.item(i);
      if (!permits(sinkPins, pin)) {
        continue;
      }
      cheapestPin = Math.min(cheapestPin, space.price(pin));
      lowX = Math.min(lowX, graph.lowX(pin));
      lowY = Math.min(lowY, graph.lowY(pin));
      highX = Math.max(highX, graph.lowX(pin));
      highY = Math.max(highY, graph.lowY(pin));
    }
    targetKey = lookahead.targetKey((lowX + highX) / 2, (lowY + highY) / 2);
  }

  private void startAtSource(BitSet sourcePins, float detourTiles) {
    int source = tree.node(0);
    int distance = Math.abs(graph.lowX(source) - lowX) + Math.abs(graph.lowY(source) - lowY);
    maxTilesAhead = distance + graph.length(source) + space.longestWire() + detourTiles;
    for (int edge = graph.firstEdge(source); edge < graph.endEdge(source); edge++) {
      int pin = graph.target(edge);
      float cost = priceWeight * space.price(pin);
      if (cost < space.best(pin) && permits(sourcePins, pin) && !barred.get(pin)) {
        reach(pin, source, edge, cost);
        expand(pin, cost, true);
      }
    }
  }

  /** A net leaves its block by one pin, step 1, so the source is no start once that is chosen. */
  private void startOnTree(float detourTiles) {
    int pin = tree.node(1);
    int distance = Math.abs(graph.lowX(pin) - lowX) + Math.abs(graph.lowY(pin) - lowY);
    float nearestTiles = distance + space.longestWire();
    float nearestCost = Float.POSITIVE_INFINITY;
    for (int wire = 0; wire < tree.wireCount(); wire++) {
      int ahead = tree.wireKey(wire) + targetKey;
      float cost = delayWeight * tree.delayNs(tree.wireStep(wire)) + estimate(ahead);
      if (cost < nearestCost) {
        nearestCost = cost;
        nearestTiles = lookahead.wireTiles(ahead);
      }
    }
    if (loading != null) {
      // The pin has a buffer for each wire, so it may be the best start however near the tree is.
      nearestTiles = Math.max(nearestTiles, distance + space.longestWire());
    }
    maxTilesAhead = nearestTiles + detourTiles;
    for (int wire = 0; wire < tree.wireCount(); wire++) {
      int ahead = tree.wireKey(wire) + targetKey;
      if (lookahead.wireTiles(ahead) <= maxTilesAhead) {
        int step = tree.wireStep(wire);
        float total = delayWeight * tree.delayNs(step) + estimate(ahead);
        if (loading != null) {
          total += loadEstimate(ahead, loading.drag(tree.node(step)));
        }
        heap.push(total, tree.node(step));
      }
    }
    expand(pin, 0, true);
  }

  private float estimate(int ahead) {
    return aheadDelayWeight * lookahead.delayNs(ahead)
        + aheadTileWeight * lookahead.wireTiles(ahead);
  }

  private float loadEstimate(int ahead, float drag) {
    return astarFactor * drag * lookahead.loadNanofarads(ahead);
  }

  private void visit(int wire) {
    int link = space.link(wire);
    float cost = space.best(wire);
    if (cost == GrowingTree.ON_TREE) {
      cost = delayWeight * tree.delayNs(link);
    } else if (link < 0) {
      return;
    } else {
      space.setLink(wire, link | EXPANDED);
    }
    boolean besideSink =
        graph.lowX(wire) <= highX
            && graph.highX(wire) >= lowX - 1
            && graph.lowY(wire) <= highY
            && graph.highY(wire) >= lowY - 1;
    expand(wire, cost, besideSink);
  }

  private void expand(int node, float cost, boolean withPins) {
    int firstPinEdge = space.firstPinEdge(node);
    if (withPins) {
      tryPins(node, cost, firstPinEdge);
    }
    for (int edge = graph.firstEdge(node); edge < firstPinEdge; edge++) {
      int next = graph.target(edge);
      float viaNode = cost + delayWeight * space.edgeNs(edge) + priceWeight * space.price(next);
      if (loading != null) {
        viaNode += loading.cost(node, edge);
      }
      if (viaNode < space.best(next)) {
        int ahead = space.key(next) + targetKey;
        float total = viaNode + estimate(ahead);
        if (loading != null) {
          total += loadEstimate(ahead, loading.dragBehind(node, edge));
        }
        if (total < bestCost && lookahead.wireTiles(ahead) <= maxTilesAhead) {
          reach(next, node, edge, viaNode);
          heap.push(total, next);
        }
      }
    }
  }

  private void tryPins(int node, float cost, int firstPinEdge) {
    for (int edge = firstPinEdge; edge < graph.endEdge(node); edge++) {
      int pin = graph.target(edge);
      if (space.key(pin) == sink
          && space.best(pin) != GrowingTree.ON_TREE
          && permits(sinkPins, pin)) {
        float price = space.price(pin) - cheapestPin;
        float total = cost + delayWeight * space.edgeNs(edge) + priceWeight * price;
        if (total < bestCost) {
          bestCost = total;
          bestPin = pin;
          space.setLink(pin, node);
        }
      }
    }
  }

  private void reach(int node, int from, int edge, float cost) {
    if (loading != null) {
      loading.follow(from, edge);
    }
    touched.add(node);
    space.setBest(node, cost);
    space.setLink(node, from);
  }
}
