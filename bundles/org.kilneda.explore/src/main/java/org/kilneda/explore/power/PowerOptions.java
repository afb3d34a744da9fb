package org.kilneda.explore.power;

import java.util.List;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;

/** The options of power. */
public final class PowerOptions {
  public static final Option<Boolean> POWER =
      Option.of(
          "power",
          new OptionType.Toggle(),
          false,
          "Whether to find the power and the temperature of the routed design. Any power option,"
              + " and an activity file, turn it on.");
  public static final Option<Double> VOLTS =
      Option.of(
          "power.volts",
          new OptionType.Real(0.1, 10),
          1.0,
          "The supply voltage. It does not change delays.");
  public static final Option<Double> INPUT_ACTIVITY =
      Option.of(
          "power.input-activity",
          new OptionType.Real(0, 1),
          0.2,
          "The transitions in a clock cycle of an input, or of a hard block's output.");
  public static final Option<Double> WEIGHT =
      Option.of(
          "power.weight",
          new OptionType.Real(0, 1),
          0.0,
          "How far packing and placement weigh a net by its activity.");
  public static final Option<Double> BUDGET =
      Option.optional(
          "power.budget",
          new OptionType.Real(0.001, 1e6),
          "A critical path, in ns, down to which the routing's buffers are weakened.");

  public static final List<Option<?>> ALL = List.of(POWER, VOLTS, INPUT_ACTIVITY, WEIGHT, BUDGET);

  private PowerOptions() {}
}
