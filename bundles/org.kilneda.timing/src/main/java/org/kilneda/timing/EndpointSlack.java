package org.kilneda.timing;

import org.kilneda.core.constraint.Check;
import org.kilneda.core.diagnostic.Location;

/**
 * The least slack at one endpoint, with all that a marker needs.
 *
 * @param path the one with that slack
 */
public record EndpointSlack(Point start, Point end, TimingPath path) {
  /** A slack that rounds to zero picoseconds is met. */
  private static final double RESOLUTION_NS = 0.0005;

  /** A pin of the circuit, its name, the clock that times it, and the line of its atom. */
  public record Point(int pin, String name, String clock, Location location) {}

  public Check check() {
    return path.check();
  }

  public double slackNs() {
    return path.marginNs();
  }

  /** Returns the exception or clock that set the allowance; none for a default period. */
  public Location constraint() {
    return path.requirement().origin();
  }

  public boolean isViolated() {
    return isViolation(slackNs());
  }

  public static boolean isViolation(double slackNs) {
    return slackNs <= -RESOLUTION_NS;
  }
}
