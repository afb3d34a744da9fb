package org.kilneda.place.construct;

import java.util.function.IntBinaryOperator;
import org.kilneda.core.device.Device;

/** Enumerates the tiles around a tile, anticlockwise and in ever wider rings. */
public enum Rings {
  /** By distance along the axes. */
  DIAMONDS,
  /** A square spiral. */
  SQUARES;

  /**
   * Returns the first number that is not negative which a probe gives for a tile, or -1 once the
   * rings have covered the device. The probe may be asked about positions off the device.
   */
  public int search(Device device, int x, int y, IntBinaryOperator probe) {
    int found = probe.applyAsInt(x, y);
    for (int radius = 1; found < 0 && radius <= device.width() + device.height(); radius++) {
      int side = this == DIAMONDS ? radius : 2 * radius;
      for (int at = 0; found < 0 && at < 4 * side; at++) {
        int dx = this == DIAMONDS ? radius - at % side : radius;
        int dy = this == DIAMONDS ? at % side : at % side + 1 - radius;
        found =
            switch (at / side) {
              case 0 -> probe.applyAsInt(x + dx, y + dy);
              case 1 -> probe.applyAsInt(x - dy, y + dx);
              case 2 -> probe.applyAsInt(x - dx, y - dy);
              default -> probe.applyAsInt(x + dy, y - dx);
            };
      }
    }
    return found;
  }
}
