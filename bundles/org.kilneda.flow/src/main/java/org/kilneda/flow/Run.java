package org.kilneda.flow;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.kilneda.core.check.RoutingCheck;
import org.kilneda.core.clock.ClockSkew;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.incremental.EarlierRun;
import org.kilneda.core.incremental.Reuse;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.placement.MacroLibrary;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.placement.PlacementConstraints;
import org.kilneda.core.progress.Progress;
import org.kilneda.core.routing.Routing;
import org.kilneda.core.variation.VariationModel;
import org.kilneda.formats.macro.MacroFile;
import org.kilneda.formats.skew.SkewFile;
import org.kilneda.formats.vpr.PackingReader;
import org.kilneda.formats.vpr.PlacementReader;
import org.kilneda.formats.vpr.RoutingGraphReader;
import org.kilneda.formats.vpr.RoutingReader;
import org.kilneda.formats.vpr.Stored;
import org.kilneda.pack.PackingProblem;
import org.kilneda.place.DelayTable;
import org.kilneda.place.PlaceOptions;
import org.kilneda.place.PlacementProblem;
import org.kilneda.place.PlacementResult;
import org.kilneda.place.Placer;
import org.kilneda.place.Placers;
import org.kilneda.place.analytic.IncrementalPlacer;
import org.kilneda.place.classic.ClassicOptions;
import org.kilneda.route.Router;
import org.kilneda.route.RoutingOutcome;
import org.kilneda.route.RoutingProblem;
import org.kilneda.route.WidthSearch;
import org.kilneda.timing.ConnectionWeights;
import org.kilneda.timing.statistical.Interconnect;

/** One pass through the stages, each of which is either computed or read from a file. */
final class Run {
  /** Before placement, a connection between blocks is taken to span this many tiles each way. */
  private static final int GUESSED_SPAN = 2;

  private final RunRequest request;
  private final Options options;
  private final Progress progress;
  private final DiagnosticSink diagnostics;
  private final long startNanos = System.nanoTime();
  private final Map<Stage, Double> seconds = new EnumMap<>(Stage.class);
  private final Sources sources;
  private final Timing timing;
  private final DeviceChoice devices;
  private final Optional<RoutingGraph> givenGraph;
  private final DelayTables delayTables;
  private final RunDirectives directives;
  private final Optional<EarlierRun> earlier;
  private final Optional<YieldAnalysis> statistics;

  /** Is shown the placement as it forms, or is {@code null}. */
  private final Consumer<Placement> observer;

  /** The variation, once something has needed it. */
  private YieldAnalysis variation;

  /** The file that the previous stage's result came from, or {@code null}. */
  private SourceFile previousFile;

  /** The sources are asked for once the clock runs. */
  Run(
      RunRequest request,
      Supplier<Sources> reader,
      Progress progress,
      DiagnosticSink diagnostics,
      Consumer<Placement> observer) {
    this.observer = observer;
    this.request = request;
    this.progress = progress;
    this.diagnostics = diagnostics;
    options = request.options();
    progress.begin("read");
    IdleOptions.report(request, diagnostics);
    statistics = YieldOptions.isOn(request) ? Optional.of(variation()) : Optional.empty();
    sources = reader.get();
    Supplier<Optional<EarlierRun>> kept =
        Workers.of(options, progress).ahead(() -> EarlierRuns.of(request, sources));
    timing = new Timing(request, sources, this::variation, diagnostics);
    devices = new DeviceChoice(sources.fabric(), options);
    givenGraph =
        request
            .input(InputRole.ROUTING_GRAPH)
            .map(file -> RoutingGraphReader.read(file, sources.fabric(), devices, diagnostics));
    delayTables = new DelayTables(givenGraph);
    directives = new RunDirectives(request, sources, devices, diagnostics);
    earlier = kept.get();
  }

