package org.kilneda.core.fabric;

/**
 * The switch box at one place in a tile.
 *
 * @param switchType the position in {@link Fabric#switches()} of a switch that replaces all of the
 *     box's, or -1
 */
public record BoxSite(Crossing crossing, int switchType) {

  /** Which ways a signal can take through a box. A short continues each wire on its own track. */
  public enum Crossing {
    FULL,
    STRAIGHT,
    TURNS,
    HORIZONTAL,
    VERTICAL,
    STRAIGHT_SHORT,
    HORIZONTAL_SHORT,
    VERTICAL_SHORT,
    NONE;

    public boolean joins(Side from, Side to) {
      boolean isStraight = from.opposite() == to;
      return switch (this) {
        case FULL -> true;
        case STRAIGHT, STRAIGHT_SHORT -> isStraight;
        case TURNS -> !isStraight;
        case HORIZONTAL, HORIZONTAL_SHORT -> isStraight && (from == Side.LEFT || to == Side.LEFT);
        case VERTICAL, VERTICAL_SHORT -> isStraight && (from == Side.TOP || to == Side.TOP);
        case NONE -> false;
      };
    }

    public boolean isShort() {
      return this == STRAIGHT_SHORT || this == HORIZONTAL_SHORT || this == VERTICAL_SHORT;
    }
  }

  /** Returns the default. Channels cross inside a tile that is wide and tall, but do not meet. */
  public static BoxSite usual(boolean isInside) {
    return new BoxSite(isInside ? Crossing.STRAIGHT : Crossing.FULL, -1);
  }
}
