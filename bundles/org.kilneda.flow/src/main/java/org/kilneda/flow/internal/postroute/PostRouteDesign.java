package org.kilneda.flow.internal.postroute;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.constraint.Clock;
import org.kilneda.core.constraint.ClockRules;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.flow.internal.blocks.HardBlocks;
import org.kilneda.timing.signoff.ConstrainedGraph;

/** A routed and timed design, ready to be written in the four formats that other tools take. */
public final class PostRouteDesign {
  private static final double PICOSECONDS_PER_NS = 1000;

  private final CellNetlist netlist;
  private final CellModels models;
  private final SdcObjects objects;
  private final ConstrainedGraph checks;
  private final RoutedDelays delays;
  private final double criticalPathNs;

  /**
   * Names all that is in a design.
   *
   * @param synthesizedBlif what synthesis made of the source, if that is Verilog
   */
  public PostRouteDesign(
      ConstrainedGraph checks,
      RoutedDelays delays,
      double criticalPathNs,
      HardBlocks blocks,
      Optional<String> synthesizedBlif) {
    this.checks = checks;
    this.delays = delays;
    this.criticalPathNs = criticalPathNs;
    List<Clock> clocks = checks.setup().constraints().clocks();
    netlist =
        new CellNetlist(
            checks.graph().circuit(), clocks, new ClockReach(checks), delays, synthesizedBlif);
    models = new CellModels(blocks);
    objects = new SdcObjects(netlist, clocks);
  }

  /**
   * Warns of hard blocks without a model, of renamed ports, and of rules that other timers lack.
   */
  public void warn(DiagnosticSink diagnostics) {
    Set<CellModel> missing = new HashSet<>();
    for (CellType type : netlist.types()) {
      CellModel model = type.shape().model();
      if (models.lacks(model) && missing.add(model)) {
        diagnostics.report(
            Diagnostic.warning(
                "post-route.no-model",
                netlist.circuit().location(netlist.sampleOf(type)),
                "the post-route netlist has no behaviour for hard block \"" + model.name() + "\"",
                "To simulate it, give the simulator a module of that name. Timing needs none."));
      }
    }
    netlist
        .ports()
        .renamed()
        .forEach(
            (name, original) ->
                diagnostics.report(
                    Diagnostic.warning(
                        "post-route.renamed-port",
                        Location.NONE,
                        "port \"" + original + "\" is \"" + name + "\" in the post-route netlist",
                        "In Verilog, each port needs a name of its own, in printable ASCII.")));
    if (checks.setup().constraints().rules() == ClockRules.VPR) {
      diagnostics.report(
          Diagnostic.warning(
              "post-route.vpr-rules",
              Location.NONE,
              "other timers read the post-route constraints by the standard rules, not by VPR's",
              "To compare slacks with them, leave timing.rules at standard."));
    }
  }

  public Stream<String> verilog() {
    return new VerilogWriter(netlist, models).lines();
  }

  public Stream<String> sdf() {
    return new SdfWriter(netlist, delays).lines();
  }

  public Stream<String> sdc() {
    double periodPs = Math.max(1, Math.ceil(criticalPathNs * PICOSECONDS_PER_NS));
    return new SdcWriter(netlist, objects, checks, periodPs / PICOSECONDS_PER_NS).lines();
  }

  public Stream<String> liberty() {
    return new LibertyWriter(netlist).lines();
  }

  /** Returns what OpenSTA calls the endpoint on a pin of the circuit. */
  public String endpointName(int pin) {
    return objects.end(pin).name();
  }
}
