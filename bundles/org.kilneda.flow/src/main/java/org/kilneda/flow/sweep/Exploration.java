package org.kilneda.flow.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Condition;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.option.Options;
import org.kilneda.core.option.RunPlan;
import org.kilneda.core.progress.Progress;
import org.kilneda.explore.fabric.Island;
import org.kilneda.explore.model.Density;
import org.kilneda.explore.model.Prediction;
import org.kilneda.explore.model.Traits;
import org.kilneda.explore.search.Searches;
import org.kilneda.explore.search.Trials;
import org.kilneda.flow.Architectures;
import org.kilneda.flow.ChannelWidth;
import org.kilneda.flow.Estimation;
import org.kilneda.flow.FileSet;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.Stage;
import org.kilneda.flow.report.Decimals;
import org.kilneda.flow.report.SummaryLines;
import org.kilneda.pack.PackOptions;

/**
 * A search for the generated architecture that suits some circuits best. Each step of it is a
 * sweep.
 */
public final class Exploration {
  /** How to search. */
  public enum Search {
    MODEL,
    SEQUENTIAL,
    EXPERIMENTS
  }

  /** What to minimise. */
  public enum Goal {
    AREA("area.bits", "configuration bits", "", Prediction::bitsAtFlexibility),
    DELAY("critical_path_ns", "critical path", ", ns", Prediction::delayNs);

    private final String key;
    private final String noun;
    private final String unit;
    private final ToDoubleFunction<Prediction> model;

    Goal(String key, String noun, String unit, ToDoubleFunction<Prediction> model) {
      this.key = key;
      this.noun = noun;
      this.unit = unit;
      this.model = model;
    }

    /** Returns its key in a run's summary. */
    public String key() {
      return key;
    }

    String noun() {
      return noun;
    }
  }

  public static final Option<Search> SEARCH =
      Option.of(
          "search",
          new OptionType.Choice<>(List.of(Search.values())),
          Search.MODEL,
          "Run the architectures that the models like best, vary one parameter after another, or"
              + " design experiments.");
  public static final Option<Goal> GOAL =
      Option.of(
          "goal",
          new OptionType.Choice<>(List.of(Goal.values())),
          Goal.AREA,
          "Minimise the configuration bits, or the critical path.");
  public static final Option<Integer> FINALISTS =
      Option.of(
              "finalists",
              new OptionType.WholeNumber(1, 200),
              10,
              "How many architectures the search by models runs.")
          .onlyWith(
              Condition.when(
                  options -> options.get(SEARCH) == Search.MODEL,
                  "the search is not by the models",
                  "Give --search model"));
  public static final List<Option<?>> OPTIONS = List.of(SEARCH, GOAL, FINALISTS);

  private static final int MOST_POINTS = 2_000_000;
  private static final int MOST_LISTED = 10;
  private static final List<String> FLEXIBILITIES =
      List.of("0.05", "0.15", "0.25", "0.35", "0.45", "0.55");

  private final SweepPlan plan;
  private final Options options;
  private final List<String> keys;

  /**
   * Takes the values that the plan varies as the space or, if it varies none, that of Das's thesis.
   *
   * @throws InputException if the plan is not about the generated architecture
   */
  public Exploration(SweepPlan given, Options options) {
    this.options = options;
    Options common =
        Options.DEFAULTS
            .with(FlowOptions.CHANNEL_WIDTH, ChannelWidth.MINIMUM)
            .with(Island.MAP, true);
    common =
        given.common().isSet(FlowOptions.CHANNEL_WIDTH)
            ? common
            : common.with(FlowOptions.WIDTH_MARGIN, Prediction.WIDTH_MARGIN);
    plan =
        new SweepPlan(
            given.circuits(),
            List.of(),
            given.seeds(),
            given.varied().isEmpty() ? usualSpace(given.common()) : given.varied(),
            common.overriddenBy(given.common()),
            given.inputs(),
            given.parts());
    keys = List.copyOf(plan.varied().keySet());
    requireSearchable();
    plan.varied()
        .forEach(
            (key, values) ->
                values.forEach(
                    value ->
                        Options.DEFAULTS.withText(Island.PARAMETERS, key, value, Location.NONE)));
    if (sizes().stream().mapToDouble(size -> size).reduce(1, (a, b) -> a * b) > MOST_POINTS) {
      throw new InputException(
          "explore.too-large",
          Location.NONE,
          "the space has more than " + MOST_POINTS + " architectures",
          "Give fewer values.");
    }
  }

