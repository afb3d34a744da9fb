package org.kilneda.timing;

import java.util.ArrayList;
import java.util.List;
import org.kilneda.core.collect.IntList;

/**
 * When the clocks' edges reach the vertices of a {@link ClockNetwork}, source latency apart. Times
 * are negated for hold, as in {@link Arrivals}. So for either check, the greatest time over the
 * ways to a vertex is the worst for launching data, and the least the worst for capturing it.
 */
final class ClockTimes {
  private final TimingGraph graph;
  private final TaggedGraph ways;
  private final float[] edgeNs;
  private final float[] greatestNs;
  private final float[] leastNs;

  ClockTimes(TimingGraph graph, ClockNetwork network) {
    this.graph = graph;
    ways = network.ways();
    edgeNs = new float[ways.edgeCount()];
    greatestNs = new float[ways.vertexCount()];
    leastNs = new float[ways.vertexCount()];
  }

  /** Takes the arcs' delays with their sign, and the registers' without. */
  void propagate(float[] arcNs, float[] clockToOutputNs, float sign) {
    for (int edge = 0; edge < edgeNs.length; edge++) {
      int arc = ways.arcOf(edge);
      if (arc != ClockNetwork.LINK) {
        edgeNs[edge] =
            arc >= 0 ? arcNs[arc] : sign * clockToOutputNs[ClockNetwork.startpointOf(arc)];
      }
      int to = ways.to(edge);
      boolean isFirst = edge == ways.firstEdgeInto(to);
      float greatest = greatestNs[ways.from(edge)] + edgeNs[edge];
      float least = leastNs[ways.from(edge)] + edgeNs[edge];
      greatestNs[to] = isFirst ? greatest : Math.max(greatestNs[to], greatest);
      leastNs[to] = isFirst ? least : Math.min(leastNs[to], least);
    }
  }

  /** Returns 0 for no vertex. */
  float greatestNs(int vertex) {
    return vertex < 0 ? 0 : greatestNs[vertex];
  }

  /** Returns the time between the earliest and the latest way to a vertex, or 0 for none. */
  float spreadNs(int vertex) {
    return vertex < 0 ? 0 : greatestNs[vertex] - leastNs[vertex];
  }

  /**
   * Returns the pessimism of taking the worst way to each of two vertices: the spread at the last
   * node that both pass, where an edge cannot be both early and late.
   */
  float commonSpreadNs(int launching, int capturing) {
    IntList launchWay = verticesTo(launching, greatestNs);
    IntList captureWay = verticesTo(capturing, leastNs);
    for (int i = 0; i < captureWay.size(); i++) {
      int node = ways.nodeOf(captureWay.get(i));
      for (int j = 0; node >= 0 && j < launchWay.size(); j++) {
        if (ways.nodeOf(launchWay.get(j)) == node) {
          return Math.min(spreadNs(captureWay.get(i)), spreadNs(launchWay.get(j)));
        }
      }
    }
    return 0;
  }

  /** Returns the pins on the way with the greatest or the least time, from the source on. */
  List<TimingPath.Step> stepsTo(int vertex, boolean isGreatest, float sign) {
    float[] timeNs = isGreatest ? greatestNs : leastNs;
    IntList way = verticesTo(vertex, timeNs);
    List<TimingPath.Step> steps = new ArrayList<>();
    int lastNode = -1;
    float lastNs = 0;
    for (int i = way.size() - 1; i >= 0; i--) {
      int node = ways.nodeOf(way.get(i));
      if (node >= 0 && node != lastNode) {
        steps.add(new TimingPath.Step(graph.pinOf(node), sign * (timeNs[way.get(i)] - lastNs)));
        lastNode = node;
        lastNs = timeNs[way.get(i)];
      }
    }
    return steps;
  }

  /** Returns the way that decides a vertex's time, backwards. */
  private IntList verticesTo(int last, float[] timeNs) {
    IntList way = new IntList();
    for (int vertex = last; vertex >= 0; vertex = decidingPredecessor(vertex, timeNs)) {
      way.add(vertex);
    }
    return way;
  }

  private int decidingPredecessor(int vertex, float[] timeNs) {
    for (int edge = ways.firstEdgeInto(vertex); edge < ways.endEdgeInto(vertex); edge++) {
      if (timeNs[ways.from(edge)] + edgeNs[edge] == timeNs[vertex]) {
        return ways.from(edge);
      }
    }
    return TaggedGraph.NONE;
  }
}
