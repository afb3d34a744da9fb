package org.kilneda.explore.power;

import java.util.List;
import org.kilneda.core.option.Condition;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.option.Work;

/** The options of power. */
public final class PowerOptions {
  public static final Option<Boolean> POWER =
      Option.of(
              "power",
              new OptionType.Toggle(),
              false,
              "Whether to find the power and the temperature of the routed design. Any power"
                  + " option, and an activity file, turn it on.")
          .labelled("Power analysis")
          .onlyWith(Work.POWER_ANALYSIS);
  private static final Condition PACKS_OR_PLACES = Work.PACKING.or(Work.PLACING);

  public static final Option<Double> VOLTS =
      Option.of(
              "power.volts",
              new OptionType.Real(0.1, 10),
              1.0,
              "The supply voltage. It does not change delays.")
          .labelled("Supply voltage (V)")
          .onlyWith(Work.POWER_ANALYSIS);
  public static final Option<Double> INPUT_ACTIVITY =
      Option.of(
              "power.input-activity",
              new OptionType.Real(0, 1),
              0.2,
              "The transitions in a clock cycle of an input, or of a hard block's output.")
          .onlyWith(Work.POWER_ANALYSIS.or(weighsNets()));
  public static final Option<Double> WEIGHT =
      Option.of(
              "power.weight",
              new OptionType.Real(0, 1),
              0.0,
              "How far packing and placement weigh a net by its activity.")
          .onlyWith(PACKS_OR_PLACES.or(turnsAnalysisOn()));
  public static final Option<Double> BUDGET =
      Option.optional(
              "power.budget",
              new OptionType.Real(0.001, 1e6),
              "A critical path, in ns, down to which the routing's buffers are weakened.")
          .labelled("Delay budget (ns)")
          .onlyWith(Work.POWER_ANALYSIS);

  public static final List<Option<?>> ALL = List.of(POWER, VOLTS, INPUT_ACTIVITY, WEIGHT, BUDGET);

  private PowerOptions() {}

  /** Returns the condition that packing or placement weighs nets by their activity. */
  private static Condition weighsNets() {
    return PACKS_OR_PLACES.and(
        Condition.when(
            options -> options.get(WEIGHT) > 0, "no net is weighed", "Set power.weight"));
  }

  /** Returns the condition that it is left to the other options to turn the analysis on. */
  private static Condition turnsAnalysisOn() {
    return Work.POWER_ANALYSIS.and(
        Condition.when(options -> !options.isSet(POWER), "power is decided", "Leave out power"));
  }
}
