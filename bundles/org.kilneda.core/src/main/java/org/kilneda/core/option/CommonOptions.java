package org.kilneda.core.option;

import java.util.List;

/** The options that more than one stage obeys. */
public final class CommonOptions {

  /** A family of algorithms; see {@link FlowPreset}. */
  public enum Flow {
    /** The best that Kiln has. */
    DEFAULT,
    /** T-VPack, the classic timing-driven anneal and PathFinder, as a baseline. */
    TEXTBOOK,
    /** The default flow, driven by statistical criticality, for the best timing yield. */
    STOCHASTIC
  }

  /** Which form of its algorithm a stage takes. */
  public enum Method {
    /** With Kiln's refinements. */
    TUNED,
    /** As it was published, statistical weights included. */
    TEXTBOOK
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
              "A preset of other options: Kiln's best algorithms; T-VPack, the classic anneal and"
                  + " PathFinder; or Kiln's best for timing yield.")
          .labelled("Flow preset")
          .onlyWith(Work.PRESET);

  public static final Option<Objective> OBJECTIVE =
      Option.of(
              "objective",
              new OptionType.Choice<>(List.of(Objective.values())),
              Objective.TIMING,
              "Optimise delay and wirelength together, or wirelength alone.")
          .onlyWith(Work.PACKING.or(Work.TIMED_PLACING).or(Work.ROUTING));

  public static final Option<Effort> EFFORT =
      Option.of(
              "effort",
              new OptionType.Choice<>(List.of(Effort.values())),
              Effort.DEFAULT,
              "How much time to spend on a better result.")
          .onlyWith(Work.SCALED_BY_EFFORT);

  public static final Option<Integer> SEED =
      Option.of(
              "seed",
              new OptionType.WholeNumber(0, Integer.MAX_VALUE),
              1,
              "The seed of the random choices. The same inputs and seed give the same files.")
          .onlyWith(Work.RANDOM_CHOICES);

  public static final Option<Integer> THREADS =
      Option.optional(
          "threads",
          new OptionType.WholeNumber(1, 1024),
          "The most threads to use; the result does not depend on it. Unless set, one for each"
              + " processor.");

  /** The condition of an option that only steers the optimisation of delay. */
  public static final Condition TIMING_DRIVEN =
      Condition.is(OBJECTIVE, Objective.TIMING, "the objective is wirelength");

  public static final List<Option<?>> ALL = List.of(FLOW, OBJECTIVE, EFFORT, SEED, THREADS);

  private CommonOptions() {}

  /** Declares the option that picks a stage's {@link Method}. */
  public static Option<Method> method(String key, String help) {
    return Option.of(key, new OptionType.Choice<>(List.of(Method.values())), Method.TUNED, help);
  }
}
