package org.kilneda.core.incremental;

import java.util.List;
import java.util.Map;
import org.kilneda.core.device.Device;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Sketch;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.routing.RouteTree;

/**
 * The result of an earlier run, as far as it still applies to a circuit that may have been edited.
 * Atoms, pins and nets are numbered as in today's circuit.
 *
 * @param atoms where each atom was; negative for one that is new
 * @param intact the clusters that no edit has touched, in their old order, with where each was
 * @param primitivePins by pin of the circuit, for the atoms of those clusters
 * @param channelWidth 0 if there are no routes, or they were on a graph from a file
 * @param routes by net of the circuit; empty for one that had none
 */
public record EarlierRun(
    Sketch atoms,
    Map<Cluster, Site> intact,
    int[] primitivePins,
    int channelWidth,
    List<RouteTree> routes) {

  /** Where a block was. */
  public record Site(int x, int y, int slot) {}

  public boolean knows(int atom) {
    return atoms.x()[atom] >= 0;
  }

  public boolean wasOn(Device device) {
    return atoms.width() == device.width() && atoms.height() == device.height();
  }

  /** Returns whether a block is an intact cluster on its old site. */
  public boolean stays(Placement placement, int block) {
    return new Site(placement.x(block), placement.y(block), placement.slot(block))
        .equals(intact.get(placement.netlist().packing().cluster(block)));
  }
}
