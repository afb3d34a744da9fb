package org.kilneda.flow;

import org.kilneda.timing.EndpointSlack;
import org.kilneda.timing.statistical.Gaussian;

/** The slack at one endpoint, on the nominal chip and over all chips. */
public record EndpointYield(EndpointSlack nominal, Gaussian slack) {

  /** Returns the share of chips that meet the requirement here. */
  public double share() {
    return slack.shareMet();
  }
}
