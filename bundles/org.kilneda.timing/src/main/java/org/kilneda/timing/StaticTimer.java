package org.kilneda.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Static setup analysis: one pass forward and one back over the timing graph for each clock.
 *
 * <p>Clocks have no period, so the longest path sets the time that all paths are allowed, and a
 * connection's criticality is {@code 1 - slack / longest}. An instance keeps its working arrays
 * between calls and is not thread-safe.
 */
public final class StaticTimer implements ConnectionWeights {
  private static final float NEVER = Float.NEGATIVE_INFINITY;

  private final TimingGraph graph;
  private final DelayModel delays;
  private final Clocks clocks;
  private final float[] arcNs;
  private final float[] clockNs;

  /** By node: the longest way from a launching edge, and the longest on to a capturing edge. */
  private final float[] arrivalNs;

  private final float[] remainingNs;

  /** By endpoint, for the launching clock in hand: the earliest capture, and whose it is. */
  private final float[] captureNs;

  private final int[] captureClock;

  public StaticTimer(DelayModel delays) {
    this.delays = delays;
    graph = delays.graph();
    clocks = new Clocks(graph);
    arcNs = new float[graph.arcCount()];
    clockNs = new float[graph.nodeCount()];
    Arrays.fill(clockNs, NEVER);
    arrivalNs = new float[graph.nodeCount()];
    remainingNs = new float[graph.nodeCount()];
    captureNs = new float[graph.endpoints().size()];
    captureClock = new int[captureNs.length];
  }

  @Override
  public double update(float[] delayNs, float[] criticality) {
    annotate(delayNs);
    Arrays.fill(criticality, 0);
    float longestNs = 0;
    for (int clock = 0; clock < clocks.count(); clock++) {
      longestNs = Math.max(longestNs, forward(clock));
      backward(criticality);
    }
    float scale = longestNs > 0 ? 1 / longestNs : 0;
    for (int connection = 0; connection < criticality.length; connection++) {
      criticality[connection] = Math.min(1, criticality[connection] * scale);
    }
    return longestNs;
  }

  /** Returns the longest paths, at most one for each endpoint and launching clock, worst first. */
  public List<TimingPath> worstPaths(float[] delayNs, int limit) {
    annotate(delayNs);
    List<TimingPath> paths = new ArrayList<>();
    for (int clock = 0; clock < clocks.count(); clock++) {
      forward(clock);
      List<Integer> ends = new ArrayList<>();
      for (int end = 0; end < captureNs.length; end++) {
        if (pathNs(end) > NEVER) {
          ends.add(end);
        }
      }
      ends.sort((a, b) -> Float.compare(pathNs(b), pathNs(a)));
      for (int end : ends.subList(0, Math.min(limit, ends.size()))) {
        paths.add(trace(clock, end));
      }
    }
    paths.sort((a, b) -> Float.compare(b.delayNs(), a.delayNs()));
    return List.copyOf(paths.subList(0, Math.min(limit, paths.size())));
  }

  private void annotate(float[] delayNs) {
    int[] connection = delays.arcConnection();
    float[] knownNs = delays.arcNs();
    for (int arc = 0; arc < arcNs.length; arc++) {
      arcNs[arc] = knownNs[arc] + (connection[arc] < 0 ? 0 : delayNs[connection[arc]]);
    }
  }

  /** Propagates the data that one clock launches, and returns its longest path. */
  private float forward(int clock) {
    findCaptures(clock);
    launch(clock);
    for (int arc = 0; arc < arcNs.length; arc++) {
      int to = graph.to(arc);
      arrivalNs[to] = Math.max(arrivalNs[to], arrivalNs[graph.from(arc)] + arcNs[arc]);
    }
    float longestNs = NEVER;
    for (int end = 0; end < captureNs.length; end++) {
      longestNs = Math.max(longestNs, pathNs(end));
    }
    return longestNs;
  }

  private void launch(int clock) {
    clocks.propagate(clock, arcNs, clockNs);
    Arrays.fill(arrivalNs, NEVER);
    TimingGraph.Terminals starts = graph.startpoints();
    for (int start = 0; start < starts.size(); start++) {
      int node = starts.nodes()[start];
      if (starts.clockNodes()[start] >= 0) {
        arrivalNs[node] = clockNs[starts.clockNodes()[start]] + delays.clockToOutputNs()[start];
      } else if (clock == clocks.padClock() && !clocks.isSource(node)) {
        arrivalNs[node] = 0;
      }
    }
  }

  private void findCaptures(int launch) {
    Arrays.fill(captureNs, Float.POSITIVE_INFINITY);
    int[] clockNodes = graph.endpoints().clockNodes();
    for (int clock = 0; clock < clocks.count(); clock++) {
      if (!clocks.areRelated(launch, clock)) {
        continue;
      }
      clocks.propagate(clock, arcNs, clockNs);
      float atPads = clock == clocks.padClock() ? 0 : NEVER;
      for (int end = 0; end < clockNodes.length; end++) {
        float edgeNs = clockNodes[end] < 0 ? atPads : clockNs[clockNodes[end]];
        if (edgeNs > NEVER && edgeNs < captureNs[end]) {
          captureNs[end] = edgeNs;
          captureClock[end] = clock;
        }
      }
    }
  }

  private float marginNs(int end) {
    return delays.setupNs()[end] - captureNs[end];
  }

  private float pathNs(int end) {
    return arrivalNs[graph.endpoints().nodes()[end]] + marginNs(end);
  }

  /** Raises each connection's entry to the length of the longest path through it. */
  private void backward(float[] throughNs) {
    Arrays.fill(remainingNs, NEVER);
    for (int end = 0; end < captureNs.length; end++) {
      remainingNs[graph.endpoints().nodes()[end]] = marginNs(end);
    }
    int[] connection = delays.arcConnection();
    for (int arc = arcNs.length - 1; arc >= 0; arc--) {
      int from = graph.from(arc);
      float onwardNs = arcNs[arc] + remainingNs[graph.to(arc)];
      remainingNs[from] = Math.max(remainingNs[from], onwardNs);
      int through = connection[arc];
      if (through >= 0) {
        throughNs[through] = Math.max(throughNs[through], arrivalNs[from] + onwardNs);
      }
    }
  }

  private TimingPath trace(int clock, int end) {
    List<TimingPath.Step> steps = new ArrayList<>();
    int node = graph.endpoints().nodes()[end];
    for (int arc = latestArcInto(node); arc >= 0; arc = latestArcInto(node)) {
      steps.add(new TimingPath.Step(graph.pinOf(node), arcNs[arc]));
      node = graph.from(arc);
    }
    int start = 0;
    while (graph.startpoints().nodes()[start] != node) {
      start++;
    }
    float clockToOutputNs = delays.clockToOutputNs()[start];
    steps.add(new TimingPath.Step(graph.pinOf(node), clockToOutputNs));
    Collections.reverse(steps);
    return new TimingPath(
        new TimingPath.Edge(clocks.name(clock), arrivalNs[node] - clockToOutputNs),
        List.copyOf(steps),
        delays.setupNs()[end],
        new TimingPath.Edge(clocks.name(captureClock[end]), captureNs[end]),
        pathNs(end));
  }

  private int latestArcInto(int node) {
    for (int arc = graph.firstArcInto(node); arc < graph.endArcInto(node); arc++) {
      if (arrivalNs[graph.from(arc)] + arcNs[arc] == arrivalNs[node]) {
        return arc;
      }
    }
    return -1;
  }
}
