package org.kilneda.core.fabric;

/** How a clock gets to the blocks. */
public enum ClockModel {
  /** Without wires or delay. */
  IDEAL,
  /** On general routing, like any other net. */
  ROUTE,
  /** On the fabric's clock network. */
  DEDICATED
}
