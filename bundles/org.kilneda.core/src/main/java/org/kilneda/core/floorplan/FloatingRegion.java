package org.kilneda.core.floorplan;

import org.kilneda.core.device.Device;
import org.kilneda.core.device.Region;
import org.kilneda.core.placement.Placement;

/**
 * A directive that confines atoms to a box of a given size, which may lie anywhere on the device.
 *
 * @param atoms in ascending order; never written to
 */
public record FloatingRegion(Origin origin, int[] atoms, int width, int height) {
  /** Where a floating region has ended up. */
  public record Placed(Origin origin, Region.Rectangle box) {}

  /** Returns the box around the atoms of a placement that obeys this region. */
  public Placed in(Placement placement) {
    Device device = placement.device();
    int boxWidth = Math.min(width, device.width());
    int boxHeight = Math.min(height, device.height());
    int x = device.width() - boxWidth;
    int y = device.height() - boxHeight;
    for (int atom : atoms) {
      int block = placement.netlist().packing().blockOf(atom);
      x = Math.min(x, placement.x(block));
      y = Math.min(y, placement.y(block));
    }
    return new Placed(
        origin,
        new Region.Rectangle(x, y, x + boxWidth - 1, y + boxHeight - 1, Region.Rectangle.ANY_SLOT));
  }
}
