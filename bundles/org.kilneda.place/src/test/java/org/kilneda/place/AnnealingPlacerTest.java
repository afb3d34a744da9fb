package org.kilneda.place;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.check.PlacementCheck;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.device.Region;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.BoundingBoxCost;
import org.kilneda.core.placement.FloatingGroup;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.placement.PlacementConstraints;
import org.kilneda.core.progress.Progress;
import org.kilneda.place.anneal.AnnealingPlacer;
import org.kilneda.place.kernel.Occupancy;
import org.kilneda.timing.ConnectionWeights;

/** Whole anneals are legal, repeatable and good. */
class AnnealingPlacerTest {
  private static final Options WIRELENGTH =
      Options.DEFAULTS.with(CommonOptions.OBJECTIVE, CommonOptions.Objective.WIRELENGTH);

  private BlockNetlist netlist = RandomBlocks.of(1, 60, 30, 2);
  private Device device = DeviceLayouts.of(RandomBlocks.FABRIC, 12, 11);
  private PlacementConstraints constraints = PlacementConstraints.NONE;
  private Progress progress = Progress.SILENT;

  /** Every tenth connection is critical. */
  private final ConnectionWeights weights =
      (delayNs, criticality) -> {
        for (int terminal = 0; terminal < criticality.length; terminal++) {
          criticality[terminal] = terminal % 10 == 0 ? 1 : 0;
        }
        return 1;
      };

  @ParameterizedTest
  @EnumSource(CommonOptions.Flow.class)
  void halvesTheCostOfARandomPlacement(CommonOptions.Flow flow) {
    double random =
        BoundingBoxCost.of(RandomBlocks.scattered(netlist, device, constraints).toPlacement());
    assertThat(BoundingBoxCost.of(place(WIRELENGTH.with(CommonOptions.FLOW, flow))))
        .isLessThan(0.5 * random);
  }

