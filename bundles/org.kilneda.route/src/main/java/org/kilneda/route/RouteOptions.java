package org.kilneda.route;

import java.util.List;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Condition;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.option.Options;
import org.kilneda.core.option.Work;

/** The options of routing. */
public final class RouteOptions {
  public static final Option<CommonOptions.Method> METHOD =
      CommonOptions.method(
              "route.method",
              "Reroute only what is congested or slow, or every net in every round as PathFinder"
                  + " does.")
          .onlyWith(Work.ROUTING);

  public static final Option<Integer> MAX_ITERATIONS =
      Option.of(
              "route.max-iterations",
              new OptionType.WholeNumber(1, 10_000),
              100,
              "The rounds of negotiation after which a width counts as too narrow. At high effort,"
                  + " or if only a few nets are left in conflict, the tuned method then tries again"
                  + " with 400 gentler ones, unless this is set.")
          .onlyWith(Work.ROUTING);

  public static final Option<Double> ASTAR_FACTOR =
      Option.optional(
              "route.astar-factor",
              new OptionType.Real(0, 10),
              "The weight of the look-ahead. Higher is faster; 0 searches evenly in all directions."
                  + " Unless set, it is 1.2, or 1.8 at fast effort.")
          .labelled("Look-ahead weight (A*)")
          .onlyWith(Work.ROUTING);

  public static final Option<Double> PRESENT_GROWTH =
      Option.of(
              "route.present-growth",
              new OptionType.Real(1, 10),
              1.3,
              "What the price of sharing a wire is multiplied by in each round.")
          .labelled("Growth of the price of sharing")
          .onlyWith(Work.ROUTING);

  public static final Option<Boolean> BATCHES =
      Option.of(
              "route.batches",
              new OptionType.Toggle(),
              true,
              "Whether nets are routed in batches, which threads can share, or strictly in turn.")
          .onlyWith(Work.ROUTING)
          .onlyWith(
              Condition.is(
                  METHOD,
                  CommonOptions.Method.TUNED,
                  "the textbook router takes the nets in turn"));

  public static final Option<CommonOptions.Criticality> WEIGHTS =
      Option.of(
              "route.weights",
              new OptionType.Choice<>(List.of(CommonOptions.Criticality.values())),
              CommonOptions.Criticality.SLACK,
              "Weigh connections by slack, or by their chance of being critical under the"
                  + " variation. Unless set, the stochastic flow does the last.")
          .onlyWith(Work.ROUTING.and(CommonOptions.TIMING_DRIVEN));

  public static final Option<Double> CHANCE_EXPONENT =
      Option.of(
              "route.chance-exponent",
              new OptionType.Real(0.01, 1),
              0.2,
              "The power to which the textbook method raises the chance of being critical.")
          .onlyWith(WEIGHTS.condition())
          .onlyWith(
              Condition.is(
                  METHOD, CommonOptions.Method.TEXTBOOK, "it belongs to the published router"))
          .onlyWith(
              Condition.is(
                  WEIGHTS, CommonOptions.Criticality.STATISTICAL, "the weights follow slack"));

  public static final Option<Boolean> START_CRITICAL =
      Option.of(
              "route.start-critical",
              new OptionType.Toggle(),
              false,
              "Whether the first round takes every connection as critical, rather than estimating"
                  + " delays.")
          .onlyWith(Work.ROUTING.and(CommonOptions.TIMING_DRIVEN));

  /** What the router does about hold violations. */
  public enum Hold {
    REPAIR,
    OFF
  }

  public static final Option<Hold> HOLD =
      Option.of(
              "route.hold",
              new OptionType.Choice<>(List.of(Hold.values())),
              Hold.REPAIR,
              "Whether connections that are too fast for hold get detours, as far as setup allows.")
          .labelled("Hold repair")
          .onlyWith(Work.ROUTING);

  public static final List<Option<?>> ALL =
      List.of(
          METHOD,
          MAX_ITERATIONS,
          ASTAR_FACTOR,
          PRESENT_GROWTH,
          BATCHES,
          WEIGHTS,
          CHANCE_EXPONENT,
          START_CRITICAL,
          HOLD);

  private RouteOptions() {}

  /** Returns whether the router is PathFinder as it was published. */
  public static boolean isTextbook(Options options) {
    return options.get(METHOD) == CommonOptions.Method.TEXTBOOK;
  }
}
