package org.kilneda.place;

import java.util.List;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;

/** The options of placement. */
public final class PlaceOptions {

  /** What the weights of connections follow. */
  public enum Weights {
    SLACK,
    PATHS,
    ROBUST,
    STATISTICAL
  }

  /** What placement does about process variation. */
  public enum VariationCost {
    NONE,
    CORRELATION,
    BINS,
    CHIP
  }

  public static final Option<String> PLACER =
      Option.optional(
          "placer",
          new OptionType.Name(),
          "The placer, or steps joined by +; see `kiln placers --steps`. Unless set, it is"
              + " analytic, or anneal in the textbook flow.");

  public static final Option<Double> INNER_NUM =
      Option.optional(
          "place.inner-num",
          new OptionType.Real(0.001, 1000),
          "Moves at each temperature, in units of blocks^(4/3). Overrides the effort.");

  public static final Option<Double> TIMING_TRADEOFF =
      Option.optional(
          "place.timing-tradeoff",
          new OptionType.Real(0, 1),
          "The share of delay in the cost; the rest is wirelength. Unless set, it is 0.3, 0.5 in"
              + " the textbook flow, and 0.15 after partitioning; a quarter more in the stochastic"
              + " flow.");

  public static final Option<Double> CRITICALITY_EXPONENT =
      Option.optional(
          "place.criticality-exponent",
          new OptionType.Real(1, 64),
          "The power to which criticalities are raised once the anneal is cool. Unless set, it is"
              + " 24, or 8 in the textbook flow.");

  public static final Option<Boolean> ALIGNMENT =
      Option.of(
          "place.alignment",
          new OptionType.Toggle(),
          true,
          "Whether the partition placer draws the ends of critical connections into one row or"
              + " column.");

  public static final Option<Weights> WEIGHTS =
      Option.of(
          "place.weights",
          new OptionType.Choice<>(List.of(Weights.values())),
          Weights.SLACK,
          "Weigh connections by slack, also by the paths through them, also by lateness and depth,"
              + " or by their chance of being critical under the variation. Unless set, the"
              + " stochastic flow does the last.");

  public static final Option<VariationCost> VARIATION_COST =
      Option.of(
          "place.variation-cost",
          new OptionType.Choice<>(List.of(VariationCost.values())),
          VariationCost.NONE,
          "A further cost: push connected blocks apart so that they vary less alike, draw logic"
              + " into the fast bins of the speed map, or place for the one chip that has that"
              + " map.");

  public static final Option<Double> VARIATION_SHARE =
      Option.of(
          "place.variation-share",
          new OptionType.Real(0, 0.99),
          0.333,
          "The share of correlation, or of the speed bins, in the cost.");

  public static final Option<List<Double>> SPEED_BINS =
      Option.of(
          "place.speed-bins",
          new OptionType.Reals(new OptionType.Real(0, 1)),
          List.of(0.2, 0.5),
          "The cuts between speed bins, from 0 at the fastest tile to 1 at the slowest.");

  public static final Option<List<Double>> CONGESTION =
      Option.optional(
          "place.congestion",
          new OptionType.Reals(new OptionType.Real(0, 8)),
          "Has an anneal multiply wirelength by a power of how unevenly the nets cover the device."
              + " Of two powers, it starts with the greater and ends with the lesser.");

  public static final Option<Boolean> MULTILEVEL =
      Option.of(
          "place.multilevel",
          new OptionType.Toggle(),
          true,
          "Whether analytic placement spreads groups of cells before it spreads the cells.");

  public static final Option<Boolean> DIRECTED_MOVES =
      Option.of(
          "place.directed-moves",
          new OptionType.Toggle(),
          true,
          "Whether a warm anneal aims some moves at a block's neighbours and along critical"
              + " connections.");

  public static final Option<Boolean> CALIBRATION =
      Option.of(
          "place.calibration",
          new OptionType.Toggle(),
          true,
          "Whether a warm anneal takes its first temperature and range from the placement that it"
              + " is given.");

  public static final Option<Integer> REGIONS =
      Option.optional(
          "place.regions",
          new OptionType.WholeNumber(1, 64),
          "The strips of the device that a warm anneal works on side by side. Unless set, they grow"
              + " with the design.");

  public static final Option<Boolean> MATCHING =
      Option.of(
          "place.matching",
          new OptionType.Toggle(),
          true,
          "Whether analytic placement ends by matching unconnected blocks to each other's sites.");

  public static final List<Option<?>> ALL =
      List.of(
          PLACER,
          INNER_NUM,
          TIMING_TRADEOFF,
          CRITICALITY_EXPONENT,
          ALIGNMENT,
          WEIGHTS,
          VARIATION_COST,
          VARIATION_SHARE,
          SPEED_BINS,
          CONGESTION,
          MULTILEVEL,
          DIRECTED_MOVES,
          CALIBRATION,
          REGIONS,
          MATCHING);

  private PlaceOptions() {}
}
