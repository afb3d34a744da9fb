package org.kilneda.place.classic.macro;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.kilneda.place.classic.internal.SiteGrid;
import org.kilneda.place.kernel.Occupancy;

/**
 * The bins of the floorplanner: the logic sites, cut into as many rectangles of a minimum size as
 * fit. What is left over is shared among them.
 */
final class Bins {
  private final SiteGrid lattice;
  private final int leastWidth;
  private final int leastHeight;
  private final List<Bin> all = new ArrayList<>();
  private final double meanSites;

  /**
   * Some columns and rows of the {@link SiteGrid}, ends excluded.
   *
   * @param centre the site that stands for it
   */
  record Bin(int left, int low, int right, int top, int centre) {}

  Bins(SiteGrid lattice, int width, int height) {
    this.lattice = lattice;
    int across = Math.max(1, lattice.columns() / width);
    int up = Math.max(1, lattice.rows() / height);
    leastWidth = lattice.columns() / across;
    leastHeight = lattice.rows() / up;
    int sites = 0;
    for (int i = 0; i < across * up; i++) {
      int left = lattice.columns() * (i / up) / across;
      int right = lattice.columns() * (i / up + 1) / across;
      int low = lattice.rows() * (i % up) / up;
      int top = lattice.rows() * (i % up + 1) / up;
      int[] own = serpentine(new Bin(left, low, right, top, Occupancy.NONE));
      sites += own.length;
      if (own.length > 0) {
        all.add(
            new Bin(
                left,
                low,
                right,
                top,
                lattice
                    .at((left + right) / 2, (low + top) / 2)
                    .findFirst()
                    .orElse(own[own.length / 2])));
      }
    }
    meanSites = (double) sites / all.size();
  }

  SiteGrid lattice() {
    return lattice;
  }

  List<Bin> all() {
    return all;
  }

  int count() {
    return all.size();
  }

  /**
   * Returns whether macros fit into a mean bin, the hard ones side by side. A single bin takes all.
   */
  boolean holds(List<FloorplanMacro> parts) {
    List<FloorplanMacro> hard = parts.stream().filter(FloorplanMacro::isHard).toList();
    return count() == 1
        || FloorplanMacro.sizeOf(parts) <= meanSites
            && hard.stream().mapToInt(FloorplanMacro::width).sum() <= leastWidth
            && hard.stream().allMatch(part -> part.height() <= leastHeight);
  }

  private int[] serpentine(Bin bin) {
    return serpentine(lattice, bin);
  }

  /** Returns a bin's sites from the upper left, down and up its columns in turn. */
  static int[] serpentine(SiteGrid lattice, Bin bin) {
    int rows = bin.top - bin.low;
    return IntStream.range(0, (bin.right - bin.left) * rows)
        .flatMap(
            i ->
                lattice.at(
                    bin.left + i / rows,
                    i / rows % 2 == 0 ? bin.top - 1 - i % rows : bin.low + i % rows))
        .toArray();
  }
}
