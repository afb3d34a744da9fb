package org.kilneda.place.construct;

import java.util.BitSet;
import org.kilneda.core.device.Sites;
import org.kilneda.place.kernel.Occupancy;

/**
 * The free sites during legalisation, which are taken one by one. The caller must not ask for more
 * than there are.
 */
public final class Vacancies {
  private final Sites sites;
  private final BitSet free;

  public Vacancies(Sites sites, BitSet among) {
    this.sites = sites;
    free = (BitSet) among.clone();
  }

  public boolean isEmpty() {
    return free.isEmpty();
  }

  /** Takes a site on a tile, or returns {@link Occupancy#NONE} if that has none. */
  public int takeAt(int x, int y) {
    for (int slot = 0, site = sites.at(x, y, 0);
        site != Occupancy.NONE;
        site = sites.at(x, y, ++slot)) {
      if (free.get(site)) {
        free.clear(site);
        return site;
      }
    }
    return Occupancy.NONE;
  }

  /** Takes the site that is fewest steps along the axes from any position. */
  public int takeNearest(double x, double y) {
    return takeFirst(
        Targets.tileOf(x, sites.device().width()),
        Targets.tileOf(y, sites.device().height()),
        Rings.DIAMONDS);
  }

  /** Takes the first site on some rings around a tile. */
  public int takeFirst(int x, int y, Rings rings) {
    return rings.search(sites.device(), x, y, this::takeAt);
  }
}
