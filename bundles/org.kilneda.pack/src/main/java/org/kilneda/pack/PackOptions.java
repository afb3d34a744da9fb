package org.kilneda.pack;

import java.util.List;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.option.Options;
import org.kilneda.core.option.Work;

/** The options of packing. */
public final class PackOptions {

  /** What draws a molecule into a cluster. */
  public enum Attraction {
    /** Nets that would be absorbed, and connections that are nearly critical. */
    ABSORPTION,
    /** Shared nets alone. */
    VPACK,
    /** Criticality, then shared nets. */
    TVPACK,
    /** Small nets, and far more those that would be absorbed. */
    IRAC,
    /** Nothing but nearness in the flat placement. */
    POSITION
  }

  /** The share of a block's inputs that leaves the router a choice. */
  public static final double ROUTABLE_INPUT_UTILIZATION = 0.8;

  public static final Option<CommonOptions.Method> METHOD =
      CommonOptions.method(
              "pack.method",
              "Leave the router room where the device allows, or fill every cluster as T-VPack"
                  + " does.")
          .onlyWith(Work.PACKING);

  public static final Option<Double> INPUT_UTILIZATION =
      Option.optional(
              "pack.input-utilization",
              new OptionType.Real(0.1, 1),
              "The share of a logic block's inputs that may be used. Fewer ease routing and need"
                  + " more blocks. Unless set, it is 0.8, or 1 if the device would be too small.")
          .onlyWith(Work.PACKING);

  public static final Option<Attraction> ATTRACTION =
      Option.optional(
              "pack.attraction",
              new OptionType.Choice<>(List.of(Attraction.values())),
              "What draws logic into a cluster. Unless set, it is absorption, or tvpack in the"
                  + " textbook flow.")
          .onlyWith(Work.PACKING);

  public static final Option<CommonOptions.Criticality> WEIGHTS =
      Option.of(
              "pack.weights",
              new OptionType.Choice<>(List.of(CommonOptions.Criticality.values())),
              CommonOptions.Criticality.SLACK,
              "Weigh connections by slack, or by their chance of being critical while the wiring is"
                  + " unknown.")
          .onlyWith(Work.PACKING.and(CommonOptions.TIMING_DRIVEN));

  public static final Option<Boolean> GUIDED =
      Option.optional(
              "pack.guided",
              new OptionType.Toggle(),
              "Whether the circuit is placed flat first, and packed by those positions. Unless set,"
                  + " it is, but not in the textbook flow.")
          .labelled("Guided by placement")
          .onlyWith(Work.PACKING);

  public static final Option<Boolean> ELEMENT_MOVES =
      Option.optional(
              "pack.element-moves",
              new OptionType.Toggle(),
              "Whether the clusters are placed, and an anneal moves single logic elements between"
                  + " them. Unless set, it does, but not in the textbook flow or at fast effort.")
          .onlyWith(Work.PACKING);

  public static final Option<Boolean> BEST_CHOICE =
      Option.of(
              "pack.best-choice",
              new OptionType.Toggle(),
              false,
              "Whether guided packing starts each cluster from a group that best-choice clustering"
                  + " has formed within control sets.")
          .onlyWith(Work.GUIDED_PACKING);

  public static final Option<Boolean> DATAPATH =
      Option.of(
              "pack.datapath",
              new OptionType.Toggle(),
              false,
              "Whether guided packing finds the stages of datapaths, and keeps each together.")
          .onlyWith(Work.GUIDED_PACKING);

  public static final Option<Integer> SEED =
      Option.of(
              "pack.seed",
              CommonOptions.SEED.type(),
              1,
              "The seed of packing alone. Unless set, packing follows the run's seed. Set it to"
                  + " place and route one packing with several seeds.")
          .onlyWith(Work.PACKING);

  public static final List<Option<?>> ALL =
      List.of(
          METHOD,
          INPUT_UTILIZATION,
          ATTRACTION,
          WEIGHTS,
          GUIDED,
          BEST_CHOICE,
          DATAPATH,
          ELEMENT_MOVES,
          SEED);

  private PackOptions() {}

  /** Returns whether the circuit is placed flat first, and packed by those positions. */
  public static boolean isGuided(Options options) {
    return options.find(GUIDED).orElse(true);
  }

  /** Returns whether packing ends by moving logic elements between placed clusters. */
  public static boolean movesElements(Options options) {
    return options
        .find(ELEMENT_MOVES)
        .orElse(options.get(CommonOptions.EFFORT) != CommonOptions.Effort.FAST);
  }

  /** Returns the seed of packing: its own if that is set, and otherwise the run's. */
  public static int seedOf(Options options) {
    return options.get(options.isSet(SEED) ? SEED : CommonOptions.SEED);
  }
}
