package org.kilneda.ui.floorplan.scene;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.kilneda.flow.picture.Box;
import org.kilneda.ui.Theme;

/** The whole device, with a frame on what the canvas shows. Dragging in it moves the frame. */
public final class Thumbnail {
  private final Picture picture;
  private final Canvas canvas;

  public Thumbnail(Composite parent, Picture picture) {
    this.picture = picture;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.setToolTipText("Click or drag to move the view");
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(SWT.MouseDown, this::centre);
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          if ((event.stateMask & SWT.BUTTON1) != 0) {
            centre(event);
          }
        });
    Runnable redraw = canvas::redraw;
    picture.addListener(redraw);
    canvas.addListener(SWT.Dispose, event -> picture.removeListener(redraw));
  }

  public Control control() {
    return canvas;
  }

  private Camera camera(Scene scene) {
    Point size = canvas.getSize();
    return picture.camera().resized(size.x, size.y).fitting(Box.of(scene.device()), 4);
  }

  private void centre(Event event) {
    picture
        .scene()
        .map(this::camera)
        .ifPresent(
            own ->
                picture.setCamera(
                    picture.camera().centredOn(own.deviceX(event.x), own.deviceY(event.y))));
  }

  private void paint(GC gc) {
    picture
        .scene()
        .map(this::camera)
        .ifPresent(
            own -> {
              Image pixels = DevicePainter.paint(canvas.getDisplay(), picture, own, false);
              gc.drawImage(pixels, 0, 0);
              pixels.dispose();
              org.eclipse.draw2d.geometry.Rectangle frame =
                  own.pixelsOf(picture.camera().view())
                      .intersect(own.pixelsOf(Box.of(picture.scene().orElseThrow().device())));
              gc.setForeground(Theme.colour(picture.colours().critical()));
              gc.setLineWidth(2);
              gc.drawRectangle(
                  frame.x, frame.y, Math.max(2, frame.width), Math.max(2, frame.height));
            });
  }
}
