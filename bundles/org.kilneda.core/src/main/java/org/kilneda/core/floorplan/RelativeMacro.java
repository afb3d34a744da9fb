package org.kilneda.core.floorplan;

import java.util.List;
import org.kilneda.core.diagnostic.Location;

/** A relatively placed macro: groups of atoms that keep fixed offsets from the first group. */
public record RelativeMacro(Origin origin, List<Group> groups) {
  /**
   * Atoms that share a block.
   *
   * @param atoms at least one, in ascending order; never written to
   */
  public record Group(Location location, int[] atoms, int dx, int dy, int slotOffset) {}

  public RelativeMacro {
    groups = List.copyOf(groups);
  }
}
