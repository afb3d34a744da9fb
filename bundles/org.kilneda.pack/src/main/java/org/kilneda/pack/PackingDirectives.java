package org.kilneda.pack;

import java.util.List;
import java.util.Set;
import org.kilneda.core.device.Sites;
import org.kilneda.core.floorplan.RigidBody;
import org.kilneda.core.floorplan.Zoning;

/**
 * What directives demand of a packing.
 *
 * @param sites the device that the regions are taken to lie on
 * @param crowded the zones that have proved short of room, by {@link Zoning.Zone#index()}
 * @param mixing 0, or which of several attempts to make at letting crowded zones that only overlap
 *     share blocks
 */
public record PackingDirectives(
    Zoning zoning, List<RigidBody> bodies, Sites sites, Set<Integer> crowded, int mixing) {
  public PackingDirectives {
    bodies = List.copyOf(bodies);
    crowded = Set.copyOf(crowded);
  }
}
