package org.kilneda.core.graph;

import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.Side;

/**
 * Which track on one side of a switch box meets which on another.
 *
 * <p>The subset box keeps the track. The universal box is from Chang, Wong and Wong (TODAES 1996),
 * and the rotating one from Wilton's thesis (Toronto, 1997).
 */
final class SwitchBoxPattern {
  private SwitchBoxPattern() {}

  /** Returns the track, out of {@code count}, that a track on another side meets. */
  static int map(Fabric.SwitchBox box, Side from, Side to, int track, int count) {
    if (box == Fabric.SwitchBox.SUBSET || from.opposite() == to) {
      return track % count;
    }
    int corner = from.mask() | to.mask();
    boolean upperLeft = corner == (Side.TOP.mask() | Side.LEFT.mask());
    boolean lowerRight = corner == (Side.BOTTOM.mask() | Side.RIGHT.mask());
    int mapped;
    if (box == Fabric.SwitchBox.UNIVERSAL) {
      mapped = upperLeft || lowerRight ? -1 - track : track;
    } else if (upperLeft) {
      mapped = -track;
    } else if (lowerRight) {
      mapped = -2 - track;
    } else {
      mapped = from == Side.TOP || from == Side.BOTTOM ? track + 1 : track - 1;
    }
    return Math.floorMod(mapped, count);
  }
}
