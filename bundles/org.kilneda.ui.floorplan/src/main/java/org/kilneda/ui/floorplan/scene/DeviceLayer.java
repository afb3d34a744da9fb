package org.kilneda.ui.floorplan.scene;

import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.Layer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.kilneda.ui.Theme;

/**
 * The layer that shows the device and all that is placed on it. It keeps its pixels, so a directive
 * can be dragged over it for free.
 */
public final class DeviceLayer extends Layer {
  private final Picture picture;
  private final Display display;
  private Image pixels;

  public DeviceLayer(Picture picture, Display display) {
    this.picture = picture;
    this.display = display;
    picture.addListener(
        () -> {
          discard();
          repaint();
        });
  }

  /** Frees the pixels. */
  public void discard() {
    if (pixels != null) {
      pixels.dispose();
      pixels = null;
    }
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    if (picture.scene().isEmpty()) {
      graphics.setBackgroundColor(Theme.colour(picture.colours().background()));
      graphics.fillRectangle(getBounds());
      return;
    }
    if (pixels == null) {
      pixels = DevicePainter.paint(display, picture, picture.camera(), true);
    }
    graphics.drawImage(pixels, 0, 0);
  }
}
