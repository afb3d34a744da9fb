package org.kilneda.core.constraint;

import java.util.List;
import org.kilneda.core.diagnostic.Location;

/**
 * A clock.
 *
 * @param sourcePins the driver pins at which it enters the circuit; none if it is virtual
 * @param periodNs 0 if it has no period, and is to run as fast as it can
 * @param earlyLatencyNs the least delay from the ideal edge to the sources
 */
public record Clock(
    String name,
    List<Integer> sourcePins,
    double periodNs,
    double riseNs,
    double fallNs,
    double earlyLatencyNs,
    double lateLatencyNs,
    Location location) {

  public Clock {
    sourcePins = List.copyOf(sourcePins);
  }

  public static Clock withoutPeriod(String name, List<Integer> sourcePins) {
    return new Clock(name, sourcePins, 0, 0, 0, 0, 0, Location.NONE);
  }

  public boolean hasPeriod() {
    return periodNs > 0;
  }

  public double edgeNs(boolean falling) {
    return falling ? fallNs : riseNs;
  }

  /** Returns this clock with a period, high for the first half of it. */
  public Clock withPeriod(double ns) {
    return new Clock(name, sourcePins, ns, 0, ns / 2, earlyLatencyNs, lateLatencyNs, location);
  }

  public Clock withLatency(double earlyNs, double lateNs) {
    return new Clock(name, sourcePins, periodNs, riseNs, fallNs, earlyNs, lateNs, location);
  }
}
