package org.kilneda.flow;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.kilneda.core.clock.ClockSkew;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.SourceFile;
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
import org.kilneda.core.routing.PinSwaps;
import org.kilneda.core.routing.Routing;
import org.kilneda.core.variation.VariationModel;
import org.kilneda.formats.macro.MacroFile;
import org.kilneda.formats.skew.SkewFile;
import org.kilneda.formats.vpr.PackingReader;
import org.kilneda.formats.vpr.PlacementReader;
import org.kilneda.formats.vpr.RoutingGraphReader;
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
import org.kilneda.route.Relocator;
import org.kilneda.route.RoutingProblem;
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
  private final RoutingStage router;
  private final FabricAnalysis fabric;
  private final MacroLibrary macros;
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
    RoutingStage.requireSize(options);
    IdleOptions.report(request, diagnostics);
    statistics = YieldOptions.isOn(request) ? Optional.of(variation()) : Optional.empty();
    sources = reader.get();
    Supplier<Optional<EarlierRun>> kept =
        Workers.of(options, progress).ahead(() -> EarlierRuns.of(request, sources));
    timing = new Timing(request, sources, this::variation, diagnostics);
    devices = new DeviceChoice(sources.fabric(), options);
    devices.chosen().ifPresent(device -> RoutingStage.requireSize(device, options));
    givenGraph =
        request
            .input(InputRole.ROUTING_GRAPH)
            .map(file -> RoutingGraphReader.read(file, sources.fabric(), devices, diagnostics));
    delayTables = new DelayTables(givenGraph);
    directives = new RunDirectives(request, sources, devices, diagnostics);
    earlier = kept.get();
    router = new RoutingStage(request, sources.fabric(), givenGraph, earlier, diagnostics);
    macros =
        request
            .input(InputRole.MACROS)
            .map(file -> MacroFile.read(file, diagnostics))
            .orElse(MacroLibrary.EMPTY);
    fabric = new FabricAnalysis(request, sources.circuit(), diagnostics);
  }

  RunResult execute() {
    Placer chosen = Placers.chosenBy(options);
    Placer placer = earlier.<Placer>map(IncrementalPlacer::new).orElse(chosen);
    Stage last = options.get(FlowOptions.STOP_AFTER);
    BlockNetlist netlist = new BlockNetlist(packing());
    new PinSwaps(netlist).warnings().forEach(diagnostics::report);

    Optional<Placement> stored = last == Stage.PACK ? Optional.empty() : storedPlacement(netlist);
    Device smallest = stored.map(Placement::device).orElseGet(() -> directives.deviceFor(netlist));
    Optional<Siting> siting =
        last == Stage.PACK || stored.isPresent()
            ? Optional.empty()
            : Optional.of(
                Siting.of(
                    netlist,
                    directives.constraintsOf(netlist),
                    smallest,
                    devices.chosen().isPresent(),
                    givenGraph));
    Device device = siting.map(Siting::device).orElse(smallest);
    RoutingStage.requireSize(device, options);
    statistics.ifPresent(analysis -> analysis.requireSuits(device));
    fabric.checkEdits(device);
    Supplier<Optional<RoutingGraph>> graph =
        last == Stage.ROUTE && request.input(InputRole.ROUTING).isEmpty()
            ? Workers.of(options, progress).ahead(() -> router.fixedGraph(device))
            : Optional::empty;
    RunResult result = new RunResult(request, netlist, device);
    result.setDirectives(directives.directives());
    sources.synthesizedBlif().ifPresent(result::setSynthesizedBlif);
    if (last != Stage.PACK) {
      statistics.ifPresent(analysis -> analysis.prepareFor(device));
      result.setPlacement(
          stored.orElseGet(() -> place(placer, siting.orElseThrow().constraints(), result)));
    }
    if (last == Stage.ROUTE) {
      route(graph.get(), siting, result);
      result.setSkew(skewOf(result.routing().orElseThrow()).orElse(null));
      fabric.tune(result.routing().orElseThrow(), () -> timing.nominal(netlist), progress);
      timing.signOff(result, wiringOf(result));
      fabric.addTo(result);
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
      Routing routing = fabric.timed(result.routing().get());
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

  private Placement place(Placer placer, PlacementConstraints constraints, RunResult result) {
    ConnectionWeights timer = timing.forPlacement(result.netlist(), result.device());
    progress.begin(Stage.PLACE.key());
    long start = System.nanoTime();
    Device device = result.device();
    DelayTable delays = delayTables.of(device);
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
            macros);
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

  /** The router may move blocks only if this run has placed them, and so has a siting. */
  private void route(Optional<RoutingGraph> graph, Optional<Siting> siting, RunResult result) {
    progress.begin(Stage.ROUTE.key());
    Placement placement = result.placement().orElseThrow();
    Optional<Path> file = request.input(InputRole.ROUTING);
    if (file.isPresent()) {
      result.setRouting(router.read(file.get(), placement, previousFile), OptionalInt.empty());
      return;
    }
    long start = System.nanoTime();
    RoutingProblem problem =
        new RoutingProblem(
            placement,
            timing.forRouting(result.netlist(), result.device()),
            options,
            progress,
            siting.map(Siting::relocator).orElse(Relocator.NONE));

    router.route(problem, graph, result);
    Placement routed = result.routing().orElseThrow().placement();
    if (routed != placement) {
      Verdict.onStage(Stage.PLACE, directives.check(routed));
      result.setPlacement(routed);
    }
    seconds.put(Stage.ROUTE, secondsSince(start));
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
