package org.kilneda.cli;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.Layout;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Stage;
import org.kilneda.flow.report.Decimals;
import org.kilneda.flow.report.NegativeSlack;
import org.kilneda.flow.report.Summary;

/** Prints a run's figures in the words that VTR's parsing scripts look for. */
final class VprResultLines {
  private static final int NS_DECIMALS = 5;

  private final RunResult result;
  private final Summary summary;
  private final VprLog log;

  VprResultLines(RunResult result, VprLog log) {
    this.result = result;
    this.log = log;
    summary = Summary.of(result);
  }

  /** Prints what the stages that ran have to say, timing apart. */
  void printStages() {
    printCircuit(result.circuit());
    printPacking();
    printDevice(result.device());
    if (result.placement().isPresent()) {
      printTime(Stage.PLACE, "Placement");
      long estimate = Math.round(summary.boundingBoxCost().orElseThrow());
      log.print("BB estimate of min-dist (placement) wire length: " + estimate);
      result.moves().ifPresent(moves -> log.print("Swaps called: " + moves));
    }
    result.routing().ifPresent(this::printRouting);
  }

  private void printCircuit(Circuit circuit) {
    Map<String, Integer> atoms = new TreeMap<>();
    for (int atom = 0; atom < circuit.atomCount(); atom++) {
      atoms.merge(circuit.model(atom).name(), 1, Integer::sum);
    }
    BitSet clocks = new BitSet();
    for (int pin = 0; pin < circuit.pinCount(); pin++) {
      if (circuit.kindOf(pin) == PortKind.CLOCK) {
        clocks.set(circuit.netOf(pin));
      }
    }
    log.print("Circuit Statistics:");
    log.print("  Blocks: " + circuit.atomCount());
    atoms.forEach((model, count) -> log.print("    " + model + ": " + count));
    log.print("  Nets  : " + circuit.netCount());
    log.print("  Netlist Clocks: " + clocks.cardinality());
  }

  private void printPacking() {
    BlockNetlist netlist = result.netlist();
    printTime(Stage.PACK, "Packing");
    log.print("Netlist num_nets: " + netlist.netCount());
    log.print("Netlist num_blocks: " + netlist.blockCount());
    summary.blocks().forEach((type, n) -> log.print("Netlist " + type + " blocks: " + n + "."));
    int inputs = 0;
    for (int net = 0; net < netlist.netCount(); net++) {
      inputs += netlist.typeOf(netlist.blockOf(netlist.driver(net))).holdsPads() ? 1 : 0;
    }
    log.print("Netlist inputs pins: " + inputs);
  }

  private void printDevice(Device device) {
    String size = device.width() + " x " + device.height();
    int tiles = device.width() * device.height();
    String layout = result.request().options().find(FlowOptions.LAYOUT).orElse(layoutOf(device));
    log.print("FPGA sized to " + size + ": " + tiles + " grid tiles (" + layout + ")");
  }

  private static String layoutOf(Device device) {
    String name = "auto";
    for (Layout layout : device.fabric().layouts()) {
      if (layout.isAutomatic()) {
        return "auto";
      }
      if (layout.width() == device.width() && layout.height() == device.height()) {
        name = layout.name();
      }
    }
    return name;
  }

  private void printRouting(Routing routing) {
    RoutingGraph graph = routing.graph();
    log.print("  RR Graph Nodes: " + graph.nodeCount());
    log.print("  RR Graph Edges: " + graph.edgeCount());
    printTime(Stage.ROUTE, "Routing");
    String factor = "a channel width factor of " + graph.channelWidth() + ".";
    if (result.minimumChannelWidth().isPresent()) {
      log.print("Best routing used " + factor);
    }
    log.print("Circuit successfully routed with " + factor);
    int routed = 0;
    for (RouteTree tree : routing.trees()) {
      routed += tree.size() > 0 ? 1 : 0;
    }
    int length = routing.wirelength();
    String average = Decimals.of((double) length / Math.max(1, routed), 4);
    log.print("Total wirelength: " + length + ", average net length: " + average);
  }

  void printTiming() {
    double delayNs = result.criticalPathNs().orElseThrow();
    if (delayNs > 0) {
      String fmax = Decimals.of(1000 / delayNs, 3);
      log.print(
          "Final critical path delay (least slack): " + ns(delayNs) + ", Fmax: " + fmax + " MHz");
    }
    printSlack(Check.SETUP, "setup", "s");
    printSlack(Check.HOLD, "hold", "h");
  }

  private void printSlack(Check check, String name, String letter) {
    NegativeSlack slack = NegativeSlack.of(result, check);
    String worst = " Worst Negative Slack (" + letter + "WNS): ";
    String total = " Total Negative Slack (" + letter + "TNS): ";
    log.print("Final " + name + worst + ns(slack.worstNs()));
    slack.totalNs().ifPresent(totalNs -> log.print("Final " + name + total + ns(totalNs)));
  }

  private static String ns(double value) {
    return Decimals.of(value, NS_DECIMALS) + " ns";
  }

  private void printTime(Stage stage, String label) {
    if (result.seconds().containsKey(stage)) {
      log.print(label + " took " + Decimals.of(result.seconds().get(stage), 2) + " seconds (wall)");
    }
  }
}
