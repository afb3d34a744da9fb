package org.kilneda.timing;

import java.util.Arrays;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.parallel.Workers;
import org.kilneda.timing.CheckedPaths.Departure;
import org.kilneda.timing.CheckedPaths.PathCheck;

/**
 * Propagates arrival times over the paths of a plan: longest paths, in max-plus algebra.
 *
 * <p>For hold checks every time is kept negated, which turns the earliest arrival into a longest
 * path, so one loop serves both checks. For either, the arrival at a check plus its {@link #tailNs}
 * is a figure that is the worse the greater it is.
 */
final class Arrivals {
  static final float NEVER = Float.NEGATIVE_INFINITY;

  private final DelayModel delays;
  private final CheckPlan plan;
  private final TaggedGraph paths;
  private final float sign;
  private final float[] arcNs;
  private final ClockTimes clocks;
  private final float[] arrivalNs;

  Arrivals(DelayModel delays, CheckPlan plan) {
    this.delays = delays;
    this.plan = plan;
    paths = plan.paths().graph();
    sign = plan.check() == Check.SETUP ? 1 : -1;
    arcNs = new float[delays.graph().arcCount()];
    clocks = new ClockTimes(delays.graph(), plan.network());
    arrivalNs = new float[paths.vertexCount()];
  }

  /** Returns the arrivals at all vertices, given the delay of each connection. */
  static Arrivals of(DelayModel delays, CheckPlan plan, float[] delayNs) {
    Arrivals arrivals = new Arrivals(delays, plan);
    arrivals.depart(delayNs, Workers.ALONE);
    arrivals.clocks.propagateLeast(delays, delayNs, arrivals.sign);
    for (int edge = 0; edge < arrivals.paths.edgeCount(); edge++) {
      arrivals.follow(edge);
    }
    return arrivals;
  }

  /** Returns what turns a time into the form kept here, and back. */
  float sign() {
    return sign;
  }

  /** Returns the live delays by arc. */
  float[] arcNs() {
    return arcNs;
  }

  /** Returns the live arrivals by vertex, with the launching edge at time 0. */
  float[] arrivalNs() {
    return arrivalNs;
  }

  ClockTimes clocks() {
    return clocks;
  }

  /** Takes in the delay of each connection, and sets the arrivals at the startpoints alone. */
  void depart(float[] delayNs, Workers workers) {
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
    clocks.propagateGreatest(delays, delayNs, sign);
    Arrays.fill(arrivalNs, NEVER);
    for (Departure departure : plan.paths().departures()) {
      arrivalNs[departure.vertex()] =
          Math.max(arrivalNs[departure.vertex()], departureNs(departure.start()));
    }
  }

  float departureNs(TimedTerminal start) {
    return edgeNs(start, true) + sign * (start.clockToOutputNs(delays) + start.portDelayNs());
  }

  /** Carries an arrival over an edge. */
  void follow(int edge) {
    int to = paths.to(edge);
    arrivalNs[to] = Math.max(arrivalNs[to], arrivalVia(edge));
  }

  float arrivalVia(int edge) {
    return arrivalNs[paths.from(edge)] + arcNs[paths.arcOf(edge)];
  }

  /** Returns the time of the clock edge at a startpoint or an endpoint, by its greatest way. */
  float edgeNs(TimedTerminal terminal, boolean launches) {
    return clocks.greatestNs(terminal.clockVertex())
        + sign * plan.sourceLatencyNs(terminal, launches);
  }

  /**
   * Returns all that a check adds to a path, but for the allowance. It takes clocks to launch and
   * capture by the same way and delays, which {@link PathTracer} corrects.
   */
  float tailNs(PathCheck check) {
    TimedTerminal end = check.end();
    float extraNs = sign * end.portDelayNs() + (float) check.requirement().uncertaintyNs();
    return end.guardNs(delays) - edgeNs(end, false) + extraNs - check.sharedLatencyNs();
  }
}
