package org.kilneda.timing;

import org.kilneda.core.constraint.Clock;
import org.kilneda.core.constraint.ClockRules;

/**
 * The setup and hold relationships of two clocks: the tightest pairs among their edges, as times
 * from launch to capture.
 *
 * <p>Those times differ by multiples of the periods' greatest common divisor, so no edges need be
 * listed: setup gets the least time above zero, and hold the greatest that is not.
 */
record EdgePairing(double setupNs, double holdNs) {
  /** Times closer than this are the same, so that 10/3 ns is still half of 20/3 ns. */
  private static final double TOLERANCE_NS = 1e-5;

  static EdgePairing of(
      Clock launch, boolean launchFalls, Clock capture, boolean captureFalls, ClockRules rules) {
    if (!launch.hasPeriod() || !capture.hasPeriod()) {
      return new EdgePairing(0, -capture.periodNs());
    }
    double stepNs = commonDivisor(launch.periodNs(), capture.periodNs());
    double shiftNs = capture.edgeNs(captureFalls) - launch.edgeNs(launchFalls);
    double nearestNs = Math.IEEEremainder(shiftNs, stepNs);
    boolean coincide = Math.abs(nearestNs) < TOLERANCE_NS;
    double setupNs = coincide ? stepNs : nearestNs < 0 ? nearestNs + stepNs : nearestNs;
    if (rules == ClockRules.STANDARD) {
      return new EdgePairing(setupNs, setupNs - stepNs);
    }
    if (coincide && !haveSameWaveform(launch, capture)) {
      setupNs = 0;
    }
    return new EdgePairing(setupNs, setupNs - capture.periodNs());
  }

  private static double commonDivisor(double first, double second) {
    double divisor = first;
    double rest = second;
    while (rest >= TOLERANCE_NS) {
      double next = Math.abs(Math.IEEEremainder(divisor, rest));
      divisor = rest;
      rest = next;
    }
    return divisor;
  }

  private static boolean haveSameWaveform(Clock one, Clock other) {
    return Math.abs(one.periodNs() - other.periodNs()) < TOLERANCE_NS
        && Math.abs(one.riseNs() - other.riseNs()) < TOLERANCE_NS
        && Math.abs(one.fallNs() - other.fallNs()) < TOLERANCE_NS;
  }
}
