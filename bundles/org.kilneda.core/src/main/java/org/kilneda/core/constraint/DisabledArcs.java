package org.kilneda.core.constraint;

import java.util.Set;
import org.kilneda.core.diagnostic.Location;

/**
 * The arcs, along a net or through a cell, from any of some pins to any of some others. No pins on
 * one side stand for all.
 */
public record DisabledArcs(Set<Integer> fromPins, Set<Integer> toPins, Location location) {
  public DisabledArcs {
    fromPins = Set.copyOf(fromPins);
    toPins = Set.copyOf(toPins);
  }

  public boolean includes(int fromPin, int toPin) {
    return (fromPins.isEmpty() || fromPins.contains(fromPin))
        && (toPins.isEmpty() || toPins.contains(toPin));
  }
}