  RunResult execute() {
    Placer chosen = Placers.chosenBy(options);
    Placer placer = earlier.<Placer>map(IncrementalPlacer::new).orElse(chosen);
    requirePossibleWidth();
    Stage last = options.get(FlowOptions.STOP_AFTER);
    BlockNetlist netlist = new BlockNetlist(packing());

    Optional<Placement> stored = last == Stage.PACK ? Optional.empty() : storedPlacement(netlist);
    Device device = stored.map(Placement::device).orElseGet(() -> directives.deviceFor(netlist));
    statistics.ifPresent(analysis -> analysis.requireSuits(device));
    Supplier<Optional<RoutingGraph>> graph =
        last == Stage.ROUTE && request.input(InputRole.ROUTING).isEmpty()
            ? Workers.of(options, progress).ahead(() -> fixedGraph(device))
            : Optional::empty;
    RunResult result = new RunResult(request, netlist, device);
    result.setDirectives(directives.directives());
    sources.synthesizedBlif().ifPresent(result::setSynthesizedBlif);
    if (last != Stage.PACK) {
      statistics.ifPresent(analysis -> analysis.prepareFor(device));
      result.setPlacement(
          stored.orElseGet(() -> place(placer, timing.forPlacement(netlist, device), result)));
    }
    if (last == Stage.ROUTE) {
      route(graph.get(), result);
      result.setSkew(skewOf(result.routing().orElseThrow()).orElse(null));
      timing.signOff(result, wiringOf(result));
    }
    if (earlier.isPresent() && last != Stage.PACK) {
      result.setReuse(Reuse.of(earlier.get(), result.placement().orElseThrow(), result.routing()));
    }
    if (statistics.isPresent()) {
      timing.addStatistics(result, statistics.get(), wiringOf(result), progress);
    }
    if (last != Stage.PACK && options.get(FlowOptions.DISTURBANCE)) {
      timing.addDisturbance(result, wiringOf(result), progress);
    }
    if (options.get(ClockOptions.RETIME) != ClockOptions.Retime.OFF) {
      result.setRetiming(timing.retime(result, wiringOf(result), progress));
    }
    result.setSeconds(seconds, secondsSince(startNanos));
    return result;
  }

  private YieldAnalysis variation() {
    if (variation == null) {
      variation = new YieldAnalysis(request, diagnostics);
    }
    return variation;
  }

  private Optional<ClockSkew> skewOf(Routing routing) {
    return request
        .input(InputRole.SKEW)
        .map(file -> SkewFile.read(file, routing.placement().device(), diagnostics))
        .or(
            () ->
                options
                    .find(ClockOptions.SKEW)
                    .map(method -> timing.assignSkews(routing, method, progress)));
  }

  private Interconnect wiringOf(RunResult result) {
    if (result.routing().isPresent()) {
      Routing routing = result.routing().get();
      return result
          .skew()
          .map(skew -> Interconnect.routed(routing, skew))
          .orElseGet(() -> Interconnect.routed(routing));
    }
    DelayTable delays = delayTables.of(result.device());
    Optional<Placement> placement = result.placement();
    if (placement.isPresent()) {
      return Interconnect.estimated(placement.get(), delays.terminalDelays(placement.get()));
    }
    int span =
        Math.min(GUESSED_SPAN, Math.min(result.device().width(), result.device().height()) - 1);
    return Interconnect.guessed(result.netlist(), delays.delayNs(span, span));
  }

  /** Finds a wrong width before any time is spent. */
  private void requirePossibleWidth() {
    Optional<ChannelWidth> width = options.find(FlowOptions.CHANNEL_WIDTH);
    if (width.isEmpty() || width.get().isMinimum()) {
      return;
    }
    if (givenGraph.isPresent() && width.get().tracks() != givenGraph.get().channelWidth()) {
      throw new InputException(
          "graph.width-conflict",
          Location.of(request.input(InputRole.ROUTING_GRAPH).orElseThrow()),
          "this graph has " + givenGraph.get().channelWidth() + " tracks, not " + width.get(),
          "Leave out the channel width, or the graph.");
    }
    GraphGenerator.requireWidth(sources.fabric(), width.get().tracks());
  }

  private Packing packing() {
    progress.begin(Stage.PACK.key());
    Optional<Path> file = request.input(InputRole.PACKING);
    if (file.isPresent()) {
      Stored<Packing> stored =
          PackingReader.read(file.get(), sources.circuit(), sources.fabric(), diagnostics);
      previousFile = stored.source();
      Verdict.onFile(file.get(), stored.located(directives.check(stored.value())));
      return stored.value();
    }
    long start = System.nanoTime();
    ConnectionWeights timer = timing.beforePacking();
    PackingProblem problem =
        new PackingProblem(sources.circuit(), sources.fabric(), timer, options, progress);
    PlacedPacker packer =
        new PlacedPacker(timing, devices, delayTables, options, progress, diagnostics);
    Packing packing =
        directives.pack(
            problem,
            usual ->
                earlier.isPresent() ? packer.repack(usual, earlier.get()) : packer.pack(usual));
    Verdict.onStage(Stage.PACK, directives.check(packing));
    earlier.ifPresent(run -> EarlierRuns.warnIfUnused(request, run, packing, diagnostics));
    seconds.put(Stage.PACK, secondsSince(start));
    return packing;
  }

  private Optional<Placement> storedPlacement(BlockNetlist netlist) {
    Optional<Path> file = request.input(InputRole.PLACEMENT);
    if (file.isEmpty()) {
      previousFile = null;
      return Optional.empty();
    }
    Stored<Placement> stored =
        PlacementReader.read(file.get(), netlist, previousFile, devices, diagnostics);
    previousFile = stored.source();
    Verdict.onFile(file.get(), stored.located(directives.check(stored.value())));
    return Optional.of(stored.value());
  }

