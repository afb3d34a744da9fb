package org.kilneda.place.anneal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.kilneda.core.device.Device;
import org.kilneda.core.option.Options;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.variation.VariationModel;
import org.kilneda.place.DelayEstimate;
import org.kilneda.place.DelayTable;
import org.kilneda.place.PlaceOptions;
import org.kilneda.place.PlacementProblem;
import org.kilneda.place.kernel.CongestionCost;
import org.kilneda.place.kernel.CostTerm;
import org.kilneda.place.kernel.DelayCost;
import org.kilneda.place.kernel.DirectedMoves;
import org.kilneda.place.kernel.MoveGenerator;
import org.kilneda.place.kernel.MoveKernel;
import org.kilneda.place.kernel.Occupancy;
import org.kilneda.place.kernel.SlownessCost;
import org.kilneda.place.kernel.WirelengthCost;
import org.kilneda.place.variation.SpeedBins;
import org.kilneda.place.variation.VariationCosts;
import org.kilneda.timing.ConnectionWeights;

/**
 * The cost function of an anneal, with the kernel that evaluates moves by it: wirelength and
 * weighted delay, each normalised to its share after every timing analysis. Process variation may
 * add a third term.
 */
public final class Objective {

  private final Occupancy occupancy;
  private final DelayTable table;
  private final double tradeoff;
  private final MoveKernel kernel;

  /** The delay term and its weights, both {@code null} if timing is ignored. */
  private final DelayCost delay;

  private final TimingWeights weights;

  private final ConnectionWeights timer;
  private final Third third;

  /** Sets a listener that is told the anneal's progress at each {@link #rebalance}. */
  private DoubleConsumer onRebalance = done -> {};

  /**
   * A term for variation.
   *
   * @param share of the whole cost; a {@link SlownessCost} is instead a part of the delay
   */
  private record Third(CostTerm term, double share) {}

  /** Starts from a device on which every block is placed. */
  public Objective(
      Occupancy occupancy,
      CostTerm wire,
      DelayEstimate timing,
      Schedule.Weighting weighting,
      DirectedMoves.Mix mix,
      SplittableRandom random) {
    this(occupancy, wire, timing, weighting, mix, random, null);
  }

  private Objective(
      Occupancy occupancy,
      CostTerm wire,
      DelayEstimate timing,
      Schedule.Weighting weighting,
      DirectedMoves.Mix mix,
      SplittableRandom random,
      Third third) {
    this.occupancy = occupancy;
    this.third = third;
    timer = timing.weights();
    table = timing.table();
    tradeoff = weighting.tradeoff();
    delay = tradeoff > 0 ? new DelayCost(occupancy, table) : null;
    weights =
        tradeoff > 0
            ? new TimingWeights(timing, occupancy.nets().terminalCount(), weighting)
            : null;
    DirectedMoves directed =
        mix.equals(DirectedMoves.Mix.NONE) ? null : new DirectedMoves(occupancy.nets(), delay, mix);
    kernel =
        new MoveKernel(
            occupancy,
            Stream.of(wire, delay, third == null ? null : third.term)
                .filter(Objects::nonNull)
                .toList(),
            new MoveGenerator(occupancy, directed),
            random);
  }

  /** Returns the objective for a problem's own blocks. */
  public static Objective of(
      PlacementProblem problem,
      Occupancy occupancy,
      Schedule.Weighting weighting,
      DirectedMoves.Mix mix,
      SplittableRandom random) {
    Optional<List<Double>> exponents = problem.options().find(PlaceOptions.CONGESTION);
    CongestionCost congestion = exponents.isPresent() ? new CongestionCost(occupancy) : null;
    Objective objective =
        new Objective(
            occupancy,
            congestion == null ? new WirelengthCost(occupancy) : congestion,
            DelayEstimate.of(problem),
            weighting,
            mix,
            random,
            problem
                .variation()
                .map(model -> thirdOf(model, occupancy, problem.options()))
                .orElse(null));
    exponents.ifPresent(
        both -> objective.onRebalance = done -> congestion.setExponent(exponentAt(both, done)));
    return objective;
  }

  /** Returns an objective that knows nothing of timing. */
  public static Objective ofWire(
      Occupancy occupancy, CostTerm wire, DirectedMoves.Mix mix, SplittableRandom random) {
    return new Objective(
        occupancy,
        wire,
        new DelayEstimate(null, ConnectionWeights.NONE, List.of(), Workers.ALONE),
        new Schedule.Weighting(0, 1, 1, 0),
        mix,
        random);
  }

  /** The exponent falls in whole steps from the greatest to the least. */
  private static double exponentAt(List<Double> exponents, double done) {
    double least = exponents.get(0);
    double greatest = exponents.get(exponents.size() - 1);
    return Math.min(greatest, least + Math.floor((1 - done) * (greatest - least + 1)));
  }

  private static Third thirdOf(VariationModel model, Occupancy occupancy, Options options) {
    Device device = occupancy.sites().device();
    double share = options.get(PlaceOptions.VARIATION_SHARE);
    return switch (options.get(PlaceOptions.VARIATION_COST)) {
      case NONE -> null;
      case CORRELATION -> new Third(VariationCosts.correlation(occupancy, model), share);
      case BINS ->
          new Third(
              VariationCosts.bins(
                  occupancy,
                  new SpeedBins(
                      model.speedMap(),
                      device.width(),
                      device.height(),
                      options.get(PlaceOptions.SPEED_BINS))),
              share);
      case CHIP -> new Third(VariationCosts.chip(occupancy, model.speedMap()), 0);
    };
  }

  public MoveKernel kernel() {
    return kernel;
  }

  /** Analyses timing, and scales the cost to 1. The anneal is done by a share from 0 to 1. */
  public void rebalance(double done) {
    onRebalance.accept(done);
    // A term that has reached zero has nothing to be scaled by, and keeps its last scale.
    if (third != null && third.share > 0 && third.term.total() > 0) {
      kernel.normalize(delay == null ? 1 : 2, third.share);
    }
    double rest = third == null ? 1 : 1 - third.share;
    kernel.normalize(0, rest * (1 - tradeoff));
    if (delay != null) {
      float[] delayNs = table.terminalDelays(occupancy.nets(), occupancy::x, occupancy::y);
      timer.locate(occupancy::x, occupancy::y);
      float[] fresh = weights.refresh(delayNs, done);
      delay.reweigh(fresh);
      kernel.normalize(1, rest * tradeoff);
      if (third != null && third.term instanceof SlownessCost slowness) {
        // The logic between two connections is taken to last as long as two of the shortest.
        slowness.reweigh(fresh, delayNs, 2 * table.delayNs(0, 0));
        kernel.scaleLike(2, 1);
      }
    }
  }
}
