package org.kilneda.flow;

import java.util.List;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Condition;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.option.Options;
import org.kilneda.core.option.Work;
import org.kilneda.formats.variation.Variations;
import org.kilneda.pack.PackOptions;
import org.kilneda.place.PlaceOptions;
import org.kilneda.route.RouteOptions;
import org.kilneda.timing.statistical.AffineAnalysis;

/** The options of statistical timing. */
public final class YieldOptions {

  /** How the share of chips on which something is critical is found. */
  public enum CriticalityMethod {
    SAMPLING,
    TIGHTNESS
  }

  /** The condition that the analysis, or a stage after packing, goes by statistical timing. */
  private static final Condition IS_STATISTICAL =
      Work.STATISTICAL_TIMING
          .or(PlaceOptions.WEIGHTS.takesEffectAs(PlaceOptions.Weights.STATISTICAL::equals))
          .or(RouteOptions.WEIGHTS.takesEffectAs(CommonOptions.Criticality.STATISTICAL::equals));

  /** The condition that anything goes by the model of variation. */
  static final Condition USES_VARIATION =
      IS_STATISTICAL
          .or(
              PlaceOptions.VARIATION_COST.takesEffectAs(
                  cost -> cost != PlaceOptions.VariationCost.NONE))
          .or(ClockOptions.SKEW.takesEffectAs(method -> true))
          .or(ClockOptions.RETIME.takesEffectAs(way -> way != ClockOptions.Retime.OFF));

  public static final Option<Boolean> SSTA =
      Option.optional(
              "ssta",
              new OptionType.Toggle(),
              "Analyse timing under process variation. Unless set, a variation model, the"
                  + " stochastic flow or any other option of the analysis turns it on.")
          .labelled("Statistical timing");

  public static final Option<String> MODEL =
      Option.of(
              "ssta.model",
              Variations.BUILT_IN,
              Variations.DEFAULT,
              "The variation, unless a file gives it: a preset, or the global, spatial and local"
                  + " sigma of every delay.")
          .labelled("Variation model")
          .onlyWith(Work.BUILT_IN_VARIATION.and(USES_VARIATION));

  public static final Option<Double> TARGET_YIELD =
      Option.of(
              "target-yield",
              new OptionType.Real(0.001, 0.999999999),
              0.99865,
              "The share of chips that are to meet timing.")
          .onlyWith(
              IS_STATISTICAL.or(
                  PackOptions.WEIGHTS.takesEffectAs(
                      CommonOptions.Criticality.STATISTICAL::equals)));

  public static final Option<Integer> MONTE_CARLO =
      Option.optional(
              "monte-carlo",
              new OptionType.WholeNumber(2, 10_000_000),
              "Also time this many sampled chips exactly.")
          .labelled("Monte Carlo samples")
          .onlyWith(Work.STATISTICAL_TIMING);

  public static final Option<CriticalityMethod> CRITICALITY =
      Option.of(
              "ssta.criticality",
              new OptionType.Choice<>(List.of(CriticalityMethod.values())),
              CriticalityMethod.SAMPLING,
              "Sampling accounts for correlation; the product of tightness probabilities is"
                  + " cheaper.")
          .onlyWith(Work.STATISTICAL_TIMING);

  public static final Option<List<Double>> BINS =
      Option.optional(
              "ssta.bins",
              new OptionType.Reals(new OptionType.Real(0.001, 1e6)),
              "The periods, in ns, that divide the speed bins. Unless set, they lie around the"
                  + " nominal critical path.")
          .labelled("Speed bins (ns)")
          .onlyWith(Work.STATISTICAL_TIMING);

  public static final Option<AffineAnalysis.Max> AFFINE =
      Option.optional(
              "ssta.affine",
              new OptionType.Choice<>(List.of(AffineAnalysis.Max.values())),
              "Also find the range of the critical delay by affine arithmetic, with this form of"
                  + " max.")
          .labelled("Affine bounds")
          .onlyWith(Work.STATISTICAL_TIMING);

  public static final List<Option<?>> ALL =
      List.of(SSTA, MODEL, TARGET_YIELD, MONTE_CARLO, CRITICALITY, BINS, AFFINE);

  private YieldOptions() {}

  /** Returns whether a request asks for statistical timing. */
  public static boolean isOn(RunRequest request) {
    Options options = request.options();
    return options
        .find(SSTA)
        .orElse(
            request.input(InputRole.VARIATION).isPresent()
                || ALL.stream().anyMatch(options::isSet));
  }

  /** Returns whether what a user gives as the variation is meant for {@link #MODEL}, not a path. */
  public static boolean isModel(String variation) {
    return presets().contains(variation) || variation.matches("[-+.,%\\s\\deE]+");
  }

  /**
   * Returns such a text as a value of {@link #MODEL}.
   *
   * @throws InputException if it is none, in the words of the flag and key {@code variation}
   */
  public static String modelOf(String variation, Location where) {
    return Option.optional(InputRole.VARIATION.key(), MODEL.type(), "").parse(variation, where);
  }

  /** Returns the names of the models that come with Kiln. */
  public static List<String> presets() {
    return Variations.presets();
  }

  /**
   * Returns the variation file that a value of {@link #MODEL} stands for.
   *
   * @throws InputException if it is no such value
   */
  public static String textOf(String model) {
    return Variations.textOf(modelOf(model, Location.NONE)).orElseThrow();
  }
}
