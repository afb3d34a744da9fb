package org.kilneda.core.device;

import java.util.List;

/** A part of the device: a union of rectangles. */
public record Region(List<Rectangle> rectangles) {

  /**
   * Positions between two corners, both included.
   *
   * @param slot the only slot allowed, or {@link #ANY_SLOT}
   */
  public record Rectangle(int lowX, int lowY, int highX, int highY, int slot) {
    public static final int ANY_SLOT = -1;

    public boolean contains(int x, int y, int atSlot) {
      boolean inside = x >= lowX && x <= highX && y >= lowY && y <= highY;
      return inside && (slot == ANY_SLOT || slot == atSlot);
    }
  }

  public Region {
    rectangles = List.copyOf(rectangles);
  }

  public boolean contains(int x, int y, int slot) {
    for (int i = 0; i < rectangles.size(); i++) {
      if (rectangles.get(i).contains(x, y, slot)) {
        return true;
      }
    }
    return false;
  }
}
