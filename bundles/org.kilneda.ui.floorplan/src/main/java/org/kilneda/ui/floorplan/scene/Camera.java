package org.kilneda.ui.floorplan.scene;

import org.kilneda.core.device.Device;
import org.kilneda.core.device.Region;
import org.kilneda.flow.picture.Box;

/**
 * The viewport: which part of the device a canvas shows, and at what zoom.
 *
 * @param pitch pixels from one tile to the next
 * @param width of the canvas, in pixels
 */
public record Camera(double centreX, double centreY, double pitch, int width, int height) {
  private static final double MIN_PITCH = 0.5;
  private static final double MAX_PITCH = 4000;

  public Camera {
    pitch = Math.max(MIN_PITCH, Math.min(MAX_PITCH, pitch));
  }

  /** Returns a camera of this size that just shows a box, with a margin in pixels. */
  public Camera fitting(Box box, int margin) {
    double fit =
        Math.min((width - 2.0 * margin) / box.width(), (height - 2.0 * margin) / box.height());
    return new Camera(box.centreX(), box.centreY(), fit, width, height);
  }

  /** Returns a camera that is closer by a factor, and shows the same at one pixel. */
  public Camera zoomed(double factor, int pixelX, int pixelY) {
    Camera closer = new Camera(centreX, centreY, pitch * factor, width, height);
    return closer.centredOn(
        centreX + deviceX(pixelX) - closer.deviceX(pixelX),
        centreY + deviceY(pixelY) - closer.deviceY(pixelY));
  }

  /** Returns a camera in which everything has moved right and down by some pixels. */
  public Camera dragged(int right, int down) {
    return centredOn(centreX - right / pitch, centreY + down / pitch);
  }

  public Camera centredOn(double x, double y) {
    return new Camera(x, y, pitch, width, height);
  }

  public Camera resized(int newWidth, int newHeight) {
    return new Camera(centreX, centreY, pitch, Math.max(1, newWidth), Math.max(1, newHeight));
  }

  public double pixelX(double x) {
    return width / 2.0 + (x - centreX) * pitch;
  }

  public double pixelY(double y) {
    return height / 2.0 - (y - centreY) * pitch;
  }

  public double deviceX(double pixel) {
    return centreX + (pixel - width / 2.0) / pitch;
  }

  public double deviceY(double pixel) {
    return centreY - (pixel - height / 2.0) / pitch;
  }

  public int tileX(int pixel) {
    return (int) Math.floor(deviceX(pixel));
  }

  public int tileY(int pixel) {
    return (int) Math.floor(deviceY(pixel));
  }

  public Box view() {
    return new Box(deviceX(0), deviceY(height), deviceX(width), deviceY(0));
  }

  /** Returns the tiles of a device that are in view; none if a low corner is beyond the high. */
  Region.Rectangle tilesInView(Device device) {
    return new Region.Rectangle(
        Math.max(0, tileX(0) - 1),
        Math.max(0, tileY(height) - 1),
        Math.min(device.width() - 1, tileX(width)),
        Math.min(device.height() - 1, tileY(0)),
        Region.Rectangle.ANY_SLOT);
  }

  public org.eclipse.draw2d.geometry.Rectangle pixelsOf(Box box) {
    int left = (int) Math.round(pixelX(box.left()));
    int top = (int) Math.round(pixelY(box.top()));
    return new org.eclipse.draw2d.geometry.Rectangle(
        left,
        top,
        (int) Math.round(pixelX(box.right())) - left,
        (int) Math.round(pixelY(box.bottom())) - top);
  }
}
