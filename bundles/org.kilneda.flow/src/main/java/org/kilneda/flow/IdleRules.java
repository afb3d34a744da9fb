package org.kilneda.flow;

import static org.kilneda.flow.Stage.PACK;
import static org.kilneda.flow.Stage.PLACE;
import static org.kilneda.flow.Stage.ROUTE;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.Options;
import org.kilneda.explore.fabric.Island;
import org.kilneda.explore.heat.ThermalOptions;
import org.kilneda.explore.patterns.PatternOptions;
import org.kilneda.explore.power.PowerOptions;
import org.kilneda.flow.IdleOptions.Reason;
import org.kilneda.pack.PackOptions;
import org.kilneda.place.PlaceOptions;
import org.kilneda.place.classic.ClassicOptions;
import org.kilneda.route.RouteOptions;

/** When each option and input of a run has no effect, stage by stage. */
final class IdleRules {
  /** The placers that have no number of moves to set. */
  private static final List<String> FIXED_BUDGET = List.of("cluster-seed", "genetic", "tabu");

  /** The placers whose cost is wirelength alone. */
  private static final List<String> UNTIMED =
      joined(FIXED_BUDGET, "grasp", "greedy", "local-search", "threshold");

  /** The placers that have neither analytic placement nor its warm anneal. */
  private static final List<String> NOT_ANALYTIC =
      joined(
          UNTIMED, "anneal", "force", "gordian", "macro", "multilevel", "partition", "quadratic");

  private final RunShape run;
  private final Options options;
  private final IdleOptions idle;

  IdleRules(RunRequest request, IdleOptions idle) {
    run = new RunShape(request);
    options = request.options();
    this.idle = idle;
  }

  void apply() {
    if (Bookshelf.isFor(run.request())) {
      reportOnBookshelf();
      return;
    }
    reportOnPacking();
    reportOnPlacer();
    reportOnPlacementCost();
    reportOnRouting();
    reportOnAllStages();
    reportOnObjective();
    reportOnFabric();
    reportOnPower();
    reportOnSkew();
    reportOnAnalyses();
  }

  /** {@link Bookshelf} itself names all that no such design has a use for. */
  private void reportOnBookshelf() {
    if (options.find(PlaceOptions.PLACER).filter("threshold"::equals).isPresent()) {
      idle.warn("it belongs to another placer", "Set placer=analytic", PlaceOptions.MULTILEVEL);
    } else {
      idle.warn(
          "it belongs to another placer",
          "Set placer=threshold",
          ClassicOptions.PART_SIZE,
          ClassicOptions.SMALL_NETS_FIRST);
    }
    if (options.isSet(ClassicOptions.PART_SIZE)) {
      idle.warn("it packs by parts", "Leave out placer.part-size", ClassicOptions.SMALL_NETS_FIRST);
    }
  }

  private void reportOnPacking() {
    if (!run.computes(PACK)) {
      idle.warn(skipped(PACK), PackOptions.ALL);
      warnOfInput(skipped(PACK), InputRole.EARLIER_RUN);
    } else if (!run.guidesPacking()) {
      idle.warn(
          "packing is not guided",
          "Set pack.guided=on",
          PackOptions.BEST_CHOICE,
          PackOptions.DATAPATH);
    }
  }

  private void reportOnPlacer() {
    idle.warn(
        "the design is not in Bookshelf",
        "Give an .aux file",
        ClassicOptions.PART_SIZE,
        ClassicOptions.SMALL_NETS_FIRST);
    List<String> chain = run.placerChain();
    if (chain.isEmpty()) {
      idle.warn(notWith(""), PlaceOptions.PLACER);
    }
    if (!run.reaches(PLACE)) {
      warnOfInput(skipped(PLACE), InputRole.PLACEMENT);
    }
    if (!chain.contains("partition")) {
      idle.warn(notWith("partition"), PlaceOptions.ALIGNMENT);
    }
    for (Option<?> option : ClassicOptions.ALL) {
      if (options.isSet(option) && Collections.disjoint(chain, ClassicOptions.readersOf(option))) {
        idle.warn(notWith(ClassicOptions.readersOf(option).get(0)), option);
      }
    }
    if (Collections.disjoint(chain, ClassicOptions.readersOf(ClassicOptions.HARD_MACROS))) {
      warnOfInput(notWith("macro"), InputRole.MACROS);
    }
    if (!run.movesElements() && !run.placesWithOtherThan(FIXED_BUDGET)) {
      idle.warn(notWith("anneal"), PlaceOptions.INNER_NUM);
    }
    if (!run.movesElements() && !run.placesWithOtherThan(NOT_ANALYTIC)) {
      idle.warn(
          notWith("analytic"),
          PlaceOptions.DIRECTED_MOVES,
          PlaceOptions.CALIBRATION,
          PlaceOptions.REGIONS,
          PlaceOptions.MATCHING);
      if (!run.guidesPacking()) {
        idle.warn(notWith("analytic"), PlaceOptions.MULTILEVEL);
      }
    }
  }

