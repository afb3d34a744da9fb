package org.kilneda.timing;

import java.util.List;

/**
 * A path from a startpoint to an endpoint.
 *
 * @param steps the pins in order; the first step's delay is from the clock to that pin
 * @param delayNs the shortest period that the path allows: its steps, the setup time and the skew
 */
public record TimingPath(
    Edge launch, List<Step> steps, float setupNs, Edge capture, float delayNs) {

  /** A clock, and how long its edge takes to reach the register. */
  public record Edge(String clock, float latencyNs) {}

  /** A pin of the circuit, and the delay from the step before. */
  public record Step(int pin, float delayNs) {}
}