  private Placement place(Placer placer, ConnectionWeights timer, RunResult result) {
    progress.begin(Stage.PLACE.key());
    long start = System.nanoTime();
    Device device = result.device();
    DelayTable delays = delayTables.of(device);
    PlacementConstraints constraints = directives.constraintsOf(result.netlist());
    PlaceOptions.VariationCost cost = options.get(PlaceOptions.VARIATION_COST);
    if (cost == PlaceOptions.VariationCost.BINS || cost == PlaceOptions.VariationCost.CHIP) {
      variation().warnIfFlat(PlaceOptions.VARIATION_COST, device);
    }
    Optional<VariationModel> model =
        cost == PlaceOptions.VariationCost.NONE
            ? Optional.empty()
            : Optional.of(variation().model());
    PlacementProblem problem =
        new PlacementProblem(
            result.netlist(),
            device,
            constraints,
            delays,
            timer,
            withGoals(options),
            progress,
            observer,
            model,
            request
                .input(InputRole.MACROS)
                .map(file -> MacroFile.read(file, diagnostics))
                .orElse(MacroLibrary.EMPTY));
    PlacementResult placed = placer.place(problem);
    Verdict.onStage(Stage.PLACE, directives.check(placed.placement()));
    problem.show(placed::placement);
    result.setMoves(placed.moves());
    result.setPlacerNotes(placed.notes());
    placed.notes().warnings().forEach(diagnostics::report);
    seconds.put(Stage.PLACE, secondsSince(start));
    return placed.placement();
  }

  /** Tells the placers that predict routing and timing what the run will ask for. */
  private static Options withGoals(Options given) {
    Options goals =
        given
            .find(FlowOptions.CHANNEL_WIDTH)
            .filter(width -> !width.isMinimum())
            .map(width -> Options.DEFAULTS.with(ClassicOptions.TRACKS, width.tracks()))
            .orElse(Options.DEFAULTS);
    return given
        .find(FlowOptions.PERIOD)
        .map(periodNs -> goals.with(ClassicOptions.TARGET_PERIOD, periodNs))
        .orElse(goals)
        .overriddenBy(given);
  }

  private void route(Optional<RoutingGraph> graph, RunResult result) {
    progress.begin(Stage.ROUTE.key());
    Placement placement = result.placement().orElseThrow();
    Optional<Path> file = request.input(InputRole.ROUTING);
    if (file.isPresent()) {
      result.setRouting(storedRouting(file.get(), placement), false);
      return;
    }
    long start = System.nanoTime();
    RoutingProblem problem =
        new RoutingProblem(
            placement, timing.forRouting(result.netlist(), result.device()), options, progress);

    boolean searchesMinimum =
        graph.isEmpty() && options.find(FlowOptions.CHANNEL_WIDTH).isPresent();
    Routing routing;
    if (graph.isPresent()) {
      routing = routeOn(problem, graph.get()).orThrow();
    } else {
      WidthSearch search = new WidthSearch(problem);
      routing =
          searchesMinimum
              ? search.minimum()
              : atEarlierWidth(problem).orElseGet(search::comfortable);
    }
    Verdict.onStage(Stage.ROUTE, RoutingCheck.check(routing));
    result.setRouting(routing, searchesMinimum);
    seconds.put(Stage.ROUTE, secondsSince(start));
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

  /** Returns the graph that the request names by file or by width. */
  private Optional<RoutingGraph> fixedGraph(Device device) {
    return givenGraph.or(
        () ->
            options
                .find(FlowOptions.CHANNEL_WIDTH)
                .filter(width -> !width.isMinimum())
                .map(width -> GraphGenerator.generate(device, width.tracks())));
  }

  private Routing storedRouting(Path file, Placement placement) {
    OptionalInt stated = RoutingReader.channelWidthOf(file);
    int asked = options.find(FlowOptions.CHANNEL_WIDTH).map(ChannelWidth::tracks).orElse(0);
    if (asked > 0 && stated.orElse(asked) != asked) {
      throw new InputException(
          "route.width-conflict",
          Location.of(file),
          "this routing has " + stated.getAsInt() + " tracks, not " + asked,
          "Leave out the channel width, or the routing.");
    }
    RoutingGraph graph =
        stated.isPresent() && givenGraph.isEmpty()
            ? GraphGenerator.generate(placement.device(), stated.getAsInt())
            : fixedGraph(placement.device()).orElseThrow(() -> unknownGraph(file));
    Stored<Routing> stored =
        RoutingReader.readStored(file, placement, graph, previousFile, diagnostics);
    Verdict.onFile(file, stored.located(RoutingCheck.check(stored.value())));
    return stored.value();
  }

  private static InputException unknownGraph(Path routeFile) {
    return new InputException(
        "route.no-graph",
        Location.of(routeFile),
        "the file does not say which routing graph its nodes belong to",
        "Have VPR write its graph with --write_rr_graph, and give that with --read-rr-graph.");
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
