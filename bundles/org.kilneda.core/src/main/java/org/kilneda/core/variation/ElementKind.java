package org.kilneda.core.variation;

/**
 * The kinds of delay element, each of which can have its own sensitivity to a source of variation.
 */
public enum ElementKind {
  LUT,
  /** A flip-flop's time from clock to output, and its setup and hold times. */
  REGISTER,
  /** All delays of adders, multipliers, memories and other black boxes. */
  HARD_BLOCK,
  /** The wiring inside a block that holds a pad. */
  PAD,
  /** The wiring inside any other block. */
  CLUSTER_WIRING,
  /** A routing switch that drives its load. */
  SWITCH,
  /** The resistance of a routing wire against its load. */
  WIRE
}
