package org.kilneda.benchmarks.statistics;

import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.option.Options;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.progress.Progress;
import org.kilneda.core.routing.Routing;
import org.kilneda.core.variation.VariationModel;
import org.kilneda.timing.CheckPlan;
import org.kilneda.timing.TimingGraph;
import org.kilneda.timing.statistical.DelayElements;
import org.kilneda.timing.statistical.Interconnect;
import org.kilneda.timing.statistical.MonteCarlo;
import org.kilneda.timing.statistical.VariationField;
import org.kilneda.timing.statistical.VariedGraph;

/** A routed circuit with no constraints, under a model of variation. */
public record Subject(Routing routing, CheckPlan plan, VariedGraph varied, int samples) {
  static final long SEED = 1;

  public static Subject of(Routing routing, VariationModel model, int samples) {
    Circuit circuit = routing.placement().netlist().packing().circuit();
    TimingGraph graph = TimingGraph.of(circuit, DiagnosticSink.IGNORE);
    CheckPlan plan = new CheckPlan(graph, TimingConstraints.defaults(circuit), Check.SETUP);
    Device device = routing.placement().device();
    VariationField field =
        VariationField.over(model, device.width(), device.height(), DiagnosticSink.IGNORE);
    return new Subject(routing, plan, prepare(routing, graph, plan, field), samples);
  }

  static VariedGraph prepare(
      Routing routing, TimingGraph graph, CheckPlan plan, VariationField field) {
    return new VariedGraph(
        DelayElements.of(graph, Check.SETUP, Interconnect.routed(routing)), plan, field);
  }

  static Workers allThreads() {
    return Workers.of(Options.DEFAULTS, Progress.SILENT);
  }

  MonteCarlo monteCarlo(MonteCarlo.Draws draws) {
    return new MonteCarlo(samples, SEED, draws, allThreads());
  }
}
