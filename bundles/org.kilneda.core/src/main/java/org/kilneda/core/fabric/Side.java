package org.kilneda.core.fabric;

/** A side of a tile, in VPR's order. */
public enum Side {
  TOP,
  RIGHT,
  BOTTOM,
  LEFT;

  /** Returns this side's bit in a set of sides. */
  public int mask() {
    return 1 << ordinal();
  }
}
