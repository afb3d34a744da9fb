package org.kilneda.place;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.placement.PlacementConstraints;
import org.kilneda.core.progress.Progress;
import org.kilneda.core.variation.Correlation;
import org.kilneda.core.variation.SpeedMap;
import org.kilneda.core.variation.VariationModel;
import org.kilneda.core.variation.VariationSource;
import org.kilneda.place.anneal.AnnealingPlacer;
import org.kilneda.place.kernel.CostTerm;
import org.kilneda.place.kernel.MoveKernel;
import org.kilneda.place.kernel.Occupancy;
import org.kilneda.place.kernel.SlownessCost;
import org.kilneda.place.variation.SpeedBins;
import org.kilneda.place.variation.VariationCosts;
import org.kilneda.timing.ConnectionWeights;

/** The acceptance tests of the variation-aware placers. */
class VariationCostsTest {
  private static final SpeedMap PROFILE = new SpeedMap.Profile(0.1, 0.5, 4, 4);
  private static final Device DEVICE = DeviceLayouts.of(RandomBlocks.FABRIC, 16, 16);
  private static final DelayTable DELAYS = DelayTable.measure(GraphGenerator.generate(DEVICE, 24));
  private static final Correlation CORRELATION = new Correlation(Correlation.Shape.LINEAR, 8, 0.5);
  private static final List<Double> CUTS = List.of(0.2, 0.5);

  private final BlockNetlist netlist = RandomBlocks.of(1, 60, 30, 0);

  private static VariationModel modelWith(SpeedMap map) {
    return new VariationModel(
        "test",
        1,
        List.of(new VariationSource("site", 0, 0.05, 0, CORRELATION, Map.of(), Location.NONE)),
        map);
  }

  private Placement place(PlaceOptions.VariationCost cost, double share, SpeedMap map, int seed) {
    Options options =
        Options.DEFAULTS
            .with(CommonOptions.FLOW, CommonOptions.Flow.TEXTBOOK)
            .with(CommonOptions.SEED, seed)
            .with(PlaceOptions.VARIATION_COST, cost)
            .with(PlaceOptions.VARIATION_SHARE, share);
    ConnectionWeights allCritical =
        (delayNs, criticality) -> {
          Arrays.fill(criticality, 1);
          return 1;
        };
    return new AnnealingPlacer()
        .place(
            new PlacementProblem(
                netlist,
                DEVICE,
                PlacementConstraints.NONE,
                DELAYS,
                allCritical,
                options,
                Progress.SILENT,
                null,
                Optional.of(modelWith(map))))
        .placement();
  }

  /** Adds up a figure of the two blocks of each connection. */
  private double overConnections(ToDoubleBiFunction<Integer, Integer> figure) {
    return IntStream.range(0, netlist.terminalCount())
        .filter(terminal -> !netlist.isGlobal(netlist.netOf(terminal)))
        .mapToDouble(
            terminal -> {
              int driver = netlist.blockOf(netlist.driver(netlist.netOf(terminal)));
              return driver == netlist.blockOf(terminal)
                  ? 0
                  : figure.applyAsDouble(driver, netlist.blockOf(terminal));
            })
        .sum();
  }

  private static double correlationOf(Placement at, int one, int other) {
    return CORRELATION.at(Math.hypot(at.x(one) - at.x(other), at.y(one) - at.y(other)));
  }

  @Test
  void eachCostFollowsItsMovesExactly() {
    Occupancy occupancy = RandomBlocks.scattered(netlist, DEVICE, PlacementConstraints.NONE);
    SpeedBins bins = new SpeedBins(PROFILE, 16, 16, CUTS);
    SlownessCost chip = VariationCosts.chip(occupancy, PROFILE);
    float[] ones = new float[netlist.terminalCount()];
    Arrays.fill(ones, 1);
    chip.reweigh(ones, ones, 0.5f);
    List<CostTerm> terms =
        List.of(
            VariationCosts.correlation(occupancy, modelWith(PROFILE)),
            VariationCosts.bins(occupancy, bins),
            chip);
    long chipAtFirst = chip.total();
    MoveKernel kernel = new MoveKernel(occupancy, terms, new SplittableRandom(1));
    IntStream.range(0, terms.size()).forEach(term -> kernel.normalize(term, 1));

    kernel.run(20_000, 0.003, 3);

    Placement last = occupancy.toPlacement();
    assertThat((double) terms.get(0).total())
        .isEqualTo(
            overConnections(
                (one, other) -> Math.round(VariationCosts.UNIT * correlationOf(last, one, other))));
    assertThat((double) terms.get(1).total())
        .isEqualTo(
            overConnections(
                (one, other) ->
                    Math.round(
                        VariationCosts.UNIT
                            * bins.price(
                                bins.at(last.x(one), last.y(one)),
                                bins.at(last.x(other), last.y(other))))));
    long running = chip.total();
    chip.resync(occupancy);
    assertThat(running).isEqualTo(chip.total()).isLessThan(chipAtFirst);
  }

  @Test
  void withNoShareThePlacementIsTheUsualOne() {
    Placement usual = place(PlaceOptions.VariationCost.NONE, 0.5, PROFILE, 1);
    Placement idle = place(PlaceOptions.VariationCost.CORRELATION, 0, PROFILE, 1);
    assertThat(IntStream.range(0, netlist.blockCount()))
        .allMatch(block -> usual.x(block) == idle.x(block) && usual.y(block) == idle.y(block));
  }

  @Test
  void correlationFallsAsItsShareRises() {
    double[] sums =
        DoubleStream.of(0, 0.333, 0.7)
            .map(
                share ->
                    IntStream.rangeClosed(1, 5)
                        .mapToObj(
                            seed ->
                                place(PlaceOptions.VariationCost.CORRELATION, share, PROFILE, seed))
                        .mapToDouble(
                            at -> overConnections((one, other) -> correlationOf(at, one, other)))
                        .sum())
            .toArray();
    assertThat(sums[1]).isLessThan(sums[0]).isGreaterThan(sums[2]);
  }

  @ParameterizedTest
  @CsvSource({"20, 216", "38, 816", "41, 913", "43, 1025", "44, 1080", "48, 1312", "49, 1357"})
  void theFastBinHasThePublishedSites(int side, int sites) {
    SpeedBins bins = new SpeedBins(PROFILE, side, side, CUTS);
    int inner = side - 2;
    assertThat(
            IntStream.range(0, inner * inner)
                .filter(tile -> bins.at(1 + tile / inner, 1 + tile % inner) == 0))
        .hasSize(sites);
  }

  @ParameterizedTest
  @EnumSource(names = {"BINS", "CHIP"})
  void anInvertedProfileDrivesLogicOutwards(PlaceOptions.VariationCost cost) {
    double[] reach =
        Stream.of(0.8, -0.8)
            .map(slowdown -> place(cost, 0.333, new SpeedMap.Profile(slowdown, 0.5, 2, 2), 1))
            .mapToDouble(
                at ->
                    IntStream.range(0, 60)
                        .mapToDouble(block -> Math.hypot(at.x(block) - 7.5, at.y(block) - 7.5))
                        .sum())
            .toArray();
    assertThat(reach[1]).isGreaterThan(1.2 * reach[0]);
  }
}
