package org.kilneda.flow;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.kilneda.core.check.PackingPinsCheck;
import org.kilneda.core.check.RoutingCheck;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.incremental.EarlierRun;
import org.kilneda.core.option.Options;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.routing.Routing;
import org.kilneda.formats.vpr.RoutingReader;
import org.kilneda.formats.vpr.Stored;
import org.kilneda.route.Router;
import org.kilneda.route.RoutingOutcome;
import org.kilneda.route.RoutingProblem;
import org.kilneda.route.WidthSearch;

/**
 * Routes a run's placement, or reads its routing, on the graph that the request names or at a width
 * that it finds.
 */
final class RoutingStage {
  private final RunRequest request;
  private final Optional<ChannelWidth> width;
  private final Optional<RoutingGraph> givenGraph;
  private final Optional<EarlierRun> earlier;
  private final DiagnosticSink diagnostics;

  /** Finds a wrong width before any time is spent. */
  RoutingStage(
      RunRequest request,
      Fabric fabric,
      Optional<RoutingGraph> givenGraph,
      Optional<EarlierRun> earlier,
      DiagnosticSink diagnostics) {
    this.diagnostics = diagnostics;
    this.request = request;
    this.givenGraph = givenGraph;
    this.earlier = earlier;
    width = request.options().find(FlowOptions.CHANNEL_WIDTH);
    width.filter(asked -> !asked.isMinimum()).ifPresent(asked -> requirePossible(asked, fabric));
  }

  /** Refuses a grid and a width that are too large together, before any file is read. */
  static void requireSize(Options options) {
    options.find(FlowOptions.GRID).ifPresent(grid -> requireSize(grid, options));
  }

  /** Refuses a device that is too large for the width that the options state. */
  static void requireSize(Device device, Options options) {
    requireSize(new GridSize(device.width(), device.height()), options);
  }

  private static void requireSize(GridSize grid, Options options) {
    options
        .find(FlowOptions.CHANNEL_WIDTH)
        .ifPresent(
            asked -> GraphGenerator.requireSize(grid.width(), grid.height(), asked.tracks()));
  }

  private void requirePossible(ChannelWidth asked, Fabric fabric) {
    if (givenGraph.isPresent() && asked.tracks() != givenGraph.get().channelWidth()) {
      throw new InputException(
          "graph.width-conflict",
          Location.of(request.input(InputRole.ROUTING_GRAPH).orElseThrow()),
          "this graph has " + givenGraph.get().channelWidth() + " tracks, not " + asked,
          "Leave out the channel width, or the graph.");
    }
    GraphGenerator.requireWidth(fabric, asked.tracks());
    if (givenGraph.isEmpty()) {
      GraphGenerator.reviewWidth(fabric, asked.tracks(), diagnostics);
    }
  }

  /** Returns the graph that the request names by file or by width. */
  Optional<RoutingGraph> fixedGraph(Device device) {
    return givenGraph.or(
        () ->
            width
                .filter(asked -> !asked.isMinimum())
                .map(asked -> GraphGenerator.generate(device, asked.tracks())));
  }

  /** Routes on the {@link #fixedGraph}, if there is one, and gives the result the routing. */
  void route(RoutingProblem problem, Optional<RoutingGraph> graph, RunResult result) {
    if (graph.isPresent()) {
      result.setRouting(routeOn(problem, graph.get()).orThrow(), OptionalInt.empty());
    } else if (width.isPresent()) {
      Routing tightest = new WidthSearch(problem).minimum();
      result.setRouting(
          withMargin(problem, tightest), OptionalInt.of(tightest.graph().channelWidth()));
    } else {
      result.setRouting(
          atEarlierWidth(problem).orElseGet(new WidthSearch(problem)::comfortable),
          OptionalInt.empty());
    }
    if (graph.isEmpty()) {
      int found = result.routing().orElseThrow().graph().channelWidth();
      GraphGenerator.reviewWidth(result.device().fabric(), found, diagnostics);
    }
    Verdict.onStage(Stage.ROUTE, RoutingCheck.check(result.routing().orElseThrow()));
  }

  private Routing withMargin(RoutingProblem problem, Routing tightest) {
    double margin = request.options().get(FlowOptions.WIDTH_MARGIN);
    return margin == 1
        ? tightest
        : new WidthSearch(problem).atLeast(margin * tightest.graph().channelWidth());
  }

  /**
   * Starts from the earlier routes if they were on this graph, and again without them if that
   * fails.
   */
  private RoutingOutcome routeOn(RoutingProblem problem, RoutingGraph graph) {
    return earlier
        .filter(
            run ->
                givenGraph.isEmpty()
                    && graph.device().fabric().irregularity().isNone()
                    && run.wasOn(graph.device())
                    && run.channelWidth() == graph.channelWidth())
        .map(run -> Router.route(problem, graph, run.routes()))
        .filter(RoutingOutcome.Routed.class::isInstance)
        .orElseGet(() -> Router.route(problem, graph));
  }

  private Optional<Routing> atEarlierWidth(RoutingProblem problem) {
    return earlier
        .filter(run -> run.channelWidth() > 0)
        .map(
            run ->
                routeOn(
                    problem,
                    GraphGenerator.generate(problem.placement().device(), run.channelWidth())))
        .filter(RoutingOutcome.Routed.class::isInstance)
        .map(RoutingOutcome::orThrow);
  }

  /** Reads and checks a routing. The placement's file may be {@code null}. */
  Routing read(Path file, Placement placement, SourceFile placementFile) {
    OptionalInt stated = RoutingReader.channelWidthOf(file);
    int asked = width.map(ChannelWidth::tracks).orElse(0);
    if (asked > 0 && stated.orElse(asked) != asked) {
      throw new InputException(
          "route.width-conflict",
          Location.of(file),
          "this routing has " + stated.getAsInt() + " tracks, not " + asked,
          "Leave out the channel width, or the routing.");
    }
    RoutingGraph graph =
        stated.isPresent() && givenGraph.isEmpty()
            ? StoredGraph.of(file, placement, stated.getAsInt())
            : fixedGraph(placement.device()).orElseThrow(() -> unknownGraph(file));
    Stored<Routing> stored =
        RoutingReader.readStored(file, placement, graph, placementFile, diagnostics);
    Verdict.onFile(file, stored.located(RoutingCheck.check(stored.value())));
    PackingPinsCheck.check(stored.value(), Location.of(file)).ifPresent(diagnostics::report);
    return stored.value();
  }

  private static InputException unknownGraph(Path routeFile) {
    return new InputException(
        "route.no-graph",
        Location.of(routeFile),
        "the file does not say which routing graph its nodes belong to",
        "Have VPR write its graph with --write_rr_graph, and give that with --read-rr-graph.");
  }
}
