package org.kilneda.timing;

import java.util.Arrays;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.parallel.Workers;

/**
 * Propagates arrival times over the timing graph (longest paths, in max-plus algebra), for one
 * launch at a time.
 *
 * <p>For hold checks every time is kept negated, which turns the earliest arrival into a longest
 * path, so one loop serves both checks. For either, an endpoint's arrival plus its {@link #tailNs}
 * is a figure that is the worse the greater it is.
 */
final class Arrivals {
  static final float NEVER = Float.NEGATIVE_INFINITY;

  private final TimingGraph graph;
  private final DelayModel delays;
  private final CheckPlan plan;
  private final float sign;
  private final float[] arcNs;
  private final float[][] clockNs;
  private final float[] arrivalNs;

  Arrivals(DelayModel delays, CheckPlan plan) {
    this.delays = delays;
    this.plan = plan;
    graph = delays.graph();
    sign = plan.check() == Check.SETUP ? 1 : -1;
    arcNs = new float[graph.arcCount()];
    clockNs = plan.network().newArrivals();
    arrivalNs = new float[graph.nodeCount()];
  }

  /** Returns what turns a time into the form kept here, and back. */
  float sign() {
    return sign;
  }

  /** Returns the live delays by arc. */
  float[] arcNs() {
    return arcNs;
  }

  /** Returns the live arrivals by node. */
  float[] arrivalNs() {
    return arrivalNs;
  }

  /** Takes in the delay of each connection, and propagates the clocks. */
  void annotate(float[] delayNs) {
    annotate(delayNs, Workers.ALONE);
  }

  void annotate(float[] delayNs, Workers workers) {
    int[] connection = delays.arcConnection();
    float[] knownNs = delays.arcNs();
    workers.overRange(
        arcNs.length,
        (from, to) -> {
          for (int arc = from; arc < to; arc++) {
            arcNs[arc] =
                sign * (knownNs[arc] + (connection[arc] < 0 ? 0 : delayNs[connection[arc]]));
          }
        });
    plan.network().propagate(arcNs, clockNs);
  }

  /** Propagates the data of some startpoints, with the launching edge at time 0. */
  void launch(CheckPlan.Launch launch) {
    depart(launch.starts());
    propagate(launch.arcs(), 0, launch.arcs().length);
  }

  /** Sets the arrivals of some startpoints, and forgets all others. */
  void depart(TerminalGroup starts) {
    Arrays.fill(arrivalNs, NEVER);
    int[] nodes = graph.startpoints().nodes();
    for (int member = 0; member < starts.terminals().length; member++) {
      int start = starts.terminals()[member];
      float leadNs = delays.clockToOutputNs()[start] + starts.portDelayNs()[member];
      float departureNs = launchEdgeNs(starts, start) + sign * leadNs;
      arrivalNs[nodes[start]] = Math.max(arrivalNs[nodes[start]], departureNs);
    }
  }

  /** Carries the arrivals over a run of some arcs. */
  void propagate(int[] arcs, int first, int end) {
    for (int i = first; i < end; i++) {
      int arc = arcs[i];
      int to = graph.to(arc);
      arrivalNs[to] = Math.max(arrivalNs[to], arrivalNs[graph.from(arc)] + arcNs[arc]);
    }
  }

  float launchEdgeNs(TerminalGroup starts, int start) {
    int clockNode = graph.startpoints().clockNodes()[start];
    return edgeNs(starts, clockNode, plan.launchLatencyNs(starts));
  }

  float captureEdgeNs(TerminalGroup ends, int end) {
    int clockNode = graph.endpoints().clockNodes()[end];
    return edgeNs(ends, clockNode, plan.captureLatencyNs(ends));
  }

  private float edgeNs(TerminalGroup group, int clockNode, double sourceLatencyNs) {
    float networkNs =
        clockNode < 0 || !plan.isClocked(group)
            ? 0
            : clockNs[group.clock()][plan.network().slotOf(clockNode)];
    return networkNs + sign * (float) sourceLatencyNs;
  }

  /** Returns all that one of a capture's endpoints adds to a path, but for the allowance. */
  float tailNs(CheckPlan.Capture capture, int member) {
    TerminalGroup ends = capture.ends();
    int end = ends.terminals()[member];
    float extraNs =
        sign * ends.portDelayNs()[member] + (float) capture.requirement().uncertaintyNs();
    return delays.guardNs()[end] - captureEdgeNs(ends, end) + extraNs;
  }

  /** Returns the arc by which the data arrived at a node, or -1 at a startpoint. */
  int decidingArcInto(int node) {
    for (int arc = graph.firstArcInto(node); arc < graph.endArcInto(node); arc++) {
      if (arrivalNs[graph.from(arc)] + arcNs[arc] == arrivalNs[node]) {
        return arc;
      }
    }
    return -1;
  }
}
