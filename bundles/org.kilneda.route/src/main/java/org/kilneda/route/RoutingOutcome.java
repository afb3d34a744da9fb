package org.kilneda.route;

import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.routing.Routing;

/** How an attempt to route ended. */
public sealed interface RoutingOutcome {

  /** Every net is routed, and no node is overused. */
  record Routed(Routing routing, int iterations) implements RoutingOutcome {}

  /** The graph has too few resources; the diagnostic says which. */
  record Failed(Diagnostic reason) implements RoutingOutcome {}

  /**
   * Returns the routing.
   *
   * @throws InfeasibleException if there is none
   */
  default Routing orThrow() {
    if (this instanceof Failed failed) {
      throw new InfeasibleException(failed.reason());
    }
    return ((Routed) this).routing();
  }
}
