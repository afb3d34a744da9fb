package org.kilneda.core.option;

import java.util.List;

/** The options that more than one stage obeys. */
public final class CommonOptions {

  /** A family of algorithms. */
  public enum Flow {
    /** The best that Kiln has. */
    DEFAULT,
    /** T-VPack, the classic timing-driven anneal and PathFinder, as a baseline. */
    TEXTBOOK,
    /** The default flow, driven by statistical criticality, for the best timing yield. */
    STOCHASTIC
  }

  /** What the criticality of a connection follows. */
  public enum Criticality {
    SLACK,
    STATISTICAL
  }

  /** What the stages optimise. */
  public enum Objective {
    TIMING,
    WIRELENGTH
  }

  /** How much time the stages may spend on a better result. */
  public enum Effort {
    FAST,
    DEFAULT,
    HIGH
  }

  public static final Option<Flow> FLOW =
      Option.of(
          "flow",
          new OptionType.Choice<>(List.of(Flow.values())),
          Flow.DEFAULT,
          "The algorithms: Kiln's best; T-VPack, the classic anneal and PathFinder; or Kiln's best"
              + " for timing yield.");

  public static final Option<Objective> OBJECTIVE =
      Option.of(
          "objective",
          new OptionType.Choice<>(List.of(Objective.values())),
          Objective.TIMING,
          "Optimise delay and wirelength together, or wirelength alone.");

  public static final Option<Effort> EFFORT =
      Option.of(
          "effort",
          new OptionType.Choice<>(List.of(Effort.values())),
          Effort.DEFAULT,
          "How much time to spend on a better result.");

  public static final Option<Integer> SEED =
      Option.of(
          "seed",
          new OptionType.WholeNumber(0, Integer.MAX_VALUE),
          1,
          "The seed of the random choices. The same inputs and seed give the same files.");

  public static final Option<Integer> THREADS =
      Option.optional(
          "threads",
          new OptionType.WholeNumber(1, 1024),
          "The most threads to use; the result does not depend on it. Unless set, one for each"
              + " processor.");

  public static final List<Option<?>> ALL = List.of(FLOW, OBJECTIVE, EFFORT, SEED, THREADS);

  private CommonOptions() {}
}
