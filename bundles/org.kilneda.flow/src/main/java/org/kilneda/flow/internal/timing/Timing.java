package org.kilneda.flow.internal.timing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Grouping;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.Sources;
import org.kilneda.formats.sdc.SdcReader;
import org.kilneda.timing.CheckPlan;
import org.kilneda.timing.CheckResult;
import org.kilneda.timing.ConnectionWeights;
import org.kilneda.timing.Criticalities;
import org.kilneda.timing.DelayModel;
import org.kilneda.timing.SlackAnalysis;
import org.kilneda.timing.signoff.BlockDelays;
import org.kilneda.timing.signoff.ConstrainedGraph;

/** A circuit's timing graph under its constraints, and the analyses that the stages share. */
public final class Timing {
  private final Options options;
  private final Fabric fabric;
  private final ConstrainedGraph checks;
  private final StageWeights weights;
  private final List<Location> unmetLines = new ArrayList<>();

  /** Reads a request's constraints. The variation is read only if an option needs it. */
  public Timing(
      RunRequest request, Sources sources, Variation variation, DiagnosticSink diagnostics) {
    options = request.options();
    fabric = sources.fabric();
    checks = plan(request.input(InputRole.SDC), sources.circuit(), diagnostics);
    weights = new StageWeights(options, fabric, checks.setup(), variation);
  }

  private ConstrainedGraph plan(Optional<Path> file, Circuit circuit, DiagnosticSink diagnostics) {
    if (file.isEmpty()) {
      return ConstrainedGraph.byDefault(
          circuit,
          options.get(FlowOptions.CLOCK_RULES),
          options.find(FlowOptions.PERIOD),
          diagnostics);
    }
    TimingConstraints given =
        SdcReader.read(
            file.get(),
            circuit,
            options.get(FlowOptions.CLOCK_RULES),
            diagnostics,
            unmetLines::add);
    return ConstrainedGraph.of(
        circuit, given, Location.of(file.get()), options.find(FlowOptions.PERIOD), diagnostics);
  }

  public ConstrainedGraph checks() {
    return checks;
  }

  public StageWeights weights() {
    return weights;
  }

  /**
   * Returns the lines of the constraints that name a clock or a file in vain, or are not modelled.
   */
  public List<Location> unmetLines() {
    return List.copyOf(unmetLines);
  }

  /** Returns weights for the circuit's sink pins. */
  public ConnectionWeights beforePacking() {
    return weights.forPacking(DelayModel.beforePacking(checks.graph(), fabric));
  }

  /**
   * Returns the delays of unpacked atoms, with the terminals of their groups as the connections.
   */
  public DelayModel beforePacking(Grouping groups) {
    return DelayModel.beforePacking(checks.graph(), fabric).between(groups, List.of());
  }

  public BlockDelays delaysOf(BlockNetlist netlist) {
    return new BlockDelays(checks, netlist, Workers.of(options, Progress.SILENT));
  }

  /** Returns all zeros if timing is not the objective. */
  public float[] criticalityBySinkPin(DelayModel delays, float[] delayNs) {
    return options.get(CommonOptions.OBJECTIVE) == CommonOptions.Objective.TIMING
        ? Criticalities.bySinkPin(delays, checks.setup(), delayNs)
        : new float[checks.graph().circuit().pinCount()];
  }

  /** Returns the slack of setup and of hold, given the delay of each connection between blocks. */
  public Map<Check, CheckResult> slacks(BlockDelays delays, float[] delayNs) {
    Map<Check, CheckResult> slacks = new EnumMap<>(Check.class);
    int paths = options.get(FlowOptions.REPORTED_PATHS);
    for (CheckPlan plan : List.of(checks.setup(), checks.hold())) {
      slacks.put(plan.check(), SlackAnalysis.run(delays.of(plan.check()), plan, delayNs, paths));
    }
    return Collections.unmodifiableMap(slacks);
  }
}
