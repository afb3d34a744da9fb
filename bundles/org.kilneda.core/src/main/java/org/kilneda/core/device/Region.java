package org.kilneda.core.device;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A part of the device: a union of rectangles, less some holes. */
public record Region(List<Rectangle> rectangles, List<Rectangle> holes) {
  /** The whole of any device. */
  public static final Region EVERYWHERE = box(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);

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

    /** Returns what two rectangles have in common, or {@code null} if that is nothing. */
    Rectangle overlap(Rectangle other) {
      Rectangle common =
          new Rectangle(
              Math.max(lowX, other.lowX),
              Math.max(lowY, other.lowY),
              Math.min(highX, other.highX),
              Math.min(highY, other.highY),
              Math.max(slot, other.slot));
      boolean slotsAgree = slot == ANY_SLOT || other.slot == ANY_SLOT || slot == other.slot;
      return slotsAgree && common.lowX <= common.highX && common.lowY <= common.highY
          ? common
          : null;
    }

    /** Adds what a hole leaves of this rectangle. A hole in one slot leaves the others. */
    private void subtract(Rectangle hole, List<Rectangle> rest) {
      Rectangle cut = overlap(hole);
      if (cut == null || cut.slot != slot) {
        rest.add(this);
        return;
      }
      if (lowX < cut.lowX) {
        rest.add(new Rectangle(lowX, lowY, cut.lowX - 1, highY, slot));
      }
      if (cut.highX < highX) {
        rest.add(new Rectangle(cut.highX + 1, lowY, highX, highY, slot));
      }
      if (lowY < cut.lowY) {
        rest.add(new Rectangle(cut.lowX, lowY, cut.highX, cut.lowY - 1, slot));
      }
      if (cut.highY < highY) {
        rest.add(new Rectangle(cut.lowX, cut.highY + 1, cut.highX, highY, slot));
      }
    }
  }

  public Region {
    rectangles = List.copyOf(rectangles);
    holes = List.copyOf(holes);
  }

  public Region(List<Rectangle> rectangles) {
    this(rectangles, List.of());
  }

  /** Returns all slots between two corners, both included. */
  public static Region box(int lowX, int lowY, int highX, int highY) {
    return new Region(List.of(new Rectangle(lowX, lowY, highX, highY, Rectangle.ANY_SLOT)));
  }

  public boolean contains(int x, int y, int slot) {
    return anyContains(rectangles, x, y, slot) && !anyContains(holes, x, y, slot);
  }

  private static boolean anyContains(List<Rectangle> boxes, int x, int y, int slot) {
    for (int i = 0; i < boxes.size(); i++) {
      if (boxes.get(i).contains(x, y, slot)) {
        return true;
      }
    }
    return false;
  }

  public Region intersection(Region other) {
    Set<Rectangle> common = new LinkedHashSet<>();
    for (Rectangle own : rectangles) {
      for (Rectangle theirs : other.rectangles) {
        common.add(own.overlap(theirs));
      }
    }
    common.remove(null);
    return new Region(List.copyOf(common), holes).without(other.holes);
  }

  public Region without(List<Rectangle> moreHoles) {
    Set<Rectangle> all = new LinkedHashSet<>(holes);
    all.addAll(moreHoles);
    return new Region(rectangles, List.copyOf(all));
  }

  /** Returns whether the region has no site on any device. */
  public boolean isEmpty() {
    List<Rectangle> left = rectangles;
    for (Rectangle hole : holes) {
      List<Rectangle> rest = new ArrayList<>();
      left.forEach(rectangle -> rectangle.subtract(hole, rest));
      left = rest;
    }
    return left.isEmpty();
  }
}
