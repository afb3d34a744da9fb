package org.kilneda.flow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.clock.ClockSkew;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Grouping;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.progress.Progress;
import org.kilneda.core.routing.Routing;
import org.kilneda.formats.sdc.SdcReader;
import org.kilneda.timing.CheckPlan;
import org.kilneda.timing.CheckResult;
import org.kilneda.timing.ConnectionWeights;
import org.kilneda.timing.Criticalities;
import org.kilneda.timing.DelayModel;
import org.kilneda.timing.SlackAnalysis;
import org.kilneda.timing.StaticTimer;
import org.kilneda.timing.TimingGraph;
import org.kilneda.timing.Unconstrained;
import org.kilneda.timing.WorstPaths;
import org.kilneda.timing.retiming.RetimedTiming;
import org.kilneda.timing.retiming.Retimer;
import org.kilneda.timing.skew.SkewScheduler;
import org.kilneda.timing.statistical.DelayElements;
import org.kilneda.timing.statistical.Disturbance;
import org.kilneda.timing.statistical.Gaussian;
import org.kilneda.timing.statistical.Interconnect;
import org.kilneda.timing.statistical.StatisticalAnalysis;
import org.kilneda.timing.statistical.VariedGraph;

/** The timing analysis of one run, at each of its stages. */
final class Timing {
  private static final double RETIMING_TOLERANCE_NS = 1e-4;
  private final Options options;
  private final Fabric fabric;
  private final DiagnosticSink diagnostics;
  private final ConstrainedGraph checks;
  private final TimingGraph graph;
  private final CheckPlan setup;
  private final Workers workers;
  private final StageWeights weights;
  private final Supplier<YieldAnalysis> variation;
  private final List<Location> unmatchedClocks = new ArrayList<>();
  private BlockNetlist lastNetlist;
  private final Map<Check, DelayModel> lastDelays = new EnumMap<>(Check.class);

  Timing(RunRequest request, Sources sources, DiagnosticSink diagnostics) {
    this(request, sources, () -> new YieldAnalysis(request, diagnostics), diagnostics);
  }

  /** The variation is asked for only if an option needs it. */
  Timing(
      RunRequest request,
      Sources sources,
      Supplier<YieldAnalysis> variation,
      DiagnosticSink diagnostics) {
    this.variation = variation;
    this.diagnostics = diagnostics;
    options = request.options();
    workers = Workers.of(options, Progress.SILENT);
    fabric = sources.fabric();
    checks = plan(request.input(InputRole.SDC), sources.circuit());
    graph = checks.graph();
    setup = checks.setup();
    weights = new StageWeights(options, fabric, setup, variation);
  }

  private ConstrainedGraph plan(Optional<Path> file, Circuit circuit) {
    if (file.isEmpty()) {
      return ConstrainedGraph.byDefault(circuit, options, diagnostics);
    }
    ConstrainedGraph.Source source =
        (rules, sink) -> SdcReader.read(file.get(), circuit, rules, sink, unmatchedClocks::add);
    return ConstrainedGraph.of(circuit, source, Location.of(file.get()), options, diagnostics);
  }

  /** Returns weights for the circuit's sink pins. */
  ConnectionWeights beforePacking() {
    return weights.forPacking(DelayModel.beforePacking(graph, fabric));
  }

  /**
   * Returns the delays of unpacked atoms, with the terminals of their groups as the connections.
   */
  DelayModel beforePacking(Grouping groups) {
    return DelayModel.beforePacking(graph, fabric).between(groups, List.of());
  }

  /** Returns the slowest delays within a netlist's blocks. */
  DelayModel delaysOf(BlockNetlist netlist) {
    return delaysOf(netlist, Check.SETUP);
  }

  private DelayModel delaysOf(BlockNetlist netlist, Check check) {
    if (netlist != lastNetlist) {
      lastNetlist = netlist;
      lastDelays.clear();
    }
    return lastDelays.computeIfAbsent(
        check, any -> DelayModel.afterPacking(graph, netlist, check, workers));
  }

  /** Returns the weights that the placements within packing go by. */
  ConnectionWeights weights(DelayModel delays) {
    return weights.withinPacking(delays);
  }

  /** Returns all zeros if timing is not the objective. */
  float[] criticalityBySinkPin(DelayModel delays, float[] delayNs) {
    return options.get(CommonOptions.OBJECTIVE) == CommonOptions.Objective.TIMING
        ? Criticalities.bySinkPin(delays, setup, delayNs)
        : new float[graph.circuit().pinCount()];
  }

  ConnectionWeights forPlacement(BlockNetlist netlist, Device device) {
    return weights.forPlacement(delaysOf(netlist), netlist, device);
  }

  ConnectionWeights forRouting(BlockNetlist netlist, Device device) {
    return weights.forRouting(delaysOf(netlist), netlist, device);
  }

