package org.kilneda.pack.directed;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.kilneda.core.floorplan.Zoning;

/**
 * Which zones are packed tightly. Each step makes it more, since tight blocks are harder to route.
 */
final class Crowding {
  /** After this many packings, singling out the zones that are short has taken long enough. */
  private static final int MAX_SELECTIVE_STEPS = 2;

  private static final int MAX_MIXINGS = 6;

  private final Zoning zoning;
  private final Set<Integer> zones = new HashSet<>();
  private int steps;
  private int mixing;

  Crowding(Zoning zoning) {
    this.zoning = zoning;
  }

  Set<Integer> zones() {
    return zones;
  }

  int mixing() {
    return mixing;
  }

  /**
   * Adds the zones of some atoms that found no site; failing that, all that directives name; and
   * then the other logic. If several zones are to blame, it goes on to let them mix.
   *
   * @return false if there is nothing left to try
   */
  boolean tighten(int[] unseated) {
    List<Integer> blamed =
        Arrays.stream(unseated)
            .map(atom -> zoning.zoneOf(atom).index())
            .filter(zone -> zone != 0)
            .distinct()
            .boxed()
            .toList();
    return steps++ < MAX_SELECTIVE_STEPS && zones.addAll(blamed)
        || zones.addAll(IntStream.range(1, zoning.zones().size()).boxed().toList())
        || zones.add(0)
        || (mixing > 0 || blamed.size() > 1) && ++mixing <= MAX_MIXINGS;
  }
}
