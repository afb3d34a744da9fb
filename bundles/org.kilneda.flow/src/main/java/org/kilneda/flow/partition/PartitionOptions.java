package org.kilneda.flow.partition;

import java.util.List;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Condition;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.option.Options;
import org.kilneda.partition.Coarsening;
import org.kilneda.partition.Partition;

/** The options of partitioning. */
public final class PartitionOptions {

  /** What the nets of a circuit weigh. */
  public enum Weights {
    NONE,
    /** The inverse of their slack. */
    SLACK,
    /** Their statistical criticality. */
    STATISTICAL
  }

  public static final Option<Integer> PARTS =
      Option.of("parts", new OptionType.WholeNumber(2, 1 << 20), 2, "The number of parts.");

  public static final Option<Double> IMBALANCE =
      Option.optional(
              "imbalance",
              new OptionType.Real(0, 100),
              "How far a part may be from its equal share, in percent of the whole: with 2, each of"
                  + " two parts holds 48 to 52. Unless set, it is 4 over the number of parts.")
          .labelled("Imbalance (%)");

  public static final Option<Partition.Objective> OBJECTIVE =
      Option.of(
              "partition.objective",
              new OptionType.Choice<>(List.of(Partition.Objective.values())),
              Partition.Objective.CUT,
              "Count a cut net once, or once for each further part that it reaches.")
          .onlyWith(
              Condition.when(
                  options -> options.get(PARTS) > 2,
                  "the objectives are the same for two parts",
                  "Give more --parts"));

  public static final Option<Coarsening> COARSENING =
      Option.optional(
          "partition.coarsening",
          new OptionType.Choice<>(List.of(Coarsening.values())),
          "How vertices are joined. Unless set, by first choice, or by hyperedge under timing"
              + " weights.");

  public static final Option<Boolean> BY_KIND =
      Option.of(
              "partition.by-kind",
              new OptionType.Toggle(),
              false,
              "Balance a circuit's pads, LUTs, flip-flops and each kind of hard block separately.")
          .labelled("Balance by kind");

  public static final Option<Weights> WEIGHTS =
      Option.optional(
          "partition.weights",
          new OptionType.Choice<>(List.of(Weights.values())),
          "Time a circuit as it is cut, and weigh its nets by this. Unless set, it is not timed.");

  public static final Option<Integer> MAX_WEIGHT =
      Option.of(
              "partition.max-weight",
              new OptionType.WholeNumber(1, 1000),
              50,
              "Under timing weights, that of the most critical net. More gives less delay and a"
                  + " greater cut.")
          .onlyWith(
              Condition.when(
                  PartitionOptions::isWeighted,
                  "the nets are not weighed by timing",
                  "Set partition.weights to slack or statistical"));

  public static final Option<Double> DIE =
      Option.of(
              "partition.die",
              new OptionType.Real(0.01, 100),
              10.0,
              "The side of the chip in mm, from which cut nets get their delay.")
          .labelled("Side of the chip (mm)")
          .onlyWith(
              Condition.when(
                  options -> options.isSet(WEIGHTS), "nothing is timed", "Set partition.weights"));

  public static final Option<Boolean> RENT =
      Option.of("partition.rent", new OptionType.Toggle(), false, "Also find the Rent exponent.")
          .labelled("Rent exponent");

  public static final List<Option<?>> ALL =
      List.of(
          PARTS,
          IMBALANCE,
          CommonOptions.EFFORT,
          CommonOptions.SEED,
          CommonOptions.THREADS,
          OBJECTIVE,
          COARSENING,
          BY_KIND,
          WEIGHTS,
          MAX_WEIGHT,
          DIE,
          RENT);

  private PartitionOptions() {}

  /** Returns whether nets are weighed by their timing. */
  static boolean isWeighted(Options options) {
    return options.find(WEIGHTS).orElse(Weights.NONE) != Weights.NONE;
  }
}
