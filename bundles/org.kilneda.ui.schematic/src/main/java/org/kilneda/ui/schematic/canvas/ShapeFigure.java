package org.kilneda.ui.schematic.canvas;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.kilneda.flow.picture.Colours;
import org.kilneda.ui.schematic.diagram.Item;
import org.kilneda.ui.schematic.diagram.Shape;

/**
 * The figure of a shape. Its colour says first whether it is selected, then whether on the path.
 */
abstract class ShapeFigure<S extends Shape> extends Figure {
  final S shape;
  final Pen pen;
  final Item item;
  private boolean isSelected;

  ShapeFigure(S shape, Pen pen) {
    this.shape = shape;
    this.pen = pen;
    item = shape.item();
    setBounds(shape.bounds());
  }

  static ShapeFigure<?> of(Shape shape, Pen pen) {
    if (shape instanceof Shape.Box box) {
      return new BoxFigure(box, pen);
    }
    return shape instanceof Shape.Pin pin
        ? new PinFigure(pin, pen)
        : new WireFigure((Shape.Wire) shape, pen);
  }

  abstract void paint(Graphics graphics, Colours colours);

  final void setSelected(boolean selected) {
    isSelected = selected;
  }

  /** Sets up the lines of the shape, which have a colour of their own unless they stand out. */
  final void stroke(Graphics graphics, Colours colours, int own) {
    if (isSelected) {
      pen.stroke(graphics, colours.accent(), 3);
    } else {
      pen.stroke(graphics, item.isOnPath() ? colours.critical() : own, item.isOnPath() ? 2 : 1);
    }
  }
}