  private void requireSearchable() {
    if (plan.common().get(FlowOptions.STOP_AFTER) != Stage.ROUTE) {
      throw new InputException(
          "usage.arguments",
          Location.NONE,
          "architectures are compared by their routings",
          "Leave out --stop-after.");
    }
    for (Option<?> option : FlowOptions.all()) {
      if (keys.contains(option.key()) && !Island.PARAMETERS.contains(option)) {
        throw new InputException(
            "usage.arguments",
            Location.NONE,
            option.key() + " is no parameter of the architecture",
            "Set it for all runs, or vary it with \"kiln sweep\".");
      }
    }
  }

  /** A parameter that is set stays as it is. */
  private static Map<String, List<String>> usualSpace(Options common) {
    Map<Option<?>, List<String>> space = new LinkedHashMap<>();
    space.put(Island.N, steps(4, 20, 2));
    space.put(Island.K, steps(4, 7, 1));
    space.put(Island.I, steps(8, 64, 4));
    space.put(Island.FC_IN, FLEXIBILITIES);
    space.put(Island.FC_OUT, FLEXIBILITIES);
    Map<String, List<String>> varied = new LinkedHashMap<>();
    space.keySet().stream()
        .filter(option -> !common.isSet(option))
        .forEach(option -> varied.put(option.key(), space.get(option)));
    return varied;
  }

  private static List<String> steps(int first, int last, int step) {
    return IntStream.iterate(first, value -> value <= last, value -> value + step)
        .mapToObj(Integer::toString)
        .toList();
  }

  public SweepPlan plan() {
    return plan;
  }

  private List<Integer> sizes() {
    return plan.varied().values().stream().map(List::size).toList();
  }

  private SweepPlan.Variant variantAt(List<Integer> point) {
    Map<String, String> settings = new LinkedHashMap<>();
    IntStream.range(0, point.size())
        .forEach(i -> settings.put(keys.get(i), plan.varied().get(keys.get(i)).get(point.get(i))));
    return new SweepPlan.Variant(Optional.of(Island.NAME), settings);
  }

  private Optional<Island> islandAt(List<Integer> point) {
    try {
      return Optional.of(Island.of(plan.optionsOf(variantAt(point))));
    } catch (InputException impossible) {
      return Optional.empty();
    }
  }

  /** Starts from the generator's own value of each parameter, or else from the middle one. */
  private List<Integer> start() {
    Island usual = Island.of(Options.DEFAULTS);
    Map<String, String> values =
        Map.of(
            Island.N.key(),
            "" + usual.n(),
            Island.K.key(),
            "" + usual.k(),
            Island.I.key(),
            "28",
            Island.FC_IN.key(),
            "" + usual.fcIn(),
            Island.FC_OUT.key(),
            "" + usual.fcOut());
    return keys.stream()
        .map(
            key ->
                plan.varied().get(key).contains(values.getOrDefault(key, ""))
                    ? plan.varied().get(key).indexOf(values.get(key))
                    : plan.varied().get(key).size() / 2)
        .toList();
  }

  /**
   * Searches, and returns what was measured, the best first.
   *
   * @param measure scores some architectures; one that fails is infinite
   */
  public List<Map.Entry<SweepPlan.Variant, Double>> search(
      Function<List<SweepPlan.Variant>, Map<SweepPlan.Variant, Double>> measure,
      Progress progress,
      DiagnosticSink diagnostics) {
    Trials trials =
        new Trials(
            sizes(),
            points -> {
              Map<SweepPlan.Variant, Double> scores =
                  measure.apply(
                      points.stream()
                          .filter(point -> islandAt(point).isPresent())
                          .map(this::variantAt)
                          .toList());
              return points.stream()
                  .map(point -> scores.getOrDefault(variantAt(point), Double.POSITIVE_INFINITY))
                  .toList();
            });
    switch (options.get(SEARCH)) {
      case SEQUENTIAL -> Searches.sequential(trials, start());
      case EXPERIMENTS -> Searches.byExperiments(trials, start());
      case MODEL -> Searches.pruned(trials, model(progress, diagnostics), options.get(FINALISTS));
    }
    return trials.scores().entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(trial -> Map.entry(variantAt(trial.getKey()), trial.getValue()))
        .toList();
  }

