package org.kilneda.place.classic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Condition;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.option.Work;
import org.kilneda.place.PlaceOptions;

/** The options of the published placers. Each defaults to what its source found best. */
public final class ClassicOptions {
  /** How the force-directed layout measures the length of a spring. */
  public enum Norm {
    MANHATTAN,
    EUCLIDEAN,
    CHEBYSHEV
  }

  /** How the force-directed placer shares out the free sites. */
  public enum Distribution {
    DISTANCE,
    EQUAL,
    PACKED,
    CENTER
  }

  /** Which macros keep the layout that the library has for them. */
  public enum HardMacros {
    NONE,
    REPEATED,
    ALL
  }

  /** When a tabu search forbids a swap. */
  public enum TabuRule {
    EITHER,
    BOTH
  }

  /** By an option's key: the placers, and then the steps, that obey it. */
  private static final Map<String, List<String>> READERS = new HashMap<>();

  private static final String FORCE = "force springs";
  private static final String PREDICTED = "macro predicted-anneal";
  private static final String CLUSTERED = "multilevel clustered clustered-each";

  public static final Option<Boolean> FANOUT_WEIGHTS =
      readBy(
          "quadratic expansion",
          Option.of(
              "placer.fanout-weights",
              new OptionType.Toggle(),
              true,
              "Whether quadratic makes up for large nets being longer than their boxes."));
  public static final Option<Double> SPARSE_BELOW =
      readBy(
              "gordian regions",
              Option.of(
                  "placer.sparse-below",
                  new OptionType.Real(0, 1),
                  0.5,
                  "The criticality up to which gordian drops connections on every other level."))
          .onlyWith(CommonOptions.TIMING_DRIVEN);
  public static final Option<Norm> NORM =
      readBy(FORCE, choice("placer.norm", Norm.MANHATTAN, "How force measures a spring."));
  public static final Option<Distribution> DISTRIBUTION =
      readBy(
          FORCE,
          choice(
              "placer.distribution",
              Distribution.DISTANCE,
              "Where force leaves sites free: as in its layout, evenly, at the right, or around the"
                  + " centre."));
  public static final Option<Integer> SECOND_PHASE =
      readBy(
          FORCE,
          Option.of(
              "placer.second-phase",
              new OptionType.WholeNumber(0, 1_000_000),
              0,
              "The iterations of force's second layout, in which the pads are fixed."));
  public static final Option<Boolean> MORPHING =
      readBy(
              FORCE,
              Option.of(
                  "placer.morphing",
                  new OptionType.Toggle(),
                  false,
                  "Whether force shortens the springs of critical connections from run to run."))
          .onlyWith(CommonOptions.TIMING_DRIVEN);
  public static final Option<Integer> RUNS =
      readBy(
          FORCE + " grasp best-of",
          Option.optional(
              "placer.runs",
              new OptionType.WholeNumber(1, 1000),
              "The most runs of which force, grasp and best-of keep the best. Unless set, it is 10;"
                  + " force makes one, unless it morphs or has a confidence."));
  public static final Option<Double> CONFIDENCE =
      readBy(
          FORCE + " grasp best-of",
          Option.optional(
              "placer.confidence",
              new OptionType.Real(0.5, 0.9999),
              "Ends those runs once the best is better than their mean with this confidence."));
  public static final Option<Double> DELAY_SHARE =
      readBy(
          FORCE,
          Option.of(
              "placer.delay-share",
              new OptionType.Real(0, 1),
              0.5,
              "The share of delay in how force ranks its runs; the rest is overuse of the"
                  + " channels."));
  public static final Option<Integer> TRACKS =
      readBy(
          FORCE + " " + PREDICTED,
          Option.optional(
              "placer.tracks",
              new OptionType.WholeNumber(1, 100_000),
              "The channel width that force and macro estimate congestion for. Unless set, it is"
                  + " the run's, if that is a number."));
  public static final Option<Double> TARGET_PERIOD =
      readBy(
          PREDICTED,
          Option.optional(
              "placer.target-period",
              new OptionType.Real(0.001, 1e6),
              "The period, in ns, at which macro is content with its floorplan. Unless set, it is"
                  + " the run's."));
  public static final Option<Double> TRACK_USE =
      readBy(
          PREDICTED,
          Option.of(
              "placer.track-use",
              new OptionType.Real(0.01, 1),
              0.6,
              "The share of the tracks that macro expects a router to be able to use."));
  public static final Option<HardMacros> HARD_MACROS =
      readBy(
          "macro bins",
          choice(
              "placer.hard-macros",
              HardMacros.REPEATED,
              "Which of macro's macros keep their layout. Those that are in the library count as"
                  + " repeated."));
  public static final Option<Boolean> LARGE_NETS =
      readBy(
          "greedy multilevel greedy-anneal",
          Option.of(
              "placer.large-nets",
              new OptionType.Toggle(),
              true,
              "Whether the greedy anneal counts nets that meet more than a tenth of the blocks."));
  public static final Option<Integer> LEVELS =
      readBy(
          CLUSTERED,
          Option.of(
              "placer.levels",
              new OptionType.WholeNumber(1, 8),
              2,
              "How often multilevel and the clustered wrappers cluster."));
  public static final Option<Integer> CLUSTER_SIZE =
      readBy(
          CLUSTERED,
          Option.of(
              "placer.cluster-size",
              new OptionType.WholeNumber(2, 64),
              4,
              "How many blocks or clusters they join each time."));
  public static final Option<Boolean> SCORED_CLUSTERS =
      readBy(
          CLUSTERED,
          Option.of(
              "placer.scored-clusters",
              new OptionType.Toggle(),
              true,
              "Whether they cluster by shared nets, or at random."));
  public static final Option<Boolean> CLUSTER_SWAPS =
      readBy(
          CLUSTERED,
          Option.of(
              "placer.cluster-swaps",
              new OptionType.Toggle(),
              true,
              "Whether they try every swap within a cluster that they have just undone."));
  public static final Option<TabuRule> TABU_RULE =
      readBy(
          "tabu neighbour-tabu window-tabu",
          choice(
              "placer.tabu-rule",
              TabuRule.EITHER,
              "Whether tabu forbids a swap if either block has just moved, or only if both have."));

