package org.kilneda.explore.patterns;

import java.util.List;
import java.util.Locale;
import org.kilneda.core.fabric.Junction;
import org.kilneda.core.fabric.Side;

/** The shapes of hard-wired routing patterns, regardless of orientation. */
public enum Shape {
  STRAIGHT(Junction.STRAIGHTS),
  CORNER(Junction.RISING_CORNERS, Junction.FALLING_CORNERS),
  TEE(Junction.TEE_UP, Junction.TEE_RIGHT, Junction.TEE_DOWN, Junction.TEE_LEFT),
  /** A crossing of all four sides, which is too rare to be worth hard-wiring. */
  CROSS;

  private final List<Junction> junctions;

  Shape(Junction... junctions) {
    this.junctions = List.of(junctions);
  }

  /** Returns the shape that joins two sides or more, given as a union of {@link Side#mask()}s. */
  public static Shape of(int sides) {
    boolean isStraight =
        sides == (Side.LEFT.mask() | Side.RIGHT.mask())
            || sides == (Side.TOP.mask() | Side.BOTTOM.mask());
    return isStraight ? STRAIGHT : values()[Integer.bitCount(sides) - 1];
  }

  /** Returns the ways to hard-wire this shape. */
  public List<Junction> junctions() {
    return junctions;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
