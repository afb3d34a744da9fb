package org.kilneda.route;

import org.kilneda.core.option.Options;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.progress.Progress;
import org.kilneda.timing.ConnectionWeights;

/**
 * The input of the router, apart from the routing graph.
 *
 * @param weights how much the delay to each terminal of the placement's netlist matters
 * @param relocator is asked when the placement does not route, so a routing may be of another
 *     placement than the given one
 */
public record RoutingProblem(
    Placement placement,
    ConnectionWeights weights,
    Options options,
    Progress progress,
    Relocator relocator) {

  /** Makes a problem whose blocks stay where they are. */
  public RoutingProblem(
      Placement placement, ConnectionWeights weights, Options options, Progress progress) {
    this(placement, weights, options, progress, Relocator.NONE);
  }

  RoutingProblem on(Placement other) {
    return new RoutingProblem(other, weights, options, progress, relocator);
  }
}
