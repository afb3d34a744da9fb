package org.kilneda.route;

import java.util.Optional;
import java.util.function.Function;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.placement.Placement;

/**
 * The result of one attempt to route a placement on a graph.
 *
 * @param congestedNets the nets that still share a node; none if all is routed, or if some
 *     connection has no path at all
 */
record RoutingAttempt(Placement placement, RoutingOutcome outcome, int[] congestedNets) {
  /** With more nets than this in each other's way, the channel is too narrow, not unlucky. */
  private static final int MAX_UNLUCKY_NETS = 8;

  private static final int MAX_RETRIES = 40;

  /** What all retries together may cost, in edges of the graph. */
  private static final long RETRY_WORK = 2_000_000;

  /** A negotiation that fails costs about as much for each terminal as so many edges. */
  private static final long WORK_PER_TERMINAL = 2_000;

  /**
   * Routes a problem's placement and, if that fails, others that its {@link Relocator} finds.
   *
   * <p>Where pins meet few tracks, the tracks that two pins share change with the width. A
   * placement can then fail at one width and route at both its neighbours. One without a path is
   * always mended. One with a few nets in conflict is varied, which only a small design can afford.
   *
   * @return the first success, or else the failure of the given placement
   */
  static RoutingAttempt withRelocation(
      RoutingProblem problem, RoutingGraph graph, Function<RoutingProblem, RoutingAttempt> router) {
    RoutingAttempt first = router.apply(problem);
    long work = WORK_PER_TERMINAL * first.placement.netlist().terminalCount() + graph.edgeCount();
    long retries =
        Math.min(MAX_RETRIES, RETRY_WORK / Math.max(1, work)) + (first.lacksPath() ? 1 : 0);
    RoutingAttempt best = first;
    for (int retry = 0; retry < retries && best.isWorthVarying(); retry++) {
      Optional<RoutingAttempt> next =
          problem
              .relocator()
              .relocate(best.placement, graph, best.congestedNets, retry)
              .map(problem::on)
              .map(router);
      if (next.isPresent() && next.get().conflicts() <= best.conflicts()) {
        best = next.get();
      }
      if (best.lacksPath()) {
        break;
      }
    }
    return best.isRouted() ? best : first;
  }

  /** Returns whether it failed with only a few nets in each other's way. */
  boolean isNearMiss() {
    return isWorthVarying() && !lacksPath();
  }

  boolean isRouted() {
    return outcome instanceof RoutingOutcome.Routed;
  }

  private boolean lacksPath() {
    return !isRouted() && congestedNets.length == 0;
  }

  private boolean isWorthVarying() {
    return !isRouted() && congestedNets.length <= MAX_UNLUCKY_NETS;
  }

  private int conflicts() {
    return lacksPath() ? Integer.MAX_VALUE : congestedNets.length;
  }
}
