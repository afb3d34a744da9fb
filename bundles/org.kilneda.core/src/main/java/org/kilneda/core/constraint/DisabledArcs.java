package org.kilneda.core.constraint;

import java.util.Set;
import org.kilneda.core.diagnostic.Location;

/**
 * Timing arcs that analysis ignores: those, along a net or through a cell, from any pin of one set
 * to any pin of another. No pins on one side stand for all.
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