  /** The placements within packing share these options with the placer. */
  private void reportOnPlacementCost() {
    PlaceOptions.VariationCost cost = options.get(PlaceOptions.VARIATION_COST);
    if (!run.placesWithOtherThan(UNTIMED)) {
      Reason reason = notWith("analytic");
      idle.warn(reason, PlaceOptions.VARIATION_SHARE, PlaceOptions.SPEED_BINS);
      if (cost != PlaceOptions.VariationCost.CHIP || !run.computes(ROUTE)) {
        idle.warn(reason, PlaceOptions.VARIATION_COST);
      }
      if (!run.movesElements()) {
        idle.warn(reason, PlaceOptions.CONGESTION);
      }
      if (!run.movesElements() && !run.guidesPacking()) {
        idle.warn(
            reason,
            PlaceOptions.WEIGHTS,
            PlaceOptions.TIMING_TRADEOFF,
            PlaceOptions.CRITICALITY_EXPONENT);
      }
    }
    if (cost != PlaceOptions.VariationCost.BINS) {
      idle.warn(
          "the cost has no speed bins", "Set place.variation-cost=bins", PlaceOptions.SPEED_BINS);
    }
    if (cost == PlaceOptions.VariationCost.NONE || cost == PlaceOptions.VariationCost.CHIP) {
      idle.warn(
          "the cost has no such term",
          "Set place.variation-cost to correlation or bins",
          PlaceOptions.VARIATION_SHARE);
    }
  }

  private void reportOnRouting() {
    Optional<ChannelWidth> width = options.find(FlowOptions.CHANNEL_WIDTH);
    boolean isSearched = width.filter(ChannelWidth::isMinimum).isPresent();
    if (!run.computes(ROUTE)) {
      Reason reason = skipped(ROUTE);
      idle.warn(reason, RouteOptions.ALL);
      idle.warn(reason, FlowOptions.WIDTH_MARGIN);
      // A number is checked against a routing that is read, and some placers plan for it.
      boolean isPlannedFor =
          !Collections.disjoint(run.placerChain(), ClassicOptions.readersOf(ClassicOptions.TRACKS));
      if (isSearched || !run.reaches(ROUTE) && !isPlannedFor) {
        idle.warn(reason, FlowOptions.CHANNEL_WIDTH);
      }
    }
    if (!run.reaches(ROUTE)) {
      warnOfInput(skipped(ROUTE), InputRole.ROUTING);
    }
    if (!isSearched) {
      idle.warn(
          "the least width is not searched for", "Set channel-width=min", FlowOptions.WIDTH_MARGIN);
    } else if (run.has(InputRole.ROUTING_GRAPH)) {
      idle.warn(fromFile("routing graph"), FlowOptions.CHANNEL_WIDTH, FlowOptions.WIDTH_MARGIN);
    }
    if (run.isTextbook()) {
      idle.warn(
          "the textbook router takes the nets in turn", "Set flow=default", RouteOptions.BATCHES);
    }
    if (!run.isTextbook() || options.get(RouteOptions.WEIGHTS) == CommonOptions.Criticality.SLACK) {
      idle.warn(
          "it belongs to the published router",
          "Set flow=textbook and route.weights=statistical",
          RouteOptions.CHANCE_EXPONENT);
    }
  }

