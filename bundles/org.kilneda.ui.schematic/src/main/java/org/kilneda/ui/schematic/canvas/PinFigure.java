package org.kilneda.ui.schematic.canvas;

import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.kilneda.flow.picture.Colours;
import org.kilneda.ui.schematic.diagram.Shape;
import org.kilneda.ui.schematic.diagram.Tone;

/** The figure of a pin and its name. A square at its end says that it has more to show. */
final class PinFigure extends ShapeFigure<Shape.Pin> {
  private static final int KNOB = 6;

  PinFigure(Shape.Pin pin, Pen pen) {
    super(pin, pen);
  }

  @Override
  void paint(Graphics graphics, Colours colours) {
    Point at = shape.at();
    int end = at.x + (shape.isOutput() ? Shape.STUB : -Shape.STUB);
    stroke(graphics, colours, colours.wire());
    graphics.drawLine(at.x, at.y, end, at.y);
    if (item.tone() == Tone.EXPANDABLE) {
      graphics.fillRectangle(end - (shape.isOutput() ? KNOB : 0), at.y - KNOB / 2, KNOB, KNOB);
    }
    String name = item.shortTitle();
    pen.write(
        graphics,
        colours.text(),
        name,
        shape.isOutput() ? at.x - Shape.INSET - pen.widthOf(name) : at.x + Shape.INSET,
        at.y - (shape.isOnOpenBox() ? Shape.LINE : Shape.LINE / 2));
  }
}
