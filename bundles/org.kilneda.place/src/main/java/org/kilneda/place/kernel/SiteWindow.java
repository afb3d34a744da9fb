package org.kilneda.place.kernel;

import java.util.BitSet;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Sites;

/**
 * Draws one of some sites near a position, in constant time.
 *
 * <p>Distances count only the columns that have such sites, and rows in units of the tile's height,
 * so a range of 1 always reaches a neighbour, however sparse they are.
 */
final class SiteWindow {
  private final int[] sites;
  private final int deviceHeight;
  private final int rowPitch;
  private final int columnCount;
  private final int[] columnAt;

  /** At {@code column * (deviceHeight + 1) + y}: the first of {@link #sites} at or above y. */
  private final int[] firstFrom;

  SiteWindow(Sites all, BitSet among) {
    Device device = all.device();
    sites = among.stream().toArray();
    deviceHeight = device.height();
    columnAt = new int[device.width()];
    IntList first = new IntList();
    int columns = 0;
    int tallest = 1;
    for (int at = 0; at < sites.length; columns++) {
      int x = all.x(sites[at]);
      columnAt[x] = columns;
      tallest = Math.max(tallest, device.tileAt(x, all.y(sites[at])).height());
      for (int y = 0; y <= deviceHeight; y++) {
        while (at < sites.length && all.x(sites[at]) == x && all.y(sites[at]) < y) {
          at++;
        }
        first.add(at);
      }
    }
    columnCount = columns;
    rowPitch = tallest;
    firstFrom = first.toArray();
  }

  /**
   * Returns a site within range of one at (x, y), or {@link Occupancy#NONE} if the drawn column has
   * none there.
   *
   * @param bits 42 random bits, at the low end
   */
  int draw(int x, int y, int range, long bits) {
    int lowColumn = Math.max(0, columnAt[x] - range);
    int columns = Math.min(columnCount, columnAt[x] + range + 1) - lowColumn;
    int base = (lowColumn + scale(bits, columns)) * (deviceHeight + 1);
    int first = firstFrom[base + Math.max(0, y - range * rowPitch)];
    int count = firstFrom[base + Math.min(deviceHeight, y + range * rowPitch + 1)] - first;
    return count == 0 ? Occupancy.NONE : sites[first + scale(bits >>> 21, count)];
  }

  /** Maps the low 21 bits to a number below {@code bound}, without a division. */
  private static int scale(long bits, int bound) {
    return (int) ((bits & 0x1FFFFF) * bound >>> 21);
  }
}
