package org.kilneda.route;

import java.util.Optional;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.placement.Placement;

/** Moves blocks when their placement does not route on a graph. */
@FunctionalInterface
public interface Relocator {
  /** Leaves every block where it is. */
  Relocator NONE = (placement, graph, congestedNets, seed) -> Optional.empty();

  /**
   * Returns a placement of the same netlist that may fare better, if it finds one.
   *
   * @param congestedNets the nets that share a node; none if some connection has no path at all
   */
  Optional<Placement> relocate(
      Placement placement, RoutingGraph graph, int[] congestedNets, long seed);
}
