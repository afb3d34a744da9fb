package org.kilneda.pack;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.kilneda.core.device.Sites;
import org.kilneda.core.floorplan.RigidBody;
import org.kilneda.core.floorplan.Zoning;
import org.kilneda.core.packing.Packing;

/**
 * The placement directives as the packer must obey them.
 *
 * @param sites the device that the regions are taken to lie on
 * @param crowded the zones that have proved short of room, by {@link Zoning.Zone#index()}
 * @param mixing 0, or which of several attempts to make at letting crowded zones that only overlap
 *     share blocks
 * @param surplus gives the blocks of a packing among which one must be saved, or none
 */
public record PackingDirectives(
    Zoning zoning,
    List<RigidBody> bodies,
    Sites sites,
    Set<Integer> crowded,
    int mixing,
    Function<Packing, int[]> surplus) {
  public PackingDirectives {
    bodies = List.copyOf(bodies);
    crowded = Set.copyOf(crowded);
  }
}
