package org.kilneda.place.analytic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.SplittableRandom;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Sites;

/**
 * The density constraints of global placement: an {@link ElectrostaticDensity} for each type of
 * block whose sites cover much of the device, and {@link LookAheadAnchors} for the other types.
 *
 * @param densities by block type; {@code null} for those that are anchored
 * @param extent about what share of the device's side the cells need
 */
record DensityModel(
    Device device, ElectrostaticDensity[] densities, LookAheadAnchors anchors, double extent) {

  private static final double DENSE_SHARE = 0.3;

  /** Takes the sites that each block type may use. */
  static DensityModel of(Sites sites, BitSet[] usable, Cells cells, SplittableRandom random) {
    Device device = sites.device();
    double[] demand = new double[usable.length];
    for (int cell = 0; cell < cells.count(); cell++) {
      demand[cells.type()[cell]] += cells.area()[cell];
    }
    ElectrostaticDensity[] densities = new ElectrostaticDensity[usable.length];
    double extent = 0;
    for (int type = 0; type < usable.length; type++) {
      boolean isPad = device.fabric().isPadType(type);
      double share = demand[type] / Math.max(1, usable[type].cardinality());
      // Two sides of the rim serve a corner.
      extent = Math.max(extent, isPad ? 2 * share : Math.sqrt(share));
      long tiles =
          usable[type].stream()
              .map(site -> device.index(sites.x(site), sites.y(site)))
              .distinct()
              .count();
      boolean isDense = tiles > DENSE_SHARE * device.width() * device.height() && !isPad;
      if (demand[type] > 0 && isDense) {
        densities[type] = new ElectrostaticDensity(sites, usable[type], demand[type], random);
      }
    }
    return new DensityModel(device, densities, new LookAheadAnchors(sites, usable), extent);
  }

  /** Returns the greatest share of any dense resource's cells that has no room. */
  double overflow() {
    return Arrays.stream(densities)
        .filter(Objects::nonNull)
        .mapToDouble(ElectrostaticDensity::overflow)
        .max()
        .orElse(0);
  }
}
