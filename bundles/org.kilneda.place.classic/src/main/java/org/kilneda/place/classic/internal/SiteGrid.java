package org.kilneda.place.classic.internal;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.kilneda.core.device.Sites;
import org.kilneda.place.kernel.Occupancy;

/**
 * A set of sites as a dense grid, without the columns and rows that hold none of them, so that
 * other kinds of tile leave no gaps.
 */
public final class SiteGrid {
  private final Sites sites;
  private final BitSet among;
  private final int[] xs;
  private final int[] ys;

  public SiteGrid(Sites sites, BitSet among) {
    this.sites = sites;
    this.among = among;
    xs = among.stream().map(sites::x).distinct().sorted().toArray();
    ys = among.stream().map(sites::y).distinct().sorted().toArray();
  }

  public int columns() {
    return xs.length;
  }

  public int rows() {
    return ys.length;
  }

  public int x(int column) {
    return xs[column];
  }

  public int y(int row) {
    return ys[row];
  }

  /** Returns the sites in a column and row, or none outside the grid. */
  public IntStream at(int column, int row) {
    return column < 0 || column >= xs.length || row < 0 || row >= ys.length
        ? IntStream.empty()
        : IntStream.iterate(0, slot -> slot + 1)
            .map(slot -> sites.at(xs[column], ys[row], slot))
            .takeWhile(site -> site != Occupancy.NONE)
            .filter(among::get);
  }

  /**
   * Returns sites that are spread evenly: about one in a number, but at least so many, if there are
   * that many.
   */
  public BitSet thinned(double oneIn, int least) {
    for (double pitch = Math.sqrt(oneIn); ; pitch *= 0.98) {
      int columns = (int) Math.max(1, Math.min(xs.length, Math.round(xs.length / pitch)));
      int rows = (int) Math.max(1, Math.min(ys.length, Math.round(ys.length / pitch)));
      BitSet kept = new BitSet();
      for (int i = 0; i < columns * rows; i++) {
        at(
                (int) ((i / rows + 0.5) * xs.length / columns),
                (int) ((i % rows + 0.5) * ys.length / rows))
            .forEach(kept::set);
      }
      if (kept.cardinality() >= least || pitch < 1) {
        return kept;
      }
    }
  }
}
