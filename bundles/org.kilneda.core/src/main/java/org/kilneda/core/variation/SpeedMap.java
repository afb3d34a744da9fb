package org.kilneda.core.variation;

import java.util.Arrays;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;

/** The systematic part of variation: how much slower than nominal a tile is on every chip. */
public sealed interface SpeedMap {
  SpeedMap FLAT = new Profile(0, 0.5, 2, 2);

  /**
   * Returns the relative extra delay of each tile of a device, at {@code x * height + y}.
   *
   * @throws InputException if the map is for a device of another size
   */
  double[] slowdowns(int width, int height);

  /**
   * The profile {@code |a x^px + (1 - a) y^py|} of Perez (MIT, 2007), with x and y from -1 to 1
   * across the device. Its centre is fastest.
   *
   * @param slowdown that of the slowest tile
   */
  record Profile(double slowdown, double weightOfX, int powerOfX, int powerOfY)
      implements SpeedMap {
    @Override
    public double[] slowdowns(int width, int height) {
      double[] map = new double[width * height];
      for (int x = 0; x < width; x++) {
        for (int y = 0; y < height; y++) {
          double alongX = weightOfX * StrictMath.pow(centred(x, width), powerOfX);
          double alongY = (1 - weightOfX) * StrictMath.pow(centred(y, height), powerOfY);
          map[x * height + y] = Math.abs(alongX + alongY);
        }
      }
      double peak = Arrays.stream(map).max().orElse(0);
      Arrays.setAll(map, tile -> peak > 0 ? slowdown * map[tile] / peak : 0);
      return map;
    }

    private static double centred(int position, int size) {
      return size > 1 ? 2.0 * position / (size - 1) - 1 : 0;
    }
  }

  /**
   * A figure for each tile.
   *
   * @param location the line that names the table
   */
  record Table(String file, int width, int height, double[] byTile, Location location)
      implements SpeedMap {
    @Override
    public double[] slowdowns(int deviceWidth, int deviceHeight) {
      if (deviceWidth != width || deviceHeight != height) {
        throw new InputException(
            "variation.map-size",
            location,
            "the speed map \"%s\" has %d x %d tiles, but the device has %d x %d"
                .formatted(file, width, height, deviceWidth, deviceHeight),
            "Give a row for each tile of the device, rim included, or set the grid to %dx%d."
                .formatted(width, height));
      }
      return byTile.clone();
    }
  }
}
