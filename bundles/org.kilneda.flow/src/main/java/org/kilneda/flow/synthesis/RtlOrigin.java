package org.kilneda.flow.synthesis;

import java.util.Optional;
import org.kilneda.core.diagnostic.Location;

/**
 * Where a cell comes from in the Verilog, as far as that is known.
 *
 * @param instance the path of its instance, which is empty for the top module
 * @param signal the name within the instance of the nearest signal that it feeds
 */
record RtlOrigin(Optional<String> instance, Optional<String> signal, Location location) {
  static final RtlOrigin UNKNOWN = at(Location.NONE);

  static RtlOrigin at(Location location) {
    return new RtlOrigin(Optional.empty(), Optional.empty(), location);
  }

  /** Returns this, with what it lacks taken from another. */
  RtlOrigin or(RtlOrigin other) {
    return new RtlOrigin(
        instance.or(other::instance),
        signal.or(other::signal),
        location.line() > 0 ? location : other.location);
  }

  /** Returns the name of the signal from the top module. */
  String path() {
    return instance.filter(path -> !path.isEmpty()).map(path -> path + ".").orElse("")
        + signal.orElse("logic");
  }
}
