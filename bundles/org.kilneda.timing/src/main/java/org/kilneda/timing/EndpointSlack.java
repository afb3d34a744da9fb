package org.kilneda.timing;

import org.kilneda.core.constraint.Check;
import org.kilneda.core.diagnostic.Location;

/**
 * The least slack at one endpoint, with all that a marker needs.
 *
 * @param start where the path with that slack begins
 * @param constraint the exception or clock that set its allowance; none for a default period
 */
public record EndpointSlack(
    Check check, double slackNs, Point start, Point end, Location constraint) {
  /** A slack that rounds to zero picoseconds is met. */
  private static final double RESOLUTION_NS = 0.0005;

  /** A pin of the circuit, its name, the clock that times it, and the line of its atom. */
  public record Point(int pin, String name, String clock, Location location) {}

  public boolean isViolated() {
    return isViolation(slackNs);
  }

  public static boolean isViolation(double slackNs) {
    return slackNs <= -RESOLUTION_NS;
  }
}
