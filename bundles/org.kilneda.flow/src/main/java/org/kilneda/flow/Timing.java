package org.kilneda.flow;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.Clock;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.formats.sdc.SdcReader;
import org.kilneda.timing.CheckPlan;
import org.kilneda.timing.CheckResult;
import org.kilneda.timing.ConnectionWeights;
import org.kilneda.timing.ConstraintAudit;
import org.kilneda.timing.Criticalities;
import org.kilneda.timing.DelayModel;
import org.kilneda.timing.SlackAnalysis;
import org.kilneda.timing.StaticTimer;
import org.kilneda.timing.TimingGraph;
import org.kilneda.timing.WireDelays;

/** The timing analysis of one run, at each of its stages. */
final class Timing {
  private final Options options;
  private final Fabric fabric;
  private final DiagnosticSink diagnostics;
  private final TimingGraph graph;
  private final CheckPlan setup;
  private final CheckPlan hold;

  Timing(RunRequest request, Sources sources, DiagnosticSink diagnostics) {
    this.diagnostics = diagnostics;
    options = request.options();
    fabric = sources.fabric();
    Optional<Path> file = request.input(InputRole.SDC);
    TimingConstraints constraints = constraints(file, sources.circuit());
    graph = TimingGraph.of(sources.circuit(), constraints.disabledArcs(), diagnostics);
    setup = new CheckPlan(graph, constraints, Check.SETUP);
    hold = new CheckPlan(graph, constraints, Check.HOLD);
    if (file.isPresent()) {
      new ConstraintAudit(graph, List.of(setup, hold), diagnostics).run(Location.of(file.get()));
    }
  }

  private TimingConstraints constraints(Optional<Path> file, Circuit circuit) {
    TimingConstraints given =
        file.isPresent()
            ? SdcReader.read(file.get(), circuit, options.get(FlowOptions.CLOCK_RULES), diagnostics)
            : TimingConstraints.defaults(circuit);
    Optional<Double> periodNs = options.find(FlowOptions.PERIOD);
    if (periodNs.isEmpty()) {
      return given;
    }
    if (given.clocks().stream().allMatch(Clock::hasPeriod)) {
      diagnostics.report(
          Diagnostic.warning(
              "timing.unused-period",
              file.map(Location::of).orElse(Location.NONE),
              "every clock has a period of its own, so the period option has no effect",
              "Leave the option out, or create a clock with -period 0."));
    }
    return given.withDefaultPeriod(periodNs.get());
  }

  /** Returns weights for the circuit's sink pins. */
  ConnectionWeights beforePacking() {
    return new StaticTimer(DelayModel.beforePacking(graph, fabric), setup);
  }

  /** Returns weights for a netlist's terminals. */
  ConnectionWeights afterPacking(BlockNetlist netlist) {
    return new StaticTimer(DelayModel.afterPacking(graph, netlist), setup);
  }

  /** Analyses a run's routing, adds what it finds to the result, and warns of violations. */
  void signOff(RunResult result) {
    float[] delayNs = WireDelays.of(result.routing().orElseThrow());
    DelayModel slowest = DelayModel.afterPacking(graph, result.netlist(), Check.SETUP);
    DelayModel fastest = DelayModel.afterPacking(graph, result.netlist(), Check.HOLD);
    result.setTiming(
        analyse(setup, slowest, delayNs),
        analyse(hold, fastest, delayNs),
        new Criticalities(slowest, setup, delayNs));
  }

  private CheckResult analyse(CheckPlan plan, DelayModel delays, float[] delayNs) {
    int paths = options.get(FlowOptions.REPORTED_PATHS);
    CheckResult found = SlackAnalysis.run(delays, plan, delayNs, paths);
    ViolationWarnings.report(found, diagnostics);
    return found;
  }
}