  private ToDoubleFunction<List<Integer>> model(Progress progress, DiagnosticSink diagnostics) {
    List<Traits> circuits =
        plan.distinctCircuits().stream()
            .map(plan::designOf)
            .map(design -> Estimation.traitsOf(design, progress, diagnostics))
            .toList();
    double inputShare =
        plan.common()
            .find(PackOptions.INPUT_UTILIZATION)
            .orElse(PackOptions.ROUTABLE_INPUT_UTILIZATION);
    Goal goal = options.get(GOAL);
    return point ->
        islandAt(point)
            .map(
                island ->
                    Math.exp(
                        circuits.stream()
                            .mapToDouble(
                                traits ->
                                    Math.log(
                                        goal.model.applyAsDouble(
                                            new Prediction(
                                                traits,
                                                island,
                                                Density.of(traits, island, inputShare)))))
                            .average()
                            .orElseThrow()))
            .orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * Searches by sweeps into one folder, writes the winner there as {@code best.xml}, and says how
   * it went.
   *
   * @throws InfeasibleException if no architecture could implement all the circuits
   */
  public void run(
      Path folder,
      Sweep.Program program,
      Progress progress,
      DiagnosticSink diagnostics,
      Consumer<String> out) {
    FileSet winner =
        new FileSet(
            folder,
            List.of("best.xml"),
            Stream.concat(plan.circuits().stream(), plan.inputs().values().stream()).toList());
    RunPlan.of(options).idleAmong(OPTIONS).forEach(diagnostics::report);
    ArchitectureScorer scorer = new ArchitectureScorer(plan, options, folder, program);
    List<Map.Entry<SweepPlan.Variant, Double>> ranking;
    do {
      ranking =
          search(variants -> scorer.score(variants, progress, diagnostics), progress, diagnostics)
              .stream()
              .filter(trial -> Double.isFinite(trial.getValue()))
              .toList();
    } while (scorer.takeBackScores());
    if (ranking.isEmpty()) {
      throw new InfeasibleException(
          "explore.no-winner",
          "no architecture that was tried has routed all the circuits",
          "See the causes in "
              + folder.resolve(Sweep.TABLE)
              + ". If that has no rows, no architecture of the space can be built: arch.i must be"
              + " at least arch.k.");
    }
    byte[] best = Architectures.xml(Island.NAME, plan.optionsOf(ranking.get(0).getKey()));
    winner.replace(List.of(Map.entry("best.xml", xml -> xml.write(best))), List.of());
    summarise(scorer.triedCount(), ranking, folder, out);
  }

  private void summarise(
      int tried,
      List<Map.Entry<SweepPlan.Variant, Double>> ranking,
      Path folder,
      Consumer<String> out) {
    Goal goal = options.get(GOAL);
    out.accept(
        tried
            + " of "
            + sizes().stream().reduce(1, (a, b) -> a * b)
            + " architectures were run. The best, by the geometric mean:");
    List<List<String>> table =
        new ArrayList<>(List.of(List.of("architecture", goal.noun + goal.unit)));
    ranking.stream()
        .limit(MOST_LISTED)
        .forEach(
            trial ->
                table.add(
                    List.of(
                        trial.getKey().label(),
                        Decimals.upTo(trial.getValue(), goal == Goal.AREA ? 1 : 3))));
    SummaryLines lines = new SummaryLines(out);
    lines.table(table);
    lines.line("winner", folder.resolve("best.xml").toString());
    lines.line(
        "to run on it",
        "--arch "
            + Island.NAME
            + FlowOptions.settingsOf(plan.optionsOf(ranking.get(0).getKey())).stream()
                .map(setting -> " --set " + setting)
                .collect(Collectors.joining()));
    lines.line("results", folder.resolve(Sweep.TABLE) + ", see " + folder.resolve(Sweep.PAGE));
  }
}
