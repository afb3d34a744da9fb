package org.kilneda.place.construct;

import java.util.Arrays;
import java.util.BitSet;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Region;
import org.kilneda.core.device.Sites;

/**
 * A legaliser by recursive bisection: it gives each point a site of its own, near the point and in
 * much the same order.
 *
 * <p>The sites are halved again and again. Points stay on their side of a cut, but for as many of
 * those nearest to it as that side has no room for. So only crowded points move, and however
 * crowded they are, it takes {@code n log n} for each level.
 */
public final class Spreader {

  private final Sites sites;

  /** The sites, ordered so that each half of each cut is a contiguous range. */
  private final int[] order;

  private final Cut root;

  /** By tile: the nearest site. */
  private final int[] nearest;

  /**
   * The sites from {@code start} to {@code end}; the halves are {@code null} if those are on one
   * tile.
   */
  private record Cut(int start, int end, boolean inX, float line, Cut low, Cut high) {}

  /** Takes the sites to choose from, of which there must be one. */
  public Spreader(Sites sites, BitSet among) {
    this.sites = sites;
    order = among.stream().toArray();
    root = cut(0, order.length);
    nearest = nearestSites();
  }

  private Cut cut(int start, int end) {
    Region.Rectangle box = sites.around(Arrays.stream(order, start, end));
    int width = box.highX() - box.lowX();
    int height = box.highY() - box.lowY();
    if (width + height == 0) {
      return new Cut(start, end, true, 0, null, null);
    }
    boolean inX = width >= height;
    int half = inX ? box.lowX() + width / 2 : box.lowY() + height / 2;
    int middle = start;
    int below = 0;
    int above = Integer.MAX_VALUE;
    for (int i = start; i < end; i++) {
      int site = order[i];
      int at = inX ? sites.x(site) : sites.y(site);
      if (at <= half) {
        order[i] = order[middle];
        order[middle++] = site;
        below = Math.max(below, at);
      } else {
        above = Math.min(above, at);
      }
    }
    return new Cut(start, end, inX, (below + above) / 2f, cut(start, middle), cut(middle, end));
  }

  /** Floods the device from all sites at once. */
  private int[] nearestSites() {
    Device device = sites.device();
    int[] found = new int[device.width() * device.height()];
    Arrays.fill(found, -1);
    IntList queue = new IntList();
    for (int site : order) {
      reach(sites.x(site), sites.y(site), site, found, queue);
    }
    for (int i = 0; i < queue.size(); i++) {
      int x = queue.get(i) / device.height();
      int y = queue.get(i) % device.height();
      int site = found[queue.get(i)];
      reach(x - 1, y, site, found, queue);
      reach(x + 1, y, site, found, queue);
      reach(x, y - 1, site, found, queue);
      reach(x, y + 1, site, found, queue);
    }
    return found;
  }

  private void reach(int x, int y, int site, int[] found, IntList queue) {
    Device device = sites.device();
    if (device.contains(x, y) && found[device.index(x, y)] < 0) {
      found[device.index(x, y)] = site;
      queue.add(device.index(x, y));
    }
  }

  /** Returns the site of each point on the device. Points share sites only if there are too few. */
  public int[] spread(float[] x, float[] y) {
    // Beginning beside the nearest site keeps a point off the far side of a hollow, such as the
    // rim.
    float[][] at = new float[2][x.length];
    long[] points = new long[x.length];
    for (int point = 0; point < x.length; point++) {
      int site = nearest[sites.device().index(Math.round(x[point]), Math.round(y[point]))];
      at[0][point] = beside(sites.x(site), x[point]);
      at[1][point] = beside(sites.y(site), y[point]);
      points[point] = point;
    }
    int[] siteOf = new int[x.length];
    divide(root, points, 0, points.length, at, siteOf);
    return siteOf;
  }

  /** Returns a positive coordinate within a tile, which grows with the point's own. */
  private static float beside(int tile, float own) {
    return tile + 1 + 0.5f * (own - tile) / (1 + Math.abs(own - tile));
  }

  private void divide(Cut cut, long[] points, int from, int to, float[][] at, int[] siteOf) {
    if (cut.low == null || from == to) {
      for (int i = from; i < to; i++) {
        siteOf[(int) points[i]] = order[cut.start + (i - from) % (cut.end - cut.start)];
      }
      return;
    }
    float[] along = at[cut.inX ? 0 : 1];
    int low = 0;
    for (int i = from; i < to; i++) {
      int point = (int) points[i];
      points[i] = (long) Float.floatToRawIntBits(along[point]) << 32 | point;
      low += along[point] - 1 <= cut.line ? 1 : 0;
    }
    Arrays.sort(points, from, to);
    int lowRoom = cut.low.end - cut.start;
    int room = cut.end - cut.start;
    int count = to - from;
    low =
        count > room
            ? (int) ((long) count * lowRoom / room)
            : Math.max(count - (room - lowRoom), Math.min(lowRoom, low));
    divide(cut.low, points, from, from + low, at, siteOf);
    divide(cut.high, points, from + low, to, at, siteOf);
  }
}
