package org.kilneda.timing;

import java.util.ArrayList;
import java.util.List;

/** Traces a path back from an endpoint, along the arrival times of the current launch. */
final class PathTracer {
  private final TimingGraph graph;
  private final DelayModel delays;
  private final CheckPlan plan;
  private final Arrivals arrivals;

  /** By node: which member of the launching group it is. */
  private final int[] memberAt;

  private TerminalGroup starts;

  PathTracer(DelayModel delays, CheckPlan plan, Arrivals arrivals) {
    this.delays = delays;
    this.plan = plan;
    this.arrivals = arrivals;
    graph = delays.graph();
    memberAt = new int[graph.nodeCount()];
  }

  void launch(CheckPlan.Launch launch) {
    TerminalGroup group = launch.starts();
    starts = group;
    arrivals.launch(launch);
    for (int member = 0; member < group.terminals().length; member++) {
      memberAt[graph.startpoints().nodes()[group.terminals()[member]]] = member;
    }
  }

  /** Returns {@link TimingPath#delayNs} of the path to a member; infinite if there is none. */
  float delayNs(CheckPlan.Capture capture, int member) {
    int node = graph.endpoints().nodes()[capture.ends().terminals()[member]];
    return arrivals.sign() * (arrivals.arrivalNs()[node] + arrivals.tailNs(capture, member));
  }

  TimingPath trace(CheckPlan.Capture capture, int member) {
    float sign = arrivals.sign();
    TerminalGroup ends = capture.ends();
    int end = ends.terminals()[member];
    List<TimingPath.Step> steps = new ArrayList<>();
    int node = graph.endpoints().nodes()[end];
    for (int arc = arrivals.decidingArcInto(node); arc >= 0; arc = arrivals.decidingArcInto(node)) {
      steps.add(new TimingPath.Step(graph.pinOf(node), sign * arrivals.arcNs()[arc]));
      node = graph.from(arc);
    }
    int start = starts.terminals()[memberAt[node]];
    steps.add(new TimingPath.Step(graph.pinOf(node), delays.clockToOutputNs()[start]));

    return new TimingPath(
        plan.check(),
        edge(starts, memberAt[node], sign * arrivals.launchEdgeNs(starts, start)),
        new PathSteps(steps),
        delays.guardNs()[end],
        edge(ends, member, sign * arrivals.captureEdgeNs(ends, end)),
        capture.requirement(),
        delayNs(capture, member));
  }

  private TimingPath.Edge edge(TerminalGroup group, int member, float latencyNs) {
    return new TimingPath.Edge(
        plan.clockOf(group).name(), group.fallingEdge(), latencyNs, group.portDelayNs()[member]);
  }
}
