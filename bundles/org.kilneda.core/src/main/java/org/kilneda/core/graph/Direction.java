package org.kilneda.core.graph;

/** The way a signal travels along a wire. */
public enum Direction {
  INCREASING,
  DECREASING,
  BOTH
}
