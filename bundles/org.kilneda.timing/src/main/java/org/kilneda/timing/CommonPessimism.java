package org.kilneda.timing;

import org.kilneda.core.collect.IntList;

/**
 * Finds the common clock pessimism of a path: the spread between early and late at the last point
 * that the ways of its two clock edges share, where an edge cannot be both.
 */
final class CommonPessimism {
  private final CheckPlan plan;
  private final DelayModel delays;
  private final ClockTimes times;
  private final ClockNetwork network;

  CommonPessimism(CheckPlan plan, DelayModel delays, ClockTimes times) {
    this.plan = plan;
    this.delays = delays;
    this.times = times;
    network = plan.network();
  }

  /**
   * Returns what the paths from a startpoint get back, beyond the source latency that their check
   * already shares. As in OpenSTA, unrelated clocks share a way only if one of them is generated.
   */
  float of(TimedTerminal start, CheckedPaths.PathCheck check) {
    TimedTerminal end = check.end();
    if (!plan.isClocked(start)
        || !plan.isOnChipClock(start)
        || !plan.isOnChipClock(end)
        || start.role() == TimedTerminal.Role.CLOCK_SOURCE
            && end.role() == TimedTerminal.Role.PORT) {
      return 0;
    }
    boolean isRelated = plan.sharesRoot(start.clock(), end);
    if (!isRelated && !isGenerated(start) && !isGenerated(end)) {
      return 0;
    }
    IntList launch = times.wayTo(start.clockVertex(), true);
    IntList capture = times.wayTo(end.clockVertex(), false);
    for (int i = 0; i < capture.size(); i++) {
      for (int j = 0; j < launch.size(); j++) {
        if (meet(launch.get(j), capture.get(i), isRelated)) {
          return Math.min(spreadNs(launch, j, start), spreadNs(capture, i, end))
              + Math.min(exitSpreadNs(launch, j), exitSpreadNs(capture, i))
              - check.sharedLatencyNs();
        }
      }
    }
    return 0;
  }

  private boolean isGenerated(TimedTerminal terminal) {
    return plan.clock(terminal.clock()).derivation().isPresent();
  }

  /** Within a family, ways meet only where they carry one clock, and not its divisions. */
  private boolean meet(int one, int other, boolean isRelated) {
    return nodeOf(one) >= 0
        && nodeOf(one) == nodeOf(other)
        && (!isRelated || plan.haveOneSource(network.carriedAt(one), network.carriedAt(other)));
  }

  private int nodeOf(int vertex) {
    return network.ways().nodeOf(vertex);
  }

  private float spreadNs(IntList way, int at, TimedTerminal terminal) {
    return times.spreadNs(way.get(at)) + plan.latencySpreadNs(terminal.clock());
  }

  /** Returns the spread of the wiring by which a way leaves the block of one of its vertices. */
  private float exitSpreadNs(IntList way, int at) {
    TimingGraph graph = delays.graph();
    int next = at;
    while (next >= 0 && nodeOf(way.get(next)) == nodeOf(way.get(at))) {
      next--;
    }
    int pin = next < 0 || nodeOf(way.get(next)) < 0 ? -1 : graph.pinOf(nodeOf(way.get(next)));
    return pin < 0 || graph.circuit().isDriver(pin)
        ? 0
        : delays
            .otherCorner()
            .map(other -> (float) other.exitSpreadNs().applyAsDouble(pin))
            .orElse(0f);
  }
}
