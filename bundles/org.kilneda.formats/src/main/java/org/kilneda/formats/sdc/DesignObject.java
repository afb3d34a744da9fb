package org.kilneda.formats.sdc;

import java.util.List;
import java.util.Locale;

/**
 * An object that an SDC command can name: a clock, port, cell, pin or net.
 *
 * @param id the number of the clock, atom, pin or net; for a port, of its pad's pin
 */
record DesignObject(Kind kind, int id) {
  /** The kinds of object, in the order in which a bare name is tried. */
  enum Kind {
    CLOCK,
    PORT,
    CELL,
    PIN,
    NET;

    String noun() {
      return name().toLowerCase(Locale.ROOT);
    }

    List<DesignObject> objects(List<Integer> ids) {
      return ids.stream().map(id -> new DesignObject(this, id)).toList();
    }
  }
}
