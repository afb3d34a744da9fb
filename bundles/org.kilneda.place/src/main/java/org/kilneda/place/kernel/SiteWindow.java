package org.kilneda.place.kernel;

import java.util.Arrays;
import java.util.BitSet;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Sites;

/**
 * Draws a random site within a range limit of a position, in constant time.
 *
 * <p>Distances count only the columns that have such sites, and rows in units of their least
 * spacing, so a range of 1 always reaches a neighbour, however sparse they are.
 */
final class SiteWindow {
  private final int[] sites;
  private final int deviceHeight;
  private final int rowPitch;
  private final int columnCount;

  /** By x: the nearest column that has sites. */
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
      Arrays.fill(
          columnAt,
          columns == 0 ? 0 : (x + all.x(sites[at - 1]) + 1) / 2,
          columnAt.length,
          columns);
      tallest = Math.max(tallest, device.tileAt(x, all.y(sites[at])).height());
      for (int y = 0; y <= deviceHeight; y++) {
        while (at < sites.length && all.x(sites[at]) == x && all.y(sites[at]) < y) {
          at++;
        }
        first.add(at);
      }
    }
    columnCount = columns;
    rowPitch = Math.max(tallest, leastGap(all));
    firstFrom = first.toArray();
  }

  private int leastGap(Sites all) {
    int least = deviceHeight;
    for (int at = 1; at < sites.length; at++) {
      int gap = all.y(sites[at]) - all.y(sites[at - 1]);
      least = gap > 0 && all.x(sites[at]) == all.x(sites[at - 1]) ? Math.min(least, gap) : least;
    }
    return least == deviceHeight ? 1 : least;
  }

  /** Adds all that {@link #draw} chooses from. */
  void collect(int x, int y, int range, IntList found) {
    for (int column = Math.max(0, columnAt[x] - range);
        column < Math.min(columnCount, columnAt[x] + range + 1);
        column++) {
      int base = column * (deviceHeight + 1);
      int end = firstFrom[base + Math.min(deviceHeight, y + range * rowPitch + 1)];
      for (int at = firstFrom[base + Math.max(0, y - range * rowPitch)]; at < end; at++) {
        found.add(sites[at]);
      }
    }
  }

  /**
   * Returns a site within range of (x, y), or {@link Occupancy#NONE} if the drawn column has none
   * there.
   *
   * @param bits 42 random bits, at the low end
   */
  int draw(int x, int y, int range, long bits) {
    int lowColumn = Math.max(0, columnAt[x] - range);
    int columns = Math.min(columnCount, columnAt[x] + range + 1) - lowColumn;
    int base = (lowColumn + RandomFields.below(bits, columns)) * (deviceHeight + 1);
    int first = firstFrom[base + Math.max(0, y - range * rowPitch)];
    int count = firstFrom[base + Math.min(deviceHeight, y + range * rowPitch + 1)] - first;
    return count == 0
        ? Occupancy.NONE
        : sites[first + RandomFields.below(bits >>> RandomFields.USED, count)];
  }
}
