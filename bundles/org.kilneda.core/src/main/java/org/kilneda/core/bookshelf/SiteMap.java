package org.kilneda.core.bookshelf;

import java.util.List;

/**
 * The device of a Bookshelf design: the kind of site at each position, and the slots that each kind
 * has.
 *
 * @param capacities for each kind of site, by resource
 * @param kinds at {@code x * height + y}: the kind of site, or -1; never written to
 */
public record SiteMap(
    int width, int height, List<String> resources, List<int[]> capacities, int[] kinds) {
  /** The resource of look-up tables. */
  public static final String LUT = "LUT";

  /** The resource of registers. */
  public static final String FF = "FF";

  /** A slice has this many slots for LUTs, and as many for flip-flops. */
  public static final int SLICE_SLOTS = 16;

  /** Returns the slots of a resource at any position. */
  public int capacity(int x, int y, int resource) {
    boolean isSite = x >= 0 && x < width && y >= 0 && y < height && kinds[x * height + y] >= 0;
    return isSite && resource >= 0 ? capacities.get(kinds[x * height + y])[resource] : 0;
  }
}
