package org.kilneda.place;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.check.PlacementCheck;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.device.Region;
import org.kilneda.core.device.Sites;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.placement.BoundingBoxCost;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.placement.PlacementConstraints;
import org.kilneda.core.progress.Progress;
import org.kilneda.place.construct.Spreader;
import org.kilneda.place.kernel.DelayCost;
import org.kilneda.place.kernel.DirectedMoves;
import org.kilneda.place.kernel.Move;
import org.kilneda.place.kernel.MoveGenerator;
import org.kilneda.place.kernel.MoveKernel;
import org.kilneda.place.kernel.Occupancy;
import org.kilneda.place.kernel.RegionalMoves;
import org.kilneda.place.kernel.WirelengthCost;

/** After any sequence of moves, made or dropped, the running costs equal a full recomputation. */
class IncrementalCostTest {
  private static final int MOVES = 4000;
  private static final Device DEVICE = DeviceLayouts.of(RandomBlocks.FABRIC, 12, 11);
  private static final DelayTable DELAYS = DelayTable.measure(GraphGenerator.generate(DEVICE, 24));
  private static final PlacementConstraints MACROS =
      new PlacementConstraints(
          List.of(
              RandomBlocks.chain(0, 4, 0, 1, 0),
              RandomBlocks.chain(4, 3, 0, -1, 0),
              RandomBlocks.chain(7, 2, 1, 0, 0),
              RandomBlocks.chain(9, 2, 0, 2, 0),
              RandomBlocks.chain(60, 3, 0, 0, 1)),
          Map.of());

  private final SplittableRandom random = new SplittableRandom(5);
  private final BlockNetlist netlist = RandomBlocks.of(1, 60, 30, 2);
  private final float[] weights = new float[netlist.terminalCount()];

  @ParameterizedTest
  @CsvSource({"false, 1", "false, 12", "true, 1", "true, 12"})
  void deltasAndTotalsAreExact(boolean withMacros, int range) {
    PlacementConstraints constraints = withMacros ? MACROS : PlacementConstraints.NONE;
    Occupancy occupancy = RandomBlocks.scattered(netlist, DEVICE, constraints);
    WirelengthCost wirelength = new WirelengthCost(occupancy);
    DelayCost delay = new DelayCost(occupancy, DELAYS);
    MoveGenerator generator = new MoveGenerator(occupancy);
    Move move = new Move();
    Set<Integer> sizes = new TreeSet<>();
    for (int step = 0; step < MOVES; step++) {
      if (step % 500 == 0) {
        drawWeights();
        delay.reweigh(weights);
      }
      if (!generator.propose(move, range, random)) {
        continue;
      }
      sizes.add(Math.min(3, move.size()));
      Placement moved = after(move, occupancy);
      assertThat(PlacementCheck.check(moved, constraints)).isEmpty();
      assertThat(wirelength.total() + wirelength.delta(move)).isEqualTo(wirelength(moved));
      assertThat(delay.total() + delay.delta(move)).isEqualTo(weightedDelay(moved));
      if (random.nextBoolean()) {
        wirelength.commit(move);
        delay.commit(move);
        occupancy.apply(move);
      }
    }
    Placement last = occupancy.toPlacement();
    assertThat(wirelength.total()).isEqualTo(wirelength(last));
    assertThat(delay.total()).isEqualTo(weightedDelay(last));
    assertThat(wirelength.total() / BoundingBoxCost.of(last))
        .isCloseTo(WirelengthCost.UNIT, within(0.5));
    assertThat(sizes).isEqualTo(withMacros ? Set.of(1, 2, 3) : Set.of(1, 2));
  }

  @Test
  void theKernelKeepsItsTermsInStepAndNeverClimbsWhenFrozen() {
    Occupancy occupancy = RandomBlocks.scattered(netlist, DEVICE, MACROS);
    WirelengthCost wirelength = new WirelengthCost(occupancy);
    MoveKernel kernel = new MoveKernel(occupancy, List.of(wirelength), random);
    kernel.normalize(0, 1);
    assertThat(kernel.run(MOVES, Double.POSITIVE_INFINITY, 12)).isEqualTo(1);
    for (int step = 0; step < MOVES; step++) {
      long before = wirelength.total();
      kernel.run(1, 0, 3);
      assertThat(wirelength.total()).isLessThanOrEqualTo(before);
    }
    assertThat(wirelength.total()).isEqualTo(wirelength(occupancy.toPlacement()));
  }

