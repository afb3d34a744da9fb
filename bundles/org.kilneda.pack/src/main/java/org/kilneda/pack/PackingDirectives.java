package org.kilneda.pack;

import java.util.Set;
import org.kilneda.core.device.Sites;
import org.kilneda.core.floorplan.Zoning;

/**
 * What directives demand of a packing.
 *
 * @param sites the device that the regions are taken to lie on
 * @param crowded the zones that have proved short of room, by {@link Zoning.Zone#index()}
 */
public record PackingDirectives(Zoning zoning, Sites sites, Set<Integer> crowded) {
  public PackingDirectives {
    crowded = Set.copyOf(crowded);
  }
}
