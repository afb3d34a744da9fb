package org.kilneda.flow;

import java.util.Collections;
import java.util.List;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.Options;
import org.kilneda.explore.fabric.Island;
import org.kilneda.explore.patterns.PatternOptions;
import org.kilneda.explore.power.PowerOptions;
import org.kilneda.pack.PackOptions;
import org.kilneda.place.PlaceOptions;
import org.kilneda.place.classic.ClassicOptions;
import org.kilneda.place.compose.Chain;
import org.kilneda.route.RouteOptions;

/** Warns of options that have been changed, but that other choices leave without effect. */
public final class IdleOptions {
  private final Options options;
  private final DiagnosticSink diagnostics;

  public IdleOptions(Options options, DiagnosticSink diagnostics) {
    this.options = options;
    this.diagnostics = diagnostics;
  }

  /** Warns of all that a run would ignore. */
  public static void report(RunRequest request, DiagnosticSink diagnostics) {
    Options options = request.options();
    IdleOptions idle = new IdleOptions(options, diagnostics);
    if (Bookshelf.isFor(request)) {
      idle.reportOnPlacer();
      return;
    }
    if (!PlacedPacker.isGuided(options)) {
      idle.warn(
          "packing is not guided",
          "Set pack.guided=on",
          PackOptions.BEST_CHOICE,
          PackOptions.DATAPATH);
    }
    if (options.get(CommonOptions.OBJECTIVE) != CommonOptions.Objective.TIMING) {
      idle.warn(
          "the objective is wirelength",
          "Set objective=timing",
          PlaceOptions.WEIGHTS,
          RouteOptions.WEIGHTS,
          PlaceOptions.TIMING_TRADEOFF,
          PlaceOptions.CRITICALITY_EXPONENT);
    }
    idle.reportOnPlacer();
    idle.warn(
        "the design is not in Bookshelf",
        "Give an .aux file",
        ClassicOptions.PART_SIZE,
        ClassicOptions.SMALL_NETS_FIRST);
    if (request.input(InputRole.EARLIER_RUN).isPresent()) {
      idle.warn("an incremental run has a placer of its own", "Run afresh", PlaceOptions.PLACER);
    }
    idle.reportOnFabric(request);
    idle.reportOnVariation();
    idle.reportOnSkew(request);
    if (!YieldOptions.isOn(request)) {
      idle.warn(
          "statistical timing is off",
          "Set ssta=on",
          YieldOptions.TARGET_YIELD,
          YieldOptions.MONTE_CARLO);
    }
  }

  private void reportOnPlacer() {
    List<String> chain = Chain.namesIn(options.find(PlaceOptions.PLACER).orElse(""));
    if (!chain.contains("partition")) {
      warn("it belongs to another placer", "Set placer=partition", PlaceOptions.ALIGNMENT);
    }
    for (Option<?> option : ClassicOptions.ALL) {
      if (options.isSet(option) && Collections.disjoint(chain, ClassicOptions.readersOf(option))) {
        warn(
            "it belongs to another placer",
            "Set placer=" + ClassicOptions.readersOf(option).get(0),
            option);
      }
    }
  }

  private void reportOnFabric(RunRequest request) {
    if (!request.architecture().equals(Island.NAME)) {
      Island.ALL.forEach(
          option ->
              warn(
                  "the architecture is not the generated one",
                  "Give --arch " + Island.NAME,
                  option));
    }
    if (options.get(PatternOptions.SHARE) == 0) {
      warn("nothing is hard-wired", "Set harp.share", PatternOptions.LAYOUT, PatternOptions.MIX);
    }
    if (request.input(InputRole.ROUTING_GRAPH).isPresent()) {
      warn("the routing graph comes from a file", "Leave out the file", PatternOptions.SHARE);
    }
    if (options.find(FlowOptions.CHANNEL_WIDTH).filter(ChannelWidth::isMinimum).isEmpty()) {
      warn(
          "the least width is not searched for", "Set channel-width=min", FlowOptions.WIDTH_MARGIN);
    }
    if (options.get(FlowOptions.STOP_AFTER) != Stage.ROUTE) {
      warn(
          "it needs a routing",
          "Run to the end",
          PowerOptions.POWER,
          PowerOptions.BUDGET,
          PatternOptions.CENSUS);
    }
  }

  private void reportOnVariation() {
    PlaceOptions.VariationCost cost = options.get(PlaceOptions.VARIATION_COST);
    if (cost != PlaceOptions.VariationCost.BINS) {
      warn("the cost has no speed bins", "Set place.variation-cost=bins", PlaceOptions.SPEED_BINS);
    }
    if (cost == PlaceOptions.VariationCost.NONE || cost == PlaceOptions.VariationCost.CHIP) {
      warn(
          "the cost has no such term",
          "Set place.variation-cost to correlation or bins",
          PlaceOptions.VARIATION_SHARE);
    }
    if (options.get(CommonOptions.FLOW) != CommonOptions.Flow.TEXTBOOK
        || options.get(RouteOptions.WEIGHTS) == CommonOptions.Criticality.SLACK) {
      warn(
          "it belongs to the published router",
          "Set flow=textbook and route.weights=statistical",
          RouteOptions.CHANCE_EXPONENT);
    }
    if (options.get(CommonOptions.FLOW) == CommonOptions.Flow.STOCHASTIC
        && options.get(CommonOptions.OBJECTIVE) != CommonOptions.Objective.TIMING) {
      warn("the objective is wirelength", "Set objective=timing", CommonOptions.FLOW);
    }
  }

  private void reportOnSkew(RunRequest request) {
    if (request.input(InputRole.SKEW).isPresent()) {
      warn(
          "the skews come from a file",
          "Leave out the file",
          ClockOptions.SKEW,
          ClockOptions.RIBS,
          ClockOptions.BLOCKS,
          ClockOptions.BLOCK_NS);
      return;
    }
    if (options.get(FlowOptions.STOP_AFTER) != Stage.ROUTE) {
      warn("skews are assigned after routing", "Run to the end", ClockOptions.SKEW);
    }
    if (options.find(ClockOptions.SKEW).isEmpty()) {
      warn(
          "no skews are assigned",
          "Set skew.method",
          ClockOptions.RIBS,
          ClockOptions.BLOCKS,
          ClockOptions.BLOCK_NS);
    }
  }

  /** Warns of those among some options that have been changed. */
  public void warn(String reason, String remedy, Option<?>... idle) {
    for (Option<?> option : idle) {
      if (!options.find(option).equals(option.defaultValue())) {
        diagnostics.report(
            Diagnostic.warning(
                "usage.idle-option",
                Location.NONE,
                "option " + option.key() + " is ignored, because " + reason,
                remedy + ", or leave it out."));
      }
    }
  }
}
