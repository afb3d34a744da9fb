package org.kilneda.route;

import java.util.List;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;

/** The options of routing. */
public final class RouteOptions {
  public static final Option<Integer> MAX_ITERATIONS =
      Option.of(
          "route.max-iterations",
          new OptionType.WholeNumber(1, 10_000),
          100,
          "The rounds of negotiation after which a width counts as too narrow. At high effort, the"
              + " default flow then tries again with 400 gentler ones, unless this is set.");

  public static final Option<Double> ASTAR_FACTOR =
      Option.optional(
          "route.astar-factor",
          new OptionType.Real(0, 10),
          "The weight of the look-ahead. Higher is faster; 0 searches evenly in all directions."
              + " Unless set, it is 1.2, or 1.8 at fast effort.");

  public static final Option<Double> PRESENT_GROWTH =
      Option.of(
          "route.present-growth",
          new OptionType.Real(1, 10),
          1.3,
          "What the price of sharing a wire is multiplied by in each round.");

  public static final Option<Boolean> BATCHES =
      Option.of(
          "route.batches",
          new OptionType.Toggle(),
          true,
          "Whether nets are routed in batches, which threads can share, or strictly in turn.");

  public static final Option<CommonOptions.Criticality> WEIGHTS =
      Option.of(
          "route.weights",
          new OptionType.Choice<>(List.of(CommonOptions.Criticality.values())),
          CommonOptions.Criticality.SLACK,
          "Weigh connections by slack, or by their chance of being critical under the variation."
              + " Unless set, the stochastic flow does the last.");

  public static final Option<Double> CHANCE_EXPONENT =
      Option.of(
          "route.chance-exponent",
          new OptionType.Real(0.01, 1),
          0.2,
          "The power to which the textbook flow raises the chance of being critical.");

  public static final Option<Boolean> START_CRITICAL =
      Option.of(
          "route.start-critical",
          new OptionType.Toggle(),
          false,
          "Whether the first round takes every connection as critical, rather than estimating"
              + " delays.");

  public static final List<Option<?>> ALL =
      List.of(
          MAX_ITERATIONS,
          ASTAR_FACTOR,
          PRESENT_GROWTH,
          BATCHES,
          WEIGHTS,
          CHANCE_EXPONENT,
          START_CRITICAL);

  private RouteOptions() {}
}
