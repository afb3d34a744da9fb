package org.kilneda.core.constraint;

/**
 * The convention by which clock edges are paired for setup and hold: that of other timers, or VPR
 * 9's, which differs.
 */
public enum ClockRules {
  /** As in OpenSTA: data is captured by the next edge, and must not disturb the one before. */
  STANDARD,
  /**
   * As VPR 9 computes: different clocks with coinciding edges allow no time at all, the hold edge
   * is a whole capturing period before the setup edge, and a multicycle path given with {@code
   * -setup} moves the hold edge a period earlier instead of along with the setup edge. Multicycle
   * paths count capturing periods, the last uncertainty counts, and a pad without a port delay is
   * never timed.
   */
  VPR
}
