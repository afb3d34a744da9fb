package org.kilneda.reliability;

import java.util.List;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Condition;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;

/** The options of estimating and of hardening. */
public final class ReliabilityOptions {
  /** How to estimate. */
  public enum Estimator {
    EXACT,
    PAIRWISE,
    HYBRID,
    INJECTION
  }

  /** How to harden. */
  public enum Hardening {
    REWIRE,
    SIZE,
    BOTH
  }

  public static final Option<Double> FAULT_RATE =
      Option.of(
          "fault-rate",
          new OptionType.Real(0, 1),
          0.005,
          "The probability that a gate flips its output.");
  public static final Option<Double> INPUT_PROBABILITY =
      Option.of(
          "input-probability",
          new OptionType.Real(0, 1),
          0.5,
          "The probability that an input, or a register, is 1.");
  public static final Option<Estimator> ESTIMATOR =
      Option.optional(
          "estimator",
          new OptionType.Choice<>(List.of(Estimator.values())),
          "Unless set, it is exact for a small circuit, and otherwise injection.");
  public static final Option<Double> PRECISION =
      Option.of(
          "precision",
          new OptionType.Real(1e-6, 0.1),
          0.001,
          "Sampling stops when the 95 % interval reaches no further than this either way.");
  public static final Option<Integer> SAMPLES =
      Option.optional(
          "samples",
          new OptionType.WholeNumber(1, Integer.MAX_VALUE),
          "Draw at least so many samples instead.");
  public static final Option<Integer> NODE_LIMIT =
      Option.of(
          "node-limit",
          new OptionType.WholeNumber(100, 100_000_000),
          2_000_000,
          "The most nodes of the exact estimator's decision diagrams.");
  public static final Option<Integer> LISTED =
      Option.of(
              "list",
              new OptionType.WholeNumber(0, 10_000_000),
              10,
              "How many outputs and gates to print. The JSON file has all.")
          .labelled("Gates listed");
  public static final Option<Hardening> HARDEN =
      Option.optional(
          "harden",
          new OptionType.Choice<>(List.of(Hardening.values())),
          "Write a more reliable netlist, with wires moved, gates enlarged, or both.");
  public static final Option<Double> AREA_BUDGET =
      Option.of(
              "area-budget",
              new OptionType.Real(0, 300),
              10.0,
              "The percentage by which sizing may exceed the original area.")
          .labelled("Area budget (%)")
          .onlyWith(hardensBy(Hardening.SIZE, "no gates are enlarged"));
  public static final Option<Integer> TRIES =
      Option.of(
              "tries",
              new OptionType.WholeNumber(1, 100_000_000),
              4000,
              "The most changes that rewiring prices.")
          .onlyWith(hardensBy(Hardening.REWIRE, "no wires are moved"));

  public static final List<Option<?>> ALL =
      List.of(
          FAULT_RATE,
          INPUT_PROBABILITY,
          ESTIMATOR,
          PRECISION,
          SAMPLES,
          NODE_LIMIT,
          LISTED,
          HARDEN,
          AREA_BUDGET,
          TRIES,
          CommonOptions.SEED);

  private ReliabilityOptions() {}

  private static Condition hardensBy(Hardening way, String cause) {
    return Condition.when(
        options ->
            options
                .find(HARDEN)
                .filter(chosen -> chosen == way || chosen == Hardening.BOTH)
                .isPresent(),
        cause,
        "Give --harden " + HARDEN.type().format(way));
  }
}
