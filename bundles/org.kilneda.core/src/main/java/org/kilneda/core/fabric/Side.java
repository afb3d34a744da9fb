package org.kilneda.core.fabric;

/** A side of a tile, in VPR's order. */
public enum Side {
  TOP,
  RIGHT,
  BOTTOM,
  LEFT;

  /** The set of all four. */
  public static final int ALL = 15;

  /** Returns this side's bit in a set of sides. */
  public int mask() {
    return 1 << ordinal();
  }

  public Side opposite() {
    return values()[ordinal() ^ 2];
  }
}
