package org.kilneda.route;

import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.parallel.Workers;
import org.kilneda.timing.WireDelays;

/**
 * The router's per-node data over a routing graph: the prices, and the marks of the path search.
 *
 * <p>All that is read or written when the search looks at a node lies in four adjacent words. Costs
 * are in nanoseconds; a tile of wire costs as much as crossing a tile takes on average.
 */
final class SearchSpace {
  /** The best cost of a node that the search has not reached. */
  static final float UNREACHED = Float.POSITIVE_INFINITY;

  private static final int STRIDE = 4;
  private static final int BEST = 0;
  private static final int PRICE = 1;
  private static final int KEY = 2;
  private static final int LINK = 3;

  /** Stands in for the mean delay of a tile where a fabric has no delays. */
  private static final float FALLBACK_NS_PER_TILE = 0.05f;

  private final RoutingGraph graph;
  private final int[] words;
  private final float[] edgeNs;
  private final int[] firstPinEdge;
  private final Rows sinkPins;
  private final float nsPerTile;
  private final Lookahead lookahead;
  private final int longestWire;
  private final boolean hasPassGates;

  /** Totals over the wires at the ends of some edges. */
  private record WireTotals(double ns, long tiles, int longest) {
    WireTotals plus(WireTotals other) {
      return new WireTotals(ns + other.ns, tiles + other.tiles, Math.max(longest, other.longest));
    }
  }

  SearchSpace(RoutingGraph graph, Workers workers) {
    this.graph = graph;
    words = new int[STRIDE * graph.nodeCount()];
    edgeNs = new float[graph.edgeCount()];
    firstPinEdge = new int[graph.nodeCount()];
    WireDelays wires = new WireDelays(graph);
    Map<Integer, WireTotals> spans = new ConcurrentSkipListMap<>();
    workers.overRange(
        graph.nodeCount(), (from, to) -> spans.put(from, measureEdges(from, to, wires)));
    WireTotals totals = spans.values().stream().reduce(WireTotals::plus).orElseThrow();
    nsPerTile = totals.ns > 0 ? (float) (totals.ns / totals.tiles) : FALLBACK_NS_PER_TILE;
    longestWire = totals.longest;
    hasPassGates = wires.hasPassGates();
    lookahead = new Lookahead(graph, nsPerTile, workers);
    int[] sinkOf = new int[graph.nodeCount()];
    workers.overRange(
        graph.nodeCount(),
        (from, to) -> {
          for (int node = from; node < to; node++) {
            boolean isInput = graph.kind(node) == NodeKind.IPIN;
            boolean leadsOn = graph.firstEdge(node) < graph.endEdge(node);
            sinkOf[node] = isInput && leadsOn ? graph.target(graph.firstEdge(node)) : -1;
            words[STRIDE * node + KEY] = graph.isWire(node) ? lookahead.keyOf(node) : sinkOf[node];
            setBest(node, UNREACHED);
          }
        });
    sinkPins = Rows.groupBy(sinkOf, graph.nodeCount());
  }

  /** Makes a space with prices and marks of its own, for another thread. */
  SearchSpace(SearchSpace other) {
    graph = other.graph;
    words = other.words.clone();
    edgeNs = other.edgeNs;
    firstPinEdge = other.firstPinEdge;
    sinkPins = other.sinkPins;
    nsPerTile = other.nsPerTile;
    lookahead = other.lookahead;
    longestWire = other.longestWire;
    hasPassGates = other.hasPassGates;
  }

  private WireTotals measureEdges(int firstNode, int endNode, WireDelays wires) {
    double ns = 0;
    long tiles = 0;
    int longest = 1;
    boolean hasClockWires = !graph.metadata().clockRoots().isEmpty();
    for (int node = firstNode; node < endNode; node++) {
      firstPinEdge[node] = graph.firstEdge(node);
      for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
        int next = graph.target(edge);
        edgeNs[edge] = wires.hopNs(graph.switchOf(edge), next);
        if (graph.isWire(next)) {
          firstPinEdge[node]++;
        }
        if (graph.isWire(next) && !(hasClockWires && graph.isClockWire(next))) {
          ns += edgeNs[edge];
          tiles += graph.length(next);
          longest = Math.max(longest, graph.length(next));
        }
      }
    }
    return new WireTotals(ns, tiles, longest);
  }

  RoutingGraph graph() {
    return graph;
  }

  Lookahead lookahead() {
    return lookahead;
  }

  float nsPerTile() {
    return nsPerTile;
  }

  boolean hasPassGates() {
    return hasPassGates;
  }

  int longestWire() {
    return longestWire;
  }

  /** Returns, for each sink, the input pins that lead to it. */
  Rows sinkPins() {
    return sinkPins;
  }

  float edgeNs(int edge) {
    return edgeNs[edge];
  }

  /** Returns the end of a node's edges to wires, which is the start of those to pins. */
  int firstPinEdge(int node) {
    return firstPinEdge[node];
  }

  /** Returns what a node costs when nobody else wants it. */
  float basePrice(int node) {
    return graph.isWire(node) ? nsPerTile * graph.length(node) : nsPerTile;
  }

  /** Returns what one more net pays for a node. */
  float price(int node) {
    return Float.intBitsToFloat(words[STRIDE * node + PRICE]);
  }

  void setPrice(int node, float price) {
    words[STRIDE * node + PRICE] = Float.floatToRawIntBits(price);
  }

  /** Returns a wire's look-ahead key, or the sink that an input pin leads to. */
  int key(int node) {
    return words[STRIDE * node + KEY];
  }

  float best(int node) {
    return Float.intBitsToFloat(words[STRIDE * node + BEST]);
  }

  void setBest(int node, float cost) {
    words[STRIDE * node + BEST] = Float.floatToRawIntBits(cost);
  }

  /** Returns the node that the search came from, or, on the tree in hand, the node's step. */
  int link(int node) {
    return words[STRIDE * node + LINK];
  }

  void setLink(int node, int link) {
    words[STRIDE * node + LINK] = link;
  }
}
