package org.kilneda.ui.schematic.diagram;

import java.util.List;
import java.util.Map;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.draw2d.geometry.Rectangle;

/** A part of a diagram at its place. Coordinates are pixels at a zoom of 1. */
public sealed interface Shape {
  /** The room for one character of the diagram's monospaced font. */
  int CHARACTER = 7;

  /** The height of a line of text. */
  int LINE = 14;

  /** The height of a box's title, with its note below. */
  int HEADER = 2 * LINE + 4;

  /** The height of the header of a box with others inside, whose title and note share a line. */
  int OPEN_HEADER = LINE + 4;

  /** The space between a text and the side of its box. */
  int INSET = 5;

  /** How far a pin stands out from a box that has nothing inside. */
  int STUB = 8;

  Item item();

  /** Returns a rectangle around all of it, which must not be changed. */
  Rectangle bounds();

  /**
   * A cell, or a slot of a block.
   *
   * @param isOpen whether other shapes are inside it
   */
  record Box(Item item, Rectangle bounds, boolean isOpen) implements Shape {}

  /**
   * A pin on the side of a box, with its name inside the box.
   *
   * @param isOnOpenBox whether a wire goes on inside the box, below the name
   */
  record Pin(Item item, Point at, boolean isOutput, boolean isOnOpenBox) implements Shape {
    @Override
    public Rectangle bounds() {
      int inside = INSET + CHARACTER * item.shortTitle().length();
      int outside = STUB + 3;
      return new Rectangle(
          at.x - (isOutput ? inside : outside),
          at.y - (isOnOpenBox ? LINE - 2 : LINE / 2),
          inside + outside,
          LINE);
    }
  }

  /**
   * The wires of a net.
   *
   * @param junctions where they branch
   * @param labels texts, by their top left corners
   */
  record Wire(Item item, List<PointList> routes, List<Point> junctions, Map<Point, String> labels)
      implements Shape {
    @Override
    public Rectangle bounds() {
      Rectangle all = routes.get(0).getBounds().getCopy();
      routes.forEach(route -> all.union(route.getBounds()));
      labels.forEach((at, text) -> all.union(at.x, at.y, CHARACTER * text.length(), LINE));
      return all.expand(INSET, INSET);
    }
  }
}