  @Test
  void theTimingObjectiveShortensCriticalConnections() {
    assertThat(criticalDelayNs(place(Options.DEFAULTS)))
        .isLessThan(0.97 * criticalDelayNs(place(WIRELENGTH)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void findsTheOptimumOfATinyCase(int seed) {
    netlist = RandomBlocks.of(seed, 6, 0, 0);
    device = DeviceLayouts.of(RandomBlocks.FABRIC, 6, 4);
    double optimum = optimum(0, new int[6], new int[6], new BitSet());
    // Some cases have a second valley, a thousandth above the best, that one anneal may end in.
    double[] costs =
        IntStream.range(0, 8)
            .mapToDouble(run -> BoundingBoxCost.of(place(WIRELENGTH.with(CommonOptions.SEED, run))))
            .sorted()
            .toArray();
    assertThat(costs[0]).isCloseTo(optimum, within(1e-2));
    assertThat(costs[costs.length - 1]).isLessThan(1.01 * optimum);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void macrosStayRigidAndBlocksStayInTheirRegions(int seed) {
    Map<Integer, Region> regions = new HashMap<>();
    for (int block = 20; block < 28; block++) {
      regions.put(block, new Region(List.of(area(1, 1, 2, 3), area(9, 8, 10, 9))));
    }
    regions.put(1, new Region(List.of(area(6, 1, 8, 5))));
    regions.put(70, new Region(List.of(new Region.Rectangle(0, 4, 0, 4, 5))));
    constraints =
        new PlacementConstraints(
            List.of(
                RandomBlocks.chain(0, 4, 0, 1, 0),
                RandomBlocks.chain(4, 3, 1, 0, 0),
                RandomBlocks.chain(60, 3, 0, 0, 1),
                RandomBlocks.chain(90, 2, 0, 3, 0)),
            regions);
    Placement placement = place(Options.DEFAULTS.with(CommonOptions.SEED, seed));
    assertThat(List.of(placement.x(70), placement.y(70), placement.slot(70)))
        .containsExactly(0, 4, 5);
    assertThat(placement.y(3)).isEqualTo(placement.y(0) + 3);
  }

  @Test
  void aDeviceWithoutAFreeSiteIsStillImproved() {
    netlist = RandomBlocks.of(1, 30, 24 * 8, 2);
    device = DeviceLayouts.of(RandomBlocks.FABRIC, 8, 8);
    constraints =
        new PlacementConstraints(
            List.of(RandomBlocks.chain(0, 4, 0, 1, 0), RandomBlocks.chain(4, 5, 0, 1, 0)),
            Map.of());
    Occupancy start = RandomBlocks.scattered(netlist, device, constraints);
    assertThat(start.sites().count()).isEqualTo(netlist.blockCount());
    assertThat(BoundingBoxCost.of(place(WIRELENGTH)))
        .isLessThan(0.7 * BoundingBoxCost.of(start.toPlacement()));
  }

  @Test
  void aMacroThatFitsNowhereIsNamed() {
    constraints = new PlacementConstraints(List.of(RandomBlocks.chain(3, 10, 0, 1, 0)), Map.of());
    assertThatThrownBy(() -> place(Options.DEFAULTS))
        .isInstanceOf(InfeasibleException.class)
        .hasMessageContainingAll("10 blocks", "\"b3\"");
  }

  @Test
  void theSeedDecidesThePlacement() {
    List<String> first = positions(place(Options.DEFAULTS));
    assertThat(positions(place(Options.DEFAULTS))).isEqualTo(first);
    assertThat(positions(place(Options.DEFAULTS.with(CommonOptions.SEED, 2)))).isNotEqualTo(first);
  }

  @Test
  void stopsAtTheNextCheckpointOnceCancelled() {
    List<Double> fractions = new ArrayList<>();
    progress =
        new Progress() {
          @Override
          public void update(double fraction, String detail) {
            fractions.add(fraction);
          }

          @Override
          public boolean isCancelled() {
            return fractions.size() >= 5;
          }
        };
    assertThatThrownBy(() -> place(Options.DEFAULTS)).isInstanceOf(CancellationException.class);
    assertThat(fractions).hasSize(5).isSorted().allMatch(fraction -> fraction < 1);
  }

  /** Places, and asserts that the result is legal. */
  private Placement place(Options options) {
    PlacementProblem problem =
        new PlacementProblem(netlist, device, constraints, delays(), weights, options, progress);
    Placement placement = new AnnealingPlacer().place(problem).placement();
    assertThat(PlacementCheck.check(placement, constraints)).isEmpty();
    return placement;
  }

  private DelayTable delays() {
    return DelayTable.measure(GraphGenerator.generate(device, 24));
  }

  private double criticalDelayNs(Placement placement) {
    float[] delayNs = delays().terminalDelays(placement);
    return IntStream.range(0, delayNs.length)
        .filter(terminal -> terminal % 10 == 0)
        .mapToDouble(terminal -> delayNs[terminal])
        .sum();
  }

  /** Tries every way to put the blocks from one on into the 4 x 2 sites that are still free. */
  private double optimum(int block, int[] x, int[] y, BitSet taken) {
    if (block == x.length) {
      return BoundingBoxCost.of(new Placement(netlist, device, x, y, new int[x.length]));
    }
    double best = Double.POSITIVE_INFINITY;
    for (int site = taken.nextClearBit(0); site < 8; site = taken.nextClearBit(site + 1)) {
      x[block] = 1 + site / 2;
      y[block] = 1 + site % 2;
      taken.set(site);
      best = Math.min(best, optimum(block + 1, x, y, taken));
      taken.clear(site);
    }
    return best;
  }

  private List<String> positions(Placement placement) {
    return IntStream.range(0, netlist.blockCount())
        .mapToObj(
            block -> placement.x(block) + " " + placement.y(block) + " " + placement.slot(block))
        .toList();
  }

  private static Region.Rectangle area(int lowX, int lowY, int highX, int highY) {
    return new Region.Rectangle(lowX, lowY, highX, highY, Region.Rectangle.ANY_SLOT);
  }

  /**
   * The region is full, so that no single block can lead it anywhere, and a column is in its way.
   */
  @ParameterizedTest
  @CsvSource({"0, 1", "0, 18", "19, 1", "19, 18"})
  void aFloatingRegionGoesToItsPads(int x, int y) {
    netlist = RandomBlocks.of(1, 12, 16, 0);
    device = DeviceLayouts.of(RandomBlocks.FABRIC, 20, 20);
    Map<Integer, Region> pads = new HashMap<>();
    IntStream.range(12, 28).forEach(pad -> pads.put(pad, Region.box(x, y - 1, x, y + 1)));
    FloatingGroup logic = new FloatingGroup(IntStream.range(0, 12).toArray(), 4, 3);
    constraints =
        new PlacementConstraints(List.of(RandomBlocks.chain(0, 2, 0, 1, 0)), pads, List.of(logic));
    Placement placement = place(WIRELENGTH);
    assertThat(IntStream.of(logic.blocks()))
        .allMatch(
            block ->
                Math.abs(placement.x(block) - x) <= 4 && Math.abs(placement.y(block) - y) <= 3);
  }
}
