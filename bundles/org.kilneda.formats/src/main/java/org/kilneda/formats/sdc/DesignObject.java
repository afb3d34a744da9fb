package org.kilneda.formats.sdc;

import java.util.List;
import java.util.Locale;

/**
 * An object that an SDC command can name: a clock, port, cell, pin or net.
 *
 * @param id the number of the clock, atom, pin or net; for a port, of its pad's pin
 * @param instancePort the name of an instance's port, such as {@code u.d[3]}, or else empty. The
 *     netlist is flat, so such a pin has the number of the pin that drives its net.
 */
record DesignObject(Kind kind, int id, String instancePort) {
  DesignObject(Kind kind, int id) {
    this(kind, id, "");
  }

  boolean isInstancePort() {
    return !instancePort.isEmpty();
  }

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
