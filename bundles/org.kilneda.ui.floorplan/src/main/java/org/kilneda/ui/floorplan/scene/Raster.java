package org.kilneda.ui.floorplan.scene;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.kilneda.flow.picture.Box;
import org.kilneda.flow.picture.Colours;

/**
 * Pixels in memory, on which boxes and lines of the device are drawn. Colours are {@code 0xRRGGBB}.
 */
final class Raster {
  /** Little-endian words, as cairo has them, which spares SWT a conversion. */
  private static final PaletteData BYTES = new PaletteData(0xff00, 0xff0000, 0xff000000);

  private final Camera camera;
  private final double scale;
  private final int width;
  private final int height;
  private final int[] pixels;

  /** Makes a raster for a display that has {@code scale} pixels for each of the camera's. */
  Raster(Camera camera, double scale, int background) {
    this.camera = camera;
    this.scale = scale;
    width = (int) Math.round(camera.width() * scale);
    height = (int) Math.round(camera.height() * scale);
    pixels = new int[width * height];
    Arrays.fill(pixels, background);
  }

  Camera camera() {
    return camera;
  }

  /** Fills at least one pixel. */
  void fill(Box box, int colour) {
    int left = column(box.left());
    int top = row(box.top());
    fill(
        left,
        top,
        Math.max(left + 1, column(box.right())),
        Math.max(top + 1, row(box.bottom())),
        colour);
  }

  /** Draws a border just outside a box. */
  void frame(Box box, int thickness, int colour) {
    int t = (int) Math.round(thickness * scale);
    int left = column(box.left());
    int top = row(box.top());
    int right = column(box.right());
    int bottom = row(box.bottom());
    fill(left - t, top - t, right + t, top, colour);
    fill(left - t, bottom, right + t, bottom + t, colour);
    fill(left - t, top, left, bottom, colour);
    fill(right, top, right + t, bottom, colour);
  }

  void line(double fromX, double fromY, double toX, double toY, int thickness, int colour) {
    int t = (int) Math.round(thickness * scale);
    if (fromX == toX || fromY == toY) {
      int left = column(Math.min(fromX, toX)) - t / 2;
      int top = row(Math.max(fromY, toY)) - t / 2;
      fill(
          left,
          top,
          column(Math.max(fromX, toX)) - t / 2 + t,
          row(Math.min(fromY, toY)) - t / 2 + t,
          colour);
      return;
    }
    double x0 = camera.pixelX(fromX) * scale;
    double y0 = camera.pixelY(fromY) * scale;
    double x1 = camera.pixelX(toX) * scale;
    double y1 = camera.pixelY(toY) * scale;
    if (Math.abs(x1 - x0) >= Math.abs(y1 - y0)) {
      slant(x0, y0, x1, y1, width, 1, height, width, t, colour);
    } else {
      slant(y0, x0, y1, x1, height, width, width, 1, t, colour);
    }
  }

  /**
   * Wu's smooth line, along its longer axis {@code a}, with the part outside the raster skipped.
   */
  private void slant(
      double a0,
      double b0,
      double a1,
      double b1,
      int sizeA,
      int strideA,
      int sizeB,
      int strideB,
      int thickness,
      int colour) {
    double slope = (b1 - b0) / (a1 - a0);
    int last = (int) Math.min(sizeA - 1, Math.round(Math.max(a0, a1)));
    for (int a = (int) Math.max(0, Math.round(Math.min(a0, a1))); a <= last; a++) {
      double edge = b0 + (a - a0) * slope - thickness / 2;
      if (edge >= 0 && edge < sizeB - thickness) {
        int at = a * strideA + (int) edge * strideB;
        int share = (int) (256 * (edge - (int) edge));
        pixels[at] = Colours.mix(pixels[at], colour, 256 - share);
        for (int i = 1; i < thickness; i++) {
          pixels[at + i * strideB] = colour;
        }
        pixels[at + thickness * strideB] =
            Colours.mix(pixels[at + thickness * strideB], colour, share);
      }
    }
  }

  private void fill(int left, int top, int right, int bottom, int colour) {
    int from = Math.max(0, left);
    int to = Math.min(width, right);
    for (int y = Math.max(0, top); from < to && y < Math.min(height, bottom); y++) {
      Arrays.fill(pixels, y * width + from, y * width + to, colour);
    }
  }

  private int column(double x) {
    return (int) Math.round(camera.pixelX(x) * scale);
  }

  private int row(double y) {
    return (int) Math.round(camera.pixelY(y) * scale);
  }

  ImageData toImageData() {
    ByteBuffer bytes = ByteBuffer.allocate(4 * pixels.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(pixels);
    return new ImageData(width, height, 32, BYTES, 4, bytes.array());
  }
}
