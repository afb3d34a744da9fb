package org.kilneda.flow.report;

import org.kilneda.core.constraint.Check;
import org.kilneda.core.routing.Routing;
import org.kilneda.timing.TimingPath;

/**
 * What the delay of a routed path is made of.
 *
 * @param dataNs from the launching clock pin to the endpoint
 * @param localNs the wiring inside blocks
 * @param routingNs the wires between blocks
 * @param skewNs the capturing clock's latency less the launching one's, without common pessimism
 */
public record DelayShares(double dataNs, double localNs, double routingNs, double skewNs) {
  public static DelayShares of(Routing routing, TimingPath path) {
    PathListing listing = new PathListing(routing, path);
    double givenBackNs = path.check() == Check.SETUP ? path.pessimismNs() : -path.pessimismNs();
    return new DelayShares(
        path.steps().stream().mapToDouble(TimingPath.Step::delayNs).sum(),
        listing.sumNs("within block") + listing.sumNs("into block") + listing.sumNs("out of block"),
        listing.sumNs("routing"),
        path.capture().latencyNs() - path.launch().latencyNs() + givenBackNs);
  }

  /** Returns the delay of the cells. */
  public double logicNs() {
    return dataNs - routingNs - localNs;
  }
}
