package org.kilneda.ui.floorplan.edit;

import java.util.List;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Region;
import org.kilneda.model.floorplan.Area;

/** Rectangles of tiles, and the {@link Area}s that store them. */
public final class Tiles {
  private Tiles() {}

  /** Returns the rectangle with two opposite corners. */
  public static Region.Rectangle between(int x, int y, int otherX, int otherY) {
    return new Region.Rectangle(
        Math.min(x, otherX),
        Math.min(y, otherY),
        Math.max(x, otherX),
        Math.max(y, otherY),
        Region.Rectangle.ANY_SLOT);
  }

  public static Region.Rectangle at(int x, int y) {
    return between(x, y, x, y);
  }

  public static Region.Rectangle of(Area area) {
    return new Region.Rectangle(
        area.getLowX(), area.getLowY(), area.getHighX(), area.getHighY(), area.getSubTile());
  }

  static Area store(Region.Rectangle tiles, Area area) {
    area.setLowX(tiles.lowX());
    area.setLowY(tiles.lowY());
    area.setHighX(tiles.highX());
    area.setHighY(tiles.highY());
    area.setSubTile(tiles.slot());
    return area;
  }

  public static int width(Region.Rectangle tiles) {
    return tiles.highX() - tiles.lowX() + 1;
  }

  public static int height(Region.Rectangle tiles) {
    return tiles.highY() - tiles.lowY() + 1;
  }

  public static Region.Rectangle shifted(Region.Rectangle tiles, int dx, int dy) {
    return new Region.Rectangle(
        tiles.lowX() + dx, tiles.lowY() + dy, tiles.highX() + dx, tiles.highY() + dy, tiles.slot());
  }

  /** Moves the right and upper sides, but not past the others. */
  public static Region.Rectangle grown(Region.Rectangle tiles, int dx, int dy) {
    return new Region.Rectangle(
        tiles.lowX(),
        tiles.lowY(),
        Math.max(tiles.lowX(), tiles.highX() + dx),
        Math.max(tiles.lowY(), tiles.highY() + dy),
        tiles.slot());
  }

  /** Returns a rectangle of some size on a device, with its centre as near to a point as can be. */
  static Region.Rectangle around(double x, double y, int width, int height, Device device) {
    int lowX = Math.max(0, Math.min(device.width() - width, (int) Math.round(x - width / 2.0)));
    int lowY = Math.max(0, Math.min(device.height() - height, (int) Math.round(y - height / 2.0)));
    return between(lowX, lowY, lowX + width - 1, lowY + height - 1);
  }

  static boolean isOn(Device device, Region.Rectangle tiles) {
    return device.contains(tiles.lowX(), tiles.lowY())
        && device.contains(tiles.highX(), tiles.highY());
  }

  static boolean overlap(Region.Rectangle one, Region.Rectangle other) {
    return !new Region(List.of(one)).intersection(new Region(List.of(other))).isEmpty();
  }

  /** Returns a text such as {@code (3,4)} or {@code 5 × 2 at (3,4)}. */
  static String describe(Region.Rectangle tiles) {
    String size =
        width(tiles) * height(tiles) == 1 ? "" : width(tiles) + " \u00d7 " + height(tiles) + " at ";
    return size
        + "("
        + tiles.lowX()
        + ","
        + tiles.lowY()
        + ")"
        + (tiles.slot() < 0 ? "" : ", sub-tile " + tiles.slot());
  }
}
