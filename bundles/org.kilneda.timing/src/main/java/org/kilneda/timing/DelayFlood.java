package org.kilneda.timing;

import java.util.Arrays;
import java.util.BitSet;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.MinHeap;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;

/**
 * Finds the least delay from one node of an empty routing graph to all nodes around it, by
 * Dijkstra's algorithm. The placer's delay table and the router's look-ahead are measured with it.
 */
public final class DelayFlood {
  private final RoutingGraph graph;
  private final WireDelays wires;
  private final MinHeap heap = new MinHeap();
  private final float[] delayNs;
  private final int[] wireTiles;

  // By node, and only among pass gates: the resistance back to the last buffer, the capacitance
  // between the start and the first, and whether there is any.
  private final boolean hasPassGates;
  private final float[] upstreamOhms;
  private final float[] loadNanofarads;
  private final BitSet behindBuffer = new BitSet();

  private final IntList touched = new IntList();

  public DelayFlood(RoutingGraph graph) {
    this.graph = graph;
    wires = new WireDelays(graph);
    delayNs = new float[graph.nodeCount()];
    wireTiles = new int[graph.nodeCount()];
    hasPassGates = wires.hasPassGates();
    upstreamOhms = new float[hasPassGates ? graph.nodeCount() : 0];
    loadNanofarads = new float[upstreamOhms.length];
    Arrays.fill(delayNs, Float.POSITIVE_INFINITY);
  }

  /** Returns the sinks that are reached within {@code radius} tiles either way, nearest first. */
  public int[] run(int start, int radius) {
    return run(new int[] {start}, radius);
  }

  /**
   * Floods from several nodes at once, which gives the least delay from any. The radius is around
   * the first.
   */
  public int[] run(int[] starts, int radius) {
    while (!touched.isEmpty()) {
      delayNs[touched.removeLast()] = Float.POSITIVE_INFINITY;
    }
    IntList sinks = new IntList();
    for (int start : starts) {
      reach(start, 0, 0);
      if (hasPassGates) {
        upstreamOhms[start] = 0;
        loadNanofarads[start] = 0;
        behindBuffer.clear(start);
      }
    }
    while (!heap.isEmpty()) {
      float key = heap.minKey();
      int node = heap.pop();
      if (key > delayNs[node]) {
        continue;
      }
      if (graph.kind(node) == NodeKind.SINK) {
        sinks.add(node);
      } else if (isWithin(node, starts[0], radius)) {
        expand(node);
      }
    }
    return sinks.toArray();
  }

  private boolean isWithin(int node, int start, int radius) {
    return graph.lowX(node) - graph.highX(start) <= radius
        && graph.lowX(start) - graph.highX(node) <= radius
        && graph.lowY(node) - graph.highY(start) <= radius
        && graph.lowY(start) - graph.highY(node) <= radius;
  }

  private void expand(int node) {
    boolean isOutputPin = graph.kind(node) == NodeKind.OPIN;
    for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
      int next = graph.target(edge);
      // A direct link serves one pair of pins, and says nothing about a distance.
      if (isOutputPin && !graph.isWire(next)) {
        break;
      }
      if (delayNs[next] <= delayNs[node]) {
        continue;
      }
      float viaNode = delayNs[node] + wires.hopNs(graph.switchOf(edge), next);
      if (hasPassGates) {
        viaNode += upstreamOhms[node] * wires.hopNanofarads(graph.switchOf(edge), next);
      }
      if (viaNode < delayNs[next]) {
        if (hasPassGates) {
          carryLoad(node, graph.switchOf(edge), next);
        }
        reach(next, viaNode, wireTiles[node] + (graph.isWire(next) ? graph.length(next) : 0));
      }
    }
  }

  private void carryLoad(int from, int via, int to) {
    upstreamOhms[to] = (wires.isBuffered(via) ? 0 : upstreamOhms[from]) + wires.hopOhms(via, to);
    loadNanofarads[to] =
        loadNanofarads[from] + (behindBuffer.get(from) ? 0 : wires.hopNanofarads(via, to));
    behindBuffer.set(to, behindBuffer.get(from) || wires.isBuffered(via));
  }

  private void reach(int node, float atNs, int tiles) {
    touched.add(node);
    delayNs[node] = atNs;
    wireTiles[node] = tiles;
    heap.push(atNs, node);
  }

  /** Returns the delay from the end of the start node to a node that the last run reached. */
  public float delayNs(int node) {
    return delayNs[node];
  }

  /** Returns the capacitance that this way hangs on the start node through pass gates. */
  public float loadNanofarads(int node) {
    return hasPassGates ? loadNanofarads[node] : 0;
  }

  /** Returns the length of the wires on that way. */
  public int wireTiles(int node) {
    return wireTiles[node];
  }
}
