package org.kilneda.place.kernel;

import org.kilneda.core.device.Sites;

/**
 * A band of whole columns or rows of the device.
 *
 * @param end one more than the last
 */
record Strip(boolean ofColumns, int start, int end) {

  boolean contains(Sites sites, int site) {
    int at = ofColumns ? sites.x(site) : sites.y(site);
    return at >= start && at < end;
  }

  boolean contains(Sites sites, Move move) {
    for (int i = 0; i < move.size(); i++) {
      if (!contains(sites, move.to(i)) || !contains(sites, move.from(i))) {
        return false;
      }
    }
    return true;
  }
}