  private void reportOnAllStages() {
    Reason reason = new Reason("no stage that obeys it is computed", "Compute another stage");
    boolean packsOrPlaces = run.computes(PACK) || run.computes(PLACE);
    if (!packsOrPlaces && !run.computes(ROUTE) && !turnsAnalysisOn()) {
      idle.warn(reason, CommonOptions.FLOW);
    }
    if (!run.computes(PACK) && !run.placesWithOtherThan(UNTIMED) && !run.computes(ROUTE)) {
      idle.warn(reason, CommonOptions.OBJECTIVE);
    }
    boolean packsOrRoutes = run.computes(PACK) || run.computes(ROUTE);
    if (!run.placesWithOtherThan(List.of("cluster-seed"))
        && !run.guidesPacking()
        && !run.movesElements()
        && (run.isTextbook() || !packsOrRoutes)) {
      idle.warn(reason, CommonOptions.EFFORT);
    }
    boolean isDisturbed = options.get(FlowOptions.DISTURBANCE) && run.reaches(PLACE);
    boolean seedsPacking = run.computes(PACK) && !options.isSet(PackOptions.SEED);
    if (!seedsPacking
        && !run.computes(PLACE)
        && !YieldOptions.isOn(run.request())
        && !isDisturbed) {
      idle.warn(reason, CommonOptions.SEED);
    }
  }

  private boolean isStochastic() {
    return options.get(CommonOptions.FLOW) == CommonOptions.Flow.STOCHASTIC;
  }

  private boolean turnsAnalysisOn() {
    return isStochastic() && !options.isSet(YieldOptions.SSTA);
  }

  private void reportOnObjective() {
    if (run.isTimingDriven()) {
      return;
    }
    Reason reason = new Reason("the objective is wirelength", "Set objective=timing");
    idle.warn(
        reason,
        PackOptions.WEIGHTS,
        PlaceOptions.WEIGHTS,
        PlaceOptions.TIMING_TRADEOFF,
        PlaceOptions.CRITICALITY_EXPONENT,
        PlaceOptions.ALIGNMENT,
        ClassicOptions.SPARSE_BELOW,
        ClassicOptions.MORPHING,
        RouteOptions.WEIGHTS,
        RouteOptions.CHANCE_EXPONENT,
        RouteOptions.START_CRITICAL);
    if (isStochastic() && !turnsAnalysisOn()) {
      idle.warn(reason, CommonOptions.FLOW);
    }
  }

  private void reportOnFabric() {
    if (!run.request().architecture().equals(Island.NAME)) {
      idle.warn(
          new Reason("the architecture is not the generated one", "Give --arch " + Island.NAME),
          Island.ALL);
    }
    if (options.get(PatternOptions.SHARE) == 0) {
      idle.warn(
          "nothing is hard-wired", "Set harp.share", PatternOptions.LAYOUT, PatternOptions.MIX);
    }
    if (run.has(InputRole.ROUTING_GRAPH)) {
      idle.warn(fromFile("routing graph"), PatternOptions.OF_FABRIC);
    }
  }

  private void reportOnPower() {
    boolean weighs =
        options.get(PowerOptions.WEIGHT) > 0 && (run.computes(PACK) || run.computes(PLACE));
    boolean isFound = run.reaches(ROUTE) && FabricAnalysis.wantsPower(run.request());
    // Any power option turns the analysis on, unless that is decided.
    if (!weighs && (!isFound || options.isSet(PowerOptions.POWER))) {
      idle.warn("nothing is packed or placed", "Compute one of the two", PowerOptions.WEIGHT);
    }
    if (isFound) {
      if (options.isSet(PowerOptions.POWER) && !options.get(PowerOptions.POWER)) {
        idle.report(new Reason("buffers are tuned for power", "Tune none"), PowerOptions.POWER);
      }
      return;
    }
    Reason reason =
        run.reaches(ROUTE)
            ? new Reason("power is off", "Set power=on")
            : new Reason("it needs a routing", "Run to the end");
    idle.warn(reason, PowerOptions.POWER, PowerOptions.BUDGET, PowerOptions.VOLTS);
    idle.warn(reason, ThermalOptions.OF_PACKAGE);
    warnOfInput(reason, InputRole.BUFFERS);
    if (!weighs) {
      idle.warn(reason, PowerOptions.INPUT_ACTIVITY);
      warnOfInput(reason, InputRole.ACTIVITY);
    }
  }

