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
  private final Times greatest;
  private final Times least;

  /** The delays by edge, and the times by vertex, for one of the two. */
  private record Times(float[] edgeNs, float[] vertexNs, boolean isGreatest) {}

  ClockTimes(TimingGraph graph, ClockNetwork network) {
    this.graph = graph;
    ways = network.ways();
    greatest = new Times(new float[ways.edgeCount()], new float[ways.vertexCount()], true);
    least = new Times(new float[ways.edgeCount()], new float[ways.vertexCount()], false);
  }

  /** Works out the greatest times, given the delay of each connection. */
  void propagateGreatest(DelayModel delays, float[] delayNs, float sign) {
    propagate(greatest, delays, delayNs, sign);
  }

  /** Works out the least times, which only sign-off needs. */
  void propagateLeast(DelayModel delays, float[] delayNs, float sign) {
    propagate(
        least,
        delays.otherCorner().map(DelayModel.OtherCorner::delays).orElse(delays),
        delayNs,
        sign);
  }

  private void propagate(Times times, DelayModel delays, float[] delayNs, float sign) {
    for (int edge = 0; edge < ways.edgeCount(); edge++) {
      int arc = ways.arcOf(edge);
      if (arc != ClockNetwork.LINK) {
        times.edgeNs[edge] =
            sign
                * (arc >= 0
                    ? delays.arcNs(arc, delayNs)
                    : delays.clockToOutputNs()[ClockNetwork.startpointOf(arc)]);
      }
      int to = ways.to(edge);
      float ns = times.vertexNs[ways.from(edge)] + times.edgeNs[edge];
      if (edge == ways.firstEdgeInto(to) || ns > times.vertexNs[to] == times.isGreatest) {
        times.vertexNs[to] = ns;
      }
    }
  }

  /** Returns 0 for no vertex. */
  float greatestNs(int vertex) {
    return vertex < 0 ? 0 : greatest.vertexNs[vertex];
  }

  /** Returns the time between the earliest and the latest way to a vertex, or 0 for none. */
  float spreadNs(int vertex) {
    return vertex < 0 ? 0 : greatest.vertexNs[vertex] - least.vertexNs[vertex];
  }

  /** Returns the vertices of the way with the greatest or the least time to one, backwards. */
  IntList wayTo(int vertex, boolean isGreatest) {
    return verticesTo(vertex, isGreatest ? greatest : least);
  }

  /** Returns the pins on the way with the greatest or the least time, from the source on. */
  List<TimingPath.Step> stepsTo(int vertex, boolean isGreatest, float sign) {
    Times times = isGreatest ? greatest : least;
    IntList way = verticesTo(vertex, times);
    List<TimingPath.Step> steps = new ArrayList<>();
    int lastNode = -1;
    float lastNs = 0;
    for (int i = way.size() - 1; i >= 0; i--) {
      int node = ways.nodeOf(way.get(i));
      if (node >= 0 && node != lastNode) {
        steps.add(
            new TimingPath.Step(graph.pinOf(node), sign * (times.vertexNs[way.get(i)] - lastNs)));
        lastNode = node;
        lastNs = times.vertexNs[way.get(i)];
      }
    }
    return steps;
  }

  /** Returns the way that decides a vertex's time, backwards. */
  private IntList verticesTo(int last, Times times) {
    IntList way = new IntList();
    for (int vertex = last; vertex >= 0; vertex = decidingPredecessor(vertex, times)) {
      way.add(vertex);
    }
    return way;
  }

  private int decidingPredecessor(int vertex, Times times) {
    for (int edge = ways.firstEdgeInto(vertex); edge < ways.endEdgeInto(vertex); edge++) {
      if (times.vertexNs[ways.from(edge)] + times.edgeNs[edge] == times.vertexNs[vertex]) {
        return ways.from(edge);
      }
    }
    return TaggedGraph.NONE;
  }
}
