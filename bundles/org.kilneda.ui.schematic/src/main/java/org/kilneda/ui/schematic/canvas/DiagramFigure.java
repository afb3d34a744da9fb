package org.kilneda.ui.schematic.canvas;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.draw2d.geometry.Translatable;
import org.eclipse.swt.SWT;
import org.kilneda.flow.picture.Colours;
import org.kilneda.ui.Theme;

/**
 * The figure that fills the canvas, and shows the shapes through a camera. It scales with SWT's
 * transform, since Draw2d's scalable panes round every font to whole points and so break the
 * layout.
 */
final class DiagramFigure extends Figure {
  private final Camera camera;
  private final Pen pen;

  DiagramFigure(Camera camera, Pen pen) {
    this.camera = camera;
    this.pen = pen;
  }

  @Override
  public void paint(Graphics graphics) {
    Colours colours = pen.colours();
    graphics.pushState();
    graphics.setBackgroundColor(Theme.colour(colours.background()));
    graphics.fillRectangle(getBounds());
    graphics.setAntialias(SWT.ON);
    graphics.translate(camera.origin());
    graphics.scale(camera.zoom());
    Rectangle view = camera.view();
    for (Object child : getChildren()) {
      if (child instanceof ShapeFigure<?> shape && shape.intersects(view)) {
        shape.paint(graphics, colours);
      }
    }
    graphics.popState();
  }

  @Override
  public boolean isCoordinateSystem() {
    return true;
  }

  @Override
  public Rectangle getClientArea(Rectangle area) {
    return area.setBounds(camera.view());
  }

  @Override
  public void translateToParent(Translatable shape) {
    shape.performScale(camera.zoom());
    shape.performTranslate(camera.origin().x, camera.origin().y);
  }

  @Override
  public void translateFromParent(Translatable shape) {
    shape.performTranslate(-camera.origin().x, -camera.origin().y);
    shape.performScale(1 / camera.zoom());
  }
}
