package org.kilneda.place.analytic;

import java.util.BitSet;
import org.kilneda.core.device.Sites;
import org.kilneda.place.construct.Spreader;

/**
 * Look-ahead legalisation of the cells whose sites are few and far between, such as pads and
 * memories. Now and then they are given sites, and each is tied to its own by a spring. That both
 * spreads them and aligns them with their columns.
 */
final class LookAheadAnchors {

  private final Sites sites;
  private final BitSet[] usable;
  private final Spreader[] spreaders;

  LookAheadAnchors(Sites sites, BitSet[] usable) {
    this.sites = sites;
    this.usable = usable;
    spreaders = new Spreader[usable.length];
  }

  /** Legalises some cells of one type, and anchors each at the site that it gets. */
  void drop(int type, int[] cells, NesterovPoints bodies, NesterovPoints anchors) {
    if (spreaders[type] == null) {
      spreaders[type] = new Spreader(sites, usable[type]);
    }
    float[] x = new float[cells.length];
    float[] y = new float[cells.length];
    for (int i = 0; i < cells.length; i++) {
      x[i] = bodies.x(cells[i]);
      y[i] = bodies.y(cells[i]);
    }
    int[] seats = spreaders[type].spread(x, y);
    for (int i = 0; i < cells.length; i++) {
      anchors.put(cells[i], sites.x(seats[i]), sites.y(seats[i]));
    }
  }
}