  public static final Option<Integer> PART_SIZE =
      readBy(
          "threshold",
          Option.optional(
                  "placer.part-size",
                  new OptionType.WholeNumber(2, 1000),
                  "Has threshold pack a Bookshelf design by parts of this many cells. Unless set,"
                      + " it packs net by net.")
              .onlyWith(Work.BOOKSHELF));
  public static final Option<Boolean> SMALL_NETS_FIRST =
      readBy(
              "threshold",
              Option.of(
                      "placer.small-nets-first",
                      new OptionType.Toggle(),
                      true,
                      "Whether packing net by net starts with the smallest nets, or with the"
                          + " largest.")
                  .onlyWith(Work.BOOKSHELF))
          .onlyWith(
              Condition.when(
                  options -> !options.isSet(PART_SIZE),
                  "it packs by parts",
                  "Leave out placer.part-size"));

  public static final List<Option<?>> ALL =
      List.of(
          FANOUT_WEIGHTS,
          SPARSE_BELOW,
          NORM,
          DISTRIBUTION,
          SECOND_PHASE,
          MORPHING,
          RUNS,
          CONFIDENCE,
          DELAY_SHARE,
          TRACKS,
          TARGET_PERIOD,
          TRACK_USE,
          HARD_MACROS,
          LARGE_NETS,
          LEVELS,
          CLUSTER_SIZE,
          SCORED_CLUSTERS,
          CLUSTER_SWAPS,
          TABU_RULE,
          PART_SIZE,
          SMALL_NETS_FIRST);

  private ClassicOptions() {}

  /** Returns the placers, and then the steps, that obey one of these options. */
  public static List<String> readersOf(Option<?> option) {
    return READERS.getOrDefault(option.key(), List.of());
  }

  /** Returns an option that only some placers and steps obey, whose names are parted by blanks. */
  private static <T> Option<T> readBy(String names, Option<T> option) {
    READERS.put(option.key(), List.of(names.split(" ")));
    return option.onlyWith(PlaceOptions.placedBy(names.split(" ")));
  }

  private static <E extends Enum<E>> Option<E> choice(String key, E usual, String help) {
    return Option.of(
        key,
        new OptionType.Choice<>(List.of(usual.getDeclaringClass().getEnumConstants())),
        usual,
        help);
  }
}
