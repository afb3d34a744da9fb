package org.kilneda.ui.schematic.canvas;

import java.util.stream.IntStream;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.kilneda.flow.picture.Colours;
import org.kilneda.ui.schematic.diagram.Shape;

/** The figure of a net's wires, with a dot where they branch. */
final class WireFigure extends ShapeFigure<Shape.Wire> {
  private static final int DOT_RADIUS = 2;

  WireFigure(Shape.Wire wire, Pen pen) {
    super(wire, pen);
  }

  @Override
  void paint(Graphics graphics, Colours colours) {
    stroke(graphics, colours, colours.wire());
    shape.routes().forEach(graphics::drawPolyline);
    shape
        .junctions()
        .forEach(
            at ->
                graphics.fillOval(
                    at.x - DOT_RADIUS, at.y - DOT_RADIUS, 2 * DOT_RADIUS + 1, 2 * DOT_RADIUS + 1));
    shape.labels().forEach((at, text) -> pen.write(graphics, colours.critical(), text, at.x, at.y));
  }

  @Override
  public boolean containsPoint(int x, int y) {
    Rectangle near = new Rectangle(x, y, 1, 1).expand(pen.reach(), pen.reach());
    return super.containsPoint(x, y)
        && shape.routes().stream()
            .anyMatch(
                route ->
                    IntStream.range(1, route.size())
                        .anyMatch(
                            i ->
                                near.intersects(
                                    new Rectangle(route.getPoint(i - 1), route.getPoint(i)))));
  }
}
