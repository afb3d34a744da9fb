package org.kilneda.place;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.device.Region;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.placement.PlacementConstraints;
import org.kilneda.place.kernel.CongestionCost;
import org.kilneda.place.kernel.Incidence;
import org.kilneda.place.kernel.MoveKernel;
import org.kilneda.place.kernel.Occupancy;
import org.kilneda.place.kernel.RegionalMoves;
import org.kilneda.place.kernel.WirelengthCost;

/** The congestion cost against a count of the boxes over each tile. */
class CongestionCostTest {
  private static double recount(Occupancy occupancy, double exponent) {
    Device device = occupancy.sites().device();
    Rows nets = Incidence.of(occupancy.nets()).netBlocks();
    long[] cover = new long[device.width() * device.height()];
    IntStream.range(0, nets.rowCount())
        .filter(net -> nets.size(net) > 0)
        .forEach(
            net -> {
              Region.Rectangle box =
                  occupancy.sites().around(Arrays.stream(nets.row(net)).map(occupancy::siteOf));
              Arrays.setAll(
                  cover,
                  tile ->
                      cover[tile]
                          + (box.contains(tile / device.height(), tile % device.height(), 0)
                              ? 1
                              : 0));
            });
    double unevenness =
        cover.length
            * Arrays.stream(cover).map(boxes -> boxes * boxes).sum()
            / Math.pow(Arrays.stream(cover).sum(), 2);
    return new WirelengthCost(occupancy).total() * Math.pow(unevenness, exponent);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void itFollowsSwapsAndMacrosOnOneStripOrTwo(int strips) {
    Occupancy occupancy =
        RandomBlocks.scattered(
            RandomBlocks.of(strips, 80, 30, 2),
            DeviceLayouts.of(RandomBlocks.FABRIC, 14, 12),
            new PlacementConstraints(List.of(RandomBlocks.chain(0, 3, 0, 1, 0)), Map.of()));
    CongestionCost cost = new CongestionCost(occupancy);
    cost.setExponent(2);
    SplittableRandom random = new SplittableRandom(1);
    MoveKernel kernel = new MoveKernel(occupancy, List.of(cost), random);
    kernel.normalize(0, 1);
    for (int range : new int[] {14, 3, 1}) {
      new RegionalMoves(kernel, strips, Workers.ALONE, random).run(2000, 1e-3, range);
      assertThat((double) cost.total()).isCloseTo(recount(occupancy, 2), within(1.0));
    }
  }
}
