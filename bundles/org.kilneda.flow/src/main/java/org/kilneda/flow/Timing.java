package org.kilneda.flow;

import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.timing.ConnectionWeights;
import org.kilneda.timing.DelayModel;
import org.kilneda.timing.StaticTimer;
import org.kilneda.timing.TimingGraph;
import org.kilneda.timing.WireDelays;

/** The timing analysis of one run, at each of its stages. */
final class Timing {
  private final RunRequest request;
  private final Fabric fabric;
  private final TimingGraph graph;

  Timing(RunRequest request, Sources sources, DiagnosticSink diagnostics) {
    this.request = request;
    fabric = sources.fabric();
    graph = TimingGraph.of(sources.circuit(), diagnostics);
  }

  /** Returns weights for the circuit's sink pins. */
  ConnectionWeights beforePacking() {
    return new StaticTimer(DelayModel.beforePacking(graph, fabric));
  }

  /** Returns weights for a netlist's terminals. */
  ConnectionWeights afterPacking(BlockNetlist netlist) {
    return new StaticTimer(DelayModel.afterPacking(graph, netlist));
  }

  /** Analyses a run's routing, and adds what it finds to the result. */
  void signOff(RunResult result) {
    StaticTimer timer = new StaticTimer(DelayModel.afterPacking(graph, result.netlist()));
    float[] delayNs = WireDelays.of(result.routing().orElseThrow());
    int paths = request.options().get(FlowOptions.REPORTED_PATHS);
    result.setWorstPaths(timer.worstPaths(delayNs, paths));
  }
}
