package org.kilneda.place;

import java.util.List;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;

/** The options of placement. */
public final class PlaceOptions {

  /** What the weights of connections follow. */
  public enum Weights {
    SLACK,
    ROBUST,
    STATISTICAL
  }

  public static final Option<String> PLACER =
      Option.of("placer", new OptionType.Name(), "anneal", "The placer; see `kiln placers`.");

  public static final Option<Double> INNER_NUM =
      Option.optional(
          "place.inner-num",
          new OptionType.Real(0.001, 1000),
          "Moves at each temperature, in units of blocks^(4/3). Overrides the effort.");

  public static final Option<Double> TIMING_TRADEOFF =
      Option.optional(
          "place.timing-tradeoff",
          new OptionType.Real(0, 1),
          "The share of delay in the cost; the rest is wirelength. Unless set, it is 0.3, or 0.5 in"
              + " the textbook flow.");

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
          "Weigh connections by slack, also by lateness and depth, or by their chance of being"
              + " critical under the variation.");

  public static final List<Option<?>> ALL =
      List.of(PLACER, INNER_NUM, TIMING_TRADEOFF, CRITICALITY_EXPONENT, ALIGNMENT, WEIGHTS);

  private PlaceOptions() {}
}
