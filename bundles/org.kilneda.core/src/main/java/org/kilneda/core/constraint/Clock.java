package org.kilneda.core.constraint;

import java.util.List;
import java.util.Optional;
import org.kilneda.core.diagnostic.Location;

/**
 * A clock.
 *
 * @param sourcePins the driver pins at which it enters the circuit, or the output pads at which a
 *     generated clock leaves it; none if it is virtual
 * @param periodNs 0 if it has no period, and is to run as fast as it can
 * @param earlyLatencyNs the least delay from the ideal edge to the sources
 * @param derivation present for a generated clock whose source latency is to be computed
 */
public record Clock(
    String name,
    List<Integer> sourcePins,
    double periodNs,
    double riseNs,
    double fallNs,
    double earlyLatencyNs,
    double lateLatencyNs,
    Location location,
    Optional<Derivation> derivation) {
  public Clock {
    sourcePins = List.copyOf(sourcePins);
  }

  /** Makes a clock that has no master. */
  public Clock(
      String name,
      List<Integer> sourcePins,
      double periodNs,
      double riseNs,
      double fallNs,
      double earlyLatencyNs,
      double lateLatencyNs,
      Location location) {
    this(
        name,
        sourcePins,
        periodNs,
        riseNs,
        fallNs,
        earlyLatencyNs,
        lateLatencyNs,
        location,
        Optional.empty());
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
    return new Clock(
        name, sourcePins, ns, 0, ns / 2, earlyLatencyNs, lateLatencyNs, location, derivation);
  }

  /** Returns this clock with a source latency, which replaces any that a master gave it. */
  public Clock withLatency(double earlyNs, double lateNs) {
    return new Clock(name, sourcePins, periodNs, riseNs, fallNs, earlyNs, lateNs, location);
  }
}
