package org.kilneda.place;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Condition;
import org.kilneda.core.option.IdleReason;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.option.Options;
import org.kilneda.core.option.RunPlan;
import org.kilneda.core.option.Work;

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

  /** Packing places too, and shares the options of the cost with the placer. */
  private static final Condition WITHIN_PACKING = Work.GUIDED_PACKING.or(Work.ELEMENT_MOVES);

  private static final Condition WEIGHS_DELAY =
      Work.TIMED_PLACING.or(WITHIN_PACKING).and(CommonOptions.TIMING_DRIVEN);

  private static final Condition WARM_ANNEAL = Work.ANALYTIC_PLACING.or(Work.ELEMENT_MOVES);

  public static final Option<CommonOptions.Method> METHOD =
      CommonOptions.method(
              "place.method", "Anneal by Kiln's short schedule, or by that of Betz and Rose.")
          .onlyWith(Work.PLACING.or(WITHIN_PACKING))
          .onlyWith(PlaceOptions::whyMethodIsIdle);

  public static final Option<String> PLACER =
      Option.optional(
              "placer",
              new OptionType.Name(),
              "The placer, or steps joined by +; see `kiln placers --steps`. Unless set, it is"
                  + " analytic, or anneal in the textbook flow.")
          .onlyWith(Work.CHOSEN_PLACER);

  public static final Option<Double> INNER_NUM =
      Option.optional(
              "place.inner-num",
              new OptionType.Real(0.001, 1000),
              "Moves at each temperature, in units of blocks^(4/3). Overrides the effort.")
          .labelled("Moves at each temperature")
          .onlyWith(Work.ANNEALING.or(Work.ELEMENT_MOVES));

  public static final Option<Double> TIMING_TRADEOFF =
      Option.optional(
              "place.timing-tradeoff",
              new OptionType.Real(0, 1),
              "The share of delay in the cost; the rest is wirelength. Unless set, it is 0.3, 0.5"
                  + " in the textbook method, and 0.15 after partitioning.")
          .onlyWith(WEIGHS_DELAY);

  public static final Option<Double> TRADEOFF_FACTOR =
      Option.of(
              "place.tradeoff-factor",
              new OptionType.Real(0, 2),
              1.0,
              "What the usual share of delay is multiplied by. Unless set, the stochastic flow"
                  + " takes 1.25.")
          .onlyWith(WEIGHS_DELAY)
          .onlyWith(
              Condition.when(
                  options -> !options.isSet(TIMING_TRADEOFF),
                  "the share of delay is given",
                  "Leave out place.timing-tradeoff"));

  public static final Option<Double> CRITICALITY_EXPONENT =
      Option.optional(
              "place.criticality-exponent",
              new OptionType.Real(1, 64),
              "The power to which criticalities are raised once the anneal is cool. Unless set, it"
                  + " is 24, or 8 in the textbook method.")
          .onlyWith(WEIGHS_DELAY);

  public static final Option<Boolean> ALIGNMENT =
      Option.of(
              "place.alignment",
              new OptionType.Toggle(),
              true,
              "Whether the partition placer draws the ends of critical connections into one row or"
                  + " column.")
          .onlyWith(placedBy("partition").and(CommonOptions.TIMING_DRIVEN));

  public static final Option<Weights> WEIGHTS =
      Option.of(
              "place.weights",
              new OptionType.Choice<>(List.of(Weights.values())),
              Weights.SLACK,
              "Weigh connections by slack, also by the paths through them, also by lateness and"
                  + " depth, or by their chance of being critical under the variation. Unless set,"
                  + " the stochastic flow does the last.")
          .onlyWith(WEIGHS_DELAY);

  public static final Option<VariationCost> VARIATION_COST =
      Option.of(
              "place.variation-cost",
              new OptionType.Choice<>(List.of(VariationCost.values())),
              VariationCost.NONE,
              "A further cost: push connected blocks apart so that they vary less alike, draw logic"
                  + " into the fast bins of the speed map, or place for the one chip that has that"
                  + " map.")
          .onlyWith(Work.TIMED_PLACING.or(routesForChip()));

  public static final Option<Double> VARIATION_SHARE =
      Option.of(
              "place.variation-share",
              new OptionType.Real(0, 0.99),
              0.333,
              "The share of correlation, or of the speed bins, in the cost.")
          .onlyWith(Work.TIMED_PLACING)
          .onlyWith(
              Condition.when(
                  PlaceOptions::hasVariationTerm,
                  "the cost has no such term",
                  "Set place.variation-cost to correlation or bins"));

  public static final Option<List<Double>> SPEED_BINS =
      Option.of(
              "place.speed-bins",
              new OptionType.Reals(new OptionType.Real(0, 1)),
              List.of(0.2, 0.5),
              "The cuts between speed bins, from 0 at the fastest tile to 1 at the slowest.")
          .onlyWith(Work.TIMED_PLACING)
          .onlyWith(Condition.is(VARIATION_COST, VariationCost.BINS, "the cost has no speed bins"));

  public static final Option<List<Double>> CONGESTION =
      Option.optional(
              "place.congestion",
              new OptionType.Reals(new OptionType.Real(0, 8)),
              "Has an anneal multiply wirelength by a power of how unevenly the nets cover the"
                  + " device. Of two powers, it starts with the greater and ends with the lesser.")
          .onlyWith(Work.TIMED_PLACING.or(Work.ELEMENT_MOVES));

  public static final Option<Boolean> MULTILEVEL =
      Option.of(
              "place.multilevel",
              new OptionType.Toggle(),
              true,
              "Whether analytic placement spreads groups of cells before it spreads the cells.")
          .onlyWith(WARM_ANNEAL.or(Work.GUIDED_PACKING));

  public static final Option<Boolean> DIRECTED_MOVES =
      Option.of(
              "place.directed-moves",
              new OptionType.Toggle(),
              true,
              "Whether a warm anneal aims some moves at a block's neighbours and along critical"
                  + " connections.")
          .onlyWith(WARM_ANNEAL);

  public static final Option<Boolean> CALIBRATION =
      Option.of(
              "place.calibration",
              new OptionType.Toggle(),
              true,
              "Whether a warm anneal takes its first temperature and range from the placement that"
                  + " it is given.")
          .onlyWith(WARM_ANNEAL);

  public static final Option<Integer> REGIONS =
      Option.optional(
              "place.regions",
              new OptionType.WholeNumber(1, 64),
              "The strips of the device that a warm anneal works on side by side. Unless set, they"
                  + " grow with the design.")
          .onlyWith(WARM_ANNEAL);

  public static final Option<Boolean> MATCHING =
      Option.of(
              "place.matching",
              new OptionType.Toggle(),
              true,
              "Whether analytic placement ends by matching unconnected blocks to each other's"
                  + " sites.")
          .onlyWith(WARM_ANNEAL);

  public static final List<Option<?>> ALL =
      List.of(
          PLACER,
          METHOD,
          INNER_NUM,
          TIMING_TRADEOFF,
          TRADEOFF_FACTOR,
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

  /** Returns the name of the placer that some options choose, which may be a chain of steps. */
  public static String placerOf(Options options) {
    return options.find(PLACER).orElse("analytic");
  }

  /** Returns the condition that one of some placers, or of the steps of a chain, is chosen. */
  public static Condition placedBy(String... names) {
    IdleReason other = new IdleReason("it belongs to another placer", "Set placer=" + names[0]);
    return Work.CHOSEN_PLACER.and(
        plan ->
            Optional.of(other).filter(why -> Collections.disjoint(plan.placers(), List.of(names))));
  }

  /** The router too goes by the speed map of one chip. */
  private static Condition routesForChip() {
    return Work.ROUTING.and(
        Condition.when(
            options -> options.get(VARIATION_COST) == VariationCost.CHIP,
            "the router has no such cost",
            "Set place.variation-cost=chip"));
  }

  private static boolean hasVariationTerm(Options options) {
    VariationCost cost = options.get(VARIATION_COST);
    return cost == VariationCost.CORRELATION || cost == VariationCost.BINS;
  }

  /** The method sets the schedule of the placer anneal, and the form of statistical weights. */
  private static Optional<IdleReason> whyMethodIsIdle(RunPlan plan) {
    boolean isObeyed =
        plan.options().get(WEIGHTS) == Weights.STATISTICAL
            || plan.placers().stream()
                    .anyMatch(name -> !List.of("analytic", "partition").contains(name))
                && Work.TIMED_PLACING.holds(plan);
    return isObeyed
        ? Optional.empty()
        : Optional.of(new IdleReason("it belongs to another placer", "Set placer=anneal"));
  }
}
