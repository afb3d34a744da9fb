package org.kilneda.place.analytic;

import java.util.Arrays;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Region;

/**
 * The movable objects of global placement: blocks, or groups of blocks that move as one.
 *
 * @param cellOf by block
 * @param type by cell: the block type whose sites it needs
 * @param area by cell: how many of those. A cell of more than one is taken to be a column.
 * @param bounds by cell: where its middle must stay, or {@code null} if anywhere
 */
record Cells(int[] cellOf, int[] type, float[] area, Region.Rectangle[] bounds) {

  int count() {
    return type.length;
  }

  /** Stops a cell at its bounds, or at the edge of the device. */
  void confine(int cell, NesterovPoints bodies, Device device) {
    Region.Rectangle box = bounds[cell];
    if (box == null) {
      bodies.confine(cell, 0, 0, device.width() - 1, device.height() - 1);
    } else {
      bodies.confine(cell, box.lowX(), box.lowY(), box.highX(), box.highY());
    }
  }

  /** Returns the cells that result if these are merged into numbered groups. */
  Cells merged(int[] groupOf, int groups) {
    Cells merged =
        new Cells(
            Arrays.stream(cellOf).map(cell -> groupOf[cell]).toArray(),
            new int[groups],
            new float[groups],
            new Region.Rectangle[groups]);
    // Backwards, so that the first of a group decides its type.
    for (int cell = count() - 1; cell >= 0; cell--) {
      merged.type[groupOf[cell]] = type[cell];
      merged.area[groupOf[cell]] += area[cell];
      if (bounds[cell] != null) {
        merged.bounds[groupOf[cell]] = bounds[cell];
      }
    }
    return merged;
  }
}
