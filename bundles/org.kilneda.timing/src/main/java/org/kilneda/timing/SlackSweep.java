package org.kilneda.timing;

import java.util.Arrays;
import org.kilneda.timing.CheckedPaths.PathCheck;

/**
 * The slack through each arc for one check, kept right while delays change in topological order.
 * Required times do not depend on what lies before a node, and arrivals are worked out again as the
 * sweep passes.
 */
final class SlackSweep {
  private final DelayModel delays;
  private final TaggedGraph paths;
  private final Arrivals arrivals;

  /** By vertex: what the worst way on adds to an arrival to give the lateness, or slack negated. */
  private final float[] remainingNs;

  private float worstSlackNs = Float.POSITIVE_INFINITY;

  SlackSweep(DelayModel delays, CheckPlan plan, float[] delayNs) {
    this.delays = delays;
    paths = plan.paths().graph();
    PathTracer tracer = new PathTracer(delays, plan, delayNs);
    arrivals = tracer.arrivals();
    remainingNs = new float[paths.vertexCount()];
    Arrays.fill(remainingNs, Arrivals.NEVER);
    for (PathCheck check : plan.paths().checks()) {
      if (check.requirement().isBinding()) {
        float slackNs = (float) tracer.marginNs(check);
        int vertex = check.vertex();
        remainingNs[vertex] =
            Math.max(remainingNs[vertex], -slackNs - arrivals.arrivalNs()[vertex]);
        worstSlackNs = Math.min(worstSlackNs, slackNs);
      }
    }
    for (int edge = paths.edgeCount() - 1; edge >= 0; edge--) {
      float onwardNs = arrivals.arcNs()[paths.arcOf(edge)] + remainingNs[paths.to(edge)];
      remainingNs[paths.from(edge)] = Math.max(remainingNs[paths.from(edge)], onwardNs);
    }
  }

  /** Returns the least slack before the sweep; infinite if nothing is checked. */
  float worstSlackNs() {
    return worstSlackNs;
  }

  /** Returns the least slack of the paths into a node whose predecessors the sweep has passed. */
  float slackInto(int node) {
    float latenessNs = Arrivals.NEVER;
    for (int vertex = paths.lastAt(node); vertex >= 0; vertex = paths.previous(vertex)) {
      for (int edge = paths.firstEdgeInto(vertex); edge < paths.endEdgeInto(vertex); edge++) {
        latenessNs = Math.max(latenessNs, arrivals.arrivalVia(edge) + remainingNs[vertex]);
      }
    }
    return -latenessNs;
  }

  /** Brings a node's arrivals up to date with the delays of the connections. */
  void pass(int node, float[] delayNs) {
    for (int vertex = paths.lastAt(node); vertex >= 0; vertex = paths.previous(vertex)) {
      for (int edge = paths.firstEdgeInto(vertex); edge < paths.endEdgeInto(vertex); edge++) {
        if (edge == paths.firstEdgeInto(vertex)) {
          arrivals.arrivalNs()[vertex] = Arrivals.NEVER;
        }
        int arc = paths.arcOf(edge);
        arrivals.arcNs()[arc] = arrivals.sign() * delays.arcNs(arc, delayNs);
        arrivals.follow(edge);
      }
    }
  }
}
