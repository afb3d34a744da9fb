package org.kilneda.flow.picture;

import org.kilneda.core.device.Device;
import org.kilneda.core.device.Region;

/** A rectangle on the device. */
public record Box(double left, double bottom, double right, double top) {
  /** Returns the squares of some tiles, with half of the channels around them. */
  public static Box of(Region.Rectangle tiles) {
    return new Box(tiles.lowX(), tiles.lowY(), tiles.highX() + 1.0, tiles.highY() + 1.0);
  }

  public static Box of(Device device) {
    return new Box(0, 0, device.width(), device.height());
  }

  public double width() {
    return right - left;
  }

  public double height() {
    return top - bottom;
  }

  public double centreX() {
    return (left + right) / 2;
  }

  public double centreY() {
    return (bottom + top) / 2;
  }

  public boolean contains(double x, double y) {
    return x >= left && x <= right && y >= bottom && y <= top;
  }

  public Box inset(double margin) {
    return new Box(left + margin, bottom + margin, right - margin, top - margin);
  }

  public Box union(Box other) {
    return new Box(
        Math.min(left, other.left),
        Math.min(bottom, other.bottom),
        Math.max(right, other.right),
        Math.max(top, other.top));
  }

  /**
   * Returns one of {@code count} equal cells, which are about {@code aspect} times as wide as high.
   */
  public Box cell(int index, int count, double aspect) {
    int columns =
        (int)
            Math.max(
                1, Math.min(count, Math.round(Math.sqrt(count * width() / height() / aspect))));
    int rows = (count + columns - 1) / columns;
    double x = left + width() * (index % columns) / columns;
    double y = top - height() * (index / columns) / rows;
    return new Box(x, y - height() / rows, x + width() / columns, y);
  }
}
