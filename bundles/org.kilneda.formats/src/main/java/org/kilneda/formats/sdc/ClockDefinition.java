package org.kilneda.formats.sdc;

import java.util.List;
import java.util.Optional;
import org.kilneda.core.diagnostic.Location;

/**
 * A clock as a command defines it.
 *
 * @param netNames the names of its nets by which it goes too
 * @param pins see {@link Clock#sourcePins}
 */
record ClockDefinition(
    String name, List<String> netNames, List<Integer> pins, Shape shape, Location location) {
  /** Where a clock's waveform comes from. */
  sealed interface Shape {
    Optional<Integer> master();
  }

  /**
   * A waveform that is known.
   *
   * @param master present if the clock was generated in an earlier reading
   */
  record Given(Waveform waveform, Optional<Integer> master) implements Shape {}

  /**
   * A waveform that is made from a master's.
   *
   * @param source the pin of {@code -source}
   * @param master the clock of {@code -master_clock}; at least one of the two is present
   */
  record Generated(
      SdcCommand command, Generation rule, Optional<Integer> source, Optional<Integer> master)
      implements Shape {}

  boolean isGenerated() {
    return shape instanceof Generated || shape.master().isPresent();
  }

  ClockDefinition without(List<Integer> taken) {
    List<Integer> left = pins.stream().filter(pin -> !taken.contains(pin)).toList();
    return new ClockDefinition(name, netNames, left, shape, location);
  }
}