  /** Returns plain static timing, whatever the stages go by. */
  ConnectionWeights nominal(BlockNetlist netlist) {
    return new StaticTimer(delaysOf(netlist), setup);
  }

  ClockSkew assignSkews(Routing routing, SkewScheduler.Method method, Progress progress) {
    progress.begin("skew");
    if (method == SkewScheduler.Method.CHIP) {
      variation.get().warnIfFlat(ClockOptions.SKEW, routing.placement().device());
    }
    Placement placement = routing.placement();
    return new SkewScheduler(
            routing,
            ClockOptions.ribsOf(options, placement.device()),
            List.of(setup, checks.hold()),
            check -> delaysOf(placement.netlist(), check))
        .assign(method, variation.get().model(), progress);
  }

  /** Retimes a run's circuit, with the wiring as far as it is known. */
  Retiming retime(RunResult result, Interconnect wiring, Progress progress) {
    progress.begin("retime");
    Retimer retimer = new Retimer(delaysOf(result.netlist()), setup, fabric);
    Retimer.Outcome outcome = retimer.retime(wiring.terminalNs(), RETIMING_TOLERANCE_NS);
    if (outcome.movable() == 0) {
      diagnostics.report(
          Diagnostic.warning(
              "retiming.nothing-movable",
              Location.NONE,
              "no flip-flop is free to move",
              "Retiming needs flip-flops whose paths all start and end on their own clock edge,"
                  + " with no exception on them. Give a gated clock a create_clock of its own."));
    }
    RetimedTiming model = retimer.timing();
    DelayElements elements =
        DelayElements.lumped(
            model.delays(),
            model.connectionDelays(wiring.terminalNs()),
            atom -> wiring.tileOf(result.packing().blockOf(outcome.retimed().oldAtom(atom))));
    Gaussian overChips =
        new StatisticalAnalysis(
                new VariedGraph(elements, model.plan(), variation.get().fieldOf(result)))
            .criticalDelay();
    return new Retiming(
        outcome.retimed().circuit(),
        outcome.beforeNs(),
        outcome.afterNs(),
        overChips,
        outcome.movable());
  }

  /** Disturbs the delays of a placed design, unless it has no path to time. */
  void addDisturbance(RunResult result, Interconnect wiring, Progress progress) {
    if (!setup.launches().isEmpty()) {
      result.setDisturbance(
          Disturbance.of(
              DelayElements.of(delaysOf(result.netlist()), Check.SETUP, wiring),
              setup,
              result.device(),
              options.get(CommonOptions.SEED),
              Workers.of(options, progress)));
    }
  }

  /**
   * Analyses a run's routing, adds what it finds to the result, and warns of violations and of
   * missing checks.
   */
  void signOff(RunResult result, Interconnect wiring) {
    float[] delayNs = wiring.terminalNs();
    DelayModel slowest = delaysOf(result.netlist());
    DelayModel fastest = delaysOf(result.netlist(), Check.HOLD);
    Supplier<Criticalities> criticalities =
        workers.ahead(() -> new Criticalities(slowest, setup, delayNs));
    result.setTiming(
        analyse(setup, slowest, delayNs),
        analyse(checks.hold(), fastest, delayNs),
        criticalities.get());
    result.setConstraints(setup.constraints());
    Unconstrained left = Unconstrained.of(setup, checks.hold());
    MissingChecks missing = new MissingChecks(result, left);
    missing.warn(diagnostics);
    result.setUnconstrained(left, missing.failure(unmatchedClocks));
    result.setTracers(
        new WorstPaths(slowest, setup, delayNs), new WorstPaths(fastest, checks.hold(), delayNs));
  }

  /** Analyses a run under variation, with the wiring as far as it is known. */
  void addStatistics(
      RunResult result, YieldAnalysis analysis, Interconnect wiring, Progress progress) {
    Map<Check, CheckResult> nominal = new EnumMap<>(Check.class);
    for (CheckPlan plan : List.of(setup, checks.hold())) {
      DelayModel delays = delaysOf(result.netlist(), plan.check());
      nominal.put(
          plan.check(),
          result.routing().isPresent()
              ? result.timing(plan.check())
              : SlackAnalysis.run(
                  delays, plan, wiring.terminalNs(), options.get(FlowOptions.REPORTED_PATHS)));
    }
    result.setStatistics(analysis.analyse(result, checks, lastDelays, wiring, nominal, progress));
  }

  private CheckResult analyse(CheckPlan plan, DelayModel delays, float[] delayNs) {
    int paths = options.get(FlowOptions.REPORTED_PATHS);
    CheckResult found = SlackAnalysis.run(delays, plan, delayNs, paths);
    ViolationWarnings.report(found, diagnostics);
    return found;
  }
}
