package org.kilneda.core.constraint;

import org.kilneda.core.circuit.Circuit;

/**
 * The timing sense (unateness) of logic on a clock path: whether it passes, inverts or blocks the
 * clock's edges.
 */
public enum ClockSense {
  /** The logic blocks the clock's edges. */
  NONE,
  NON_INVERTING,
  INVERTING,
  /** The logic inverts the edges or not, depending on other signals. */
  BOTH;

  /**
   * Returns the sense of the timing arcs that leave an input pin of a cell. A LUT's follows from
   * its function. An architecture gives no function for a hard block, which is taken not to invert.
   */
  public static ClockSense from(Circuit circuit, int inputPin) {
    return LutFunction.of(circuit, circuit.atomOf(inputPin))
        .map(function -> function.senseOf(circuit.netOf(inputPin)))
        .orElse(NON_INVERTING);
  }

  static ClockSense of(boolean keeps, boolean inverts) {
    if (keeps) {
      return inverts ? BOTH : NON_INVERTING;
    }
    return inverts ? INVERTING : NONE;
  }

  /** Returns whether an edge may come out as it went in. */
  public boolean keeps() {
    return this == NON_INVERTING || this == BOTH;
  }

  /** Returns whether an edge may come out as the opposite edge. */
  public boolean inverts() {
    return this == INVERTING || this == BOTH;
  }

  /** Returns the sense of this logic in series with some more. */
  public ClockSense then(ClockSense next) {
    return of(
        keeps() && next.keeps() || inverts() && next.inverts(),
        keeps() && next.inverts() || inverts() && next.keeps());
  }

  /** Returns the sense of this logic in parallel with some more. */
  public ClockSense or(ClockSense other) {
    return of(keeps() || other.keeps(), inverts() || other.inverts());
  }
}