  private void reportOnSkew() {
    List<Option<?>> network =
        List.of(ClockOptions.RIBS, ClockOptions.BLOCKS, ClockOptions.BLOCK_NS);
    if (!run.reaches(ROUTE)) {
      warnOfInput(skipped(ROUTE), InputRole.SKEW);
    }
    if (run.has(InputRole.SKEW) || !run.reaches(ROUTE)) {
      Reason reason =
          run.has(InputRole.SKEW)
              ? new Reason("the skews come from a file", "Leave out the file")
              : new Reason("skews are assigned after routing", "Run to the end");
      idle.warn(reason, ClockOptions.SKEW);
      idle.warn(reason, network);
    } else if (!options.isSet(ClockOptions.SKEW)) {
      idle.warn(new Reason("no skews are assigned", "Set skew.method"), network);
    }
  }

  private void reportOnAnalyses() {
    if (!run.reaches(PLACE)) {
      idle.warn("it needs a placement", "Run further", FlowOptions.DISTURBANCE);
    }
    if (!run.reaches(ROUTE)) {
      idle.warn("it needs a routing", "Run to the end", PatternOptions.CENSUS);
    }
    if (run.has(InputRole.VARIATION)) {
      idle.warn(fromFile("variation"), YieldOptions.MODEL);
    }
    if (YieldOptions.isOn(run.request())) {
      return;
    }
    if (!run.reaches(ROUTE)) {
      idle.warn("it needs a routing", "Run to the end", FlowOptions.REPORTED_PATHS);
    }
    Reason reason = new Reason("statistical timing is off", "Set ssta=on");
    idle.warn(
        reason,
        YieldOptions.MONTE_CARLO,
        YieldOptions.CRITICALITY,
        YieldOptions.BINS,
        YieldOptions.AFFINE);
    boolean weighs =
        isInEffect(CommonOptions.FLOW, CommonOptions.Flow.STOCHASTIC)
            || isInEffect(PlaceOptions.WEIGHTS, PlaceOptions.Weights.STATISTICAL)
            || isInEffect(RouteOptions.WEIGHTS, CommonOptions.Criticality.STATISTICAL);
    if (!weighs && !isInEffect(PackOptions.WEIGHTS, CommonOptions.Criticality.STATISTICAL)) {
      idle.warn(reason, YieldOptions.TARGET_YIELD);
    }
    if (!weighs
        && Stream.<Option<?>>of(PlaceOptions.VARIATION_COST, ClockOptions.SKEW, ClockOptions.RETIME)
            .noneMatch(idle::isInEffect)) {
      idle.warn(reason, YieldOptions.MODEL);
      warnOfInput(reason, InputRole.VARIATION);
    }
  }

  private <T> boolean isInEffect(Option<T> option, T value) {
    return options.get(option).equals(value) && idle.isInEffect(option);
  }

  private void warnOfInput(Reason reason, InputRole role) {
    run.request().input(role).ifPresent(file -> idle.warn(reason, role, file));
  }

  private Reason skipped(Stage stage) {
    return run.reaches(stage)
        ? fromFile(InputRole.replacing(stage).name().toLowerCase(Locale.ROOT))
        : new Reason(
            "the run stops after " + run.options().get(FlowOptions.STOP_AFTER).key(), "Stop later");
  }

  private static Reason fromFile(String thing) {
    return new Reason("the " + thing + " comes from a file", "Leave out that file");
  }

  /** Returns why a run does not place with some placer. */
  private Reason notWith(String placer) {
    if (!run.computes(PLACE)) {
      return skipped(PLACE);
    }
    return run.isIncremental()
        ? new Reason("an incremental run has a placer of its own", "Run afresh")
        : new Reason("it belongs to another placer", "Set placer=" + placer);
  }

  private static List<String> joined(List<String> some, String... more) {
    return Stream.concat(some.stream(), Stream.of(more)).toList();
  }
}