  @Test
  void movesByRegionsAreLegalExactAndTheSameOnAnyThreads() {
    drawWeights();
    Set<Long> totals = new TreeSet<>();
    for (int threads : new int[] {1, 2, 5}) {
      Occupancy occupancy = RandomBlocks.scattered(netlist, DEVICE, MACROS);
      WirelengthCost wirelength = new WirelengthCost(occupancy);
      long start = wirelength.total();
      DelayCost delay = new DelayCost(occupancy, DELAYS);
      delay.reweigh(weights);
      MoveGenerator aimed =
          new MoveGenerator(
              occupancy,
              new DirectedMoves(netlist, delay, new DirectedMoves.Mix(0.2, 0.2, 0.2, 0.2)));
      MoveKernel kernel =
          new MoveKernel(occupancy, List.of(wirelength, delay), aimed, new SplittableRandom(1));
      kernel.normalize(0, 1);
      RegionalMoves moves =
          new RegionalMoves(
              kernel, 3, new Workers(threads, Progress.SILENT), new SplittableRandom(1));
      IntStream.range(0, 6).forEach(step -> moves.run(MOVES, 1e-4, 4));

      Placement placement = occupancy.toPlacement();
      assertThat(PlacementCheck.check(placement, MACROS)).isEmpty();
      assertThat(wirelength.total()).isEqualTo(wirelength(placement)).isLessThan(start);
      assertThat(delay.total()).isEqualTo(weightedDelay(placement));
      totals.add(wirelength.total());
    }
    assertThat(totals).hasSize(1);
  }

  @Test
  void theSpreaderGivesEachPointASiteAndMovesNoneThatHasRoom() {
    Sites sites = new Sites(DEVICE);
    BitSet logic = sites.accepting(1, sites.within(Region.EVERYWHERE));
    int[] all = logic.stream().toArray();
    float[] x = new float[all.length];
    float[] y = new float[all.length];
    Spreader spreader = new Spreader(sites, logic);
    assertThat(spreader.spread(x, y)).containsExactlyInAnyOrder(all);

    for (int i = 0; i < all.length; i++) {
      x[i] = sites.x(all[i]) + random.nextFloat(-0.45f, 0.45f);
      y[i] = sites.y(all[i]) + random.nextFloat(-0.45f, 0.45f);
    }
    assertThat(spreader.spread(x, y)).containsExactly(all);
  }

  @Test
  void theNetlistHasTheAwkwardCases() {
    List<Integer> nets = IntStream.range(0, netlist.netCount()).boxed().toList();
    assertThat(nets).anyMatch(netlist::isGlobal);
    assertThat(nets)
        .filteredOn(net -> !netlist.isGlobal(net))
        .anyMatch(net -> netlist.sinkCount(net) > 30)
        .anyMatch(net -> blocksOf(net).distinct().count() == 1)
        .anyMatch(net -> netlist.sinkCount(net) == 3 && blocksOf(net).distinct().count() == 3);
  }

  private void drawWeights() {
    for (int terminal = 0; terminal < weights.length; terminal++) {
      weights[terminal] =
          Math.max(0, random.nextInt(-40, DelayCost.UNIT + 1)) / (float) DelayCost.UNIT;
    }
  }

  private Placement after(Move move, Occupancy occupancy) {
    int[] site = IntStream.range(0, netlist.blockCount()).map(occupancy::siteOf).toArray();
    for (int i = 0; i < move.size(); i++) {
      site[move.block(i)] = move.to(i);
    }
    Sites sites = occupancy.sites();
    return new Placement(
        netlist,
        DEVICE,
        Arrays.stream(site).map(sites::x).toArray(),
        Arrays.stream(site).map(sites::y).toArray(),
        Arrays.stream(site).map(sites::slot).toArray());
  }

  private long wirelength(Placement placement) {
    long cost = 0;
    for (int net = 0; net < netlist.netCount(); net++) {
      if (!netlist.isGlobal(net)) {
        double q = BoundingBoxCost.crossingFactor(netlist.sinkCount(net) + 1);
        cost +=
            Math.round(q * WirelengthCost.UNIT)
                * (span(net, placement::x) + span(net, placement::y));
      }
    }
    return cost;
  }

  private int span(int net, IntUnaryOperator coordinate) {
    BitSet used = new BitSet();
    for (int terminal = netlist.driver(net); terminal < netlist.endTerminal(net); terminal++) {
      used.set(coordinate.applyAsInt(netlist.blockOf(terminal)));
    }
    return used.length() - used.nextSetBit(0);
  }

  /** A connection within one block never changes, and is left out. */
  private long weightedDelay(Placement placement) {
    long cost = 0;
    for (int terminal = 0; terminal < weights.length; terminal++) {
      int net = netlist.netOf(terminal);
      int from = netlist.blockOf(netlist.driver(net));
      int to = netlist.blockOf(terminal);
      if (from != to && !netlist.isGlobal(net)) {
        float delayNs =
            DELAYS.delayNs(
                placement.x(to) - placement.x(from), placement.y(to) - placement.y(from));
        cost += (long) (weights[terminal] * DelayCost.UNIT) * Math.round(1000 * delayNs);
      }
    }
    return cost;
  }

  private IntStream blocksOf(int net) {
    return IntStream.range(netlist.driver(net), netlist.endTerminal(net)).map(netlist::blockOf);
  }
}
