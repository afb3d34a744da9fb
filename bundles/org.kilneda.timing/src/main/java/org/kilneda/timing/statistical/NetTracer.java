package org.kilneda.timing.statistical;

import java.util.Arrays;
import java.util.BitSet;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.fabric.PbEdge;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.variation.ElementKind;
import org.kilneda.timing.TimingGraph;

/** Follows each net back from its sinks through blocks and routing, and adds its elements once. */
final class NetTracer {
  private static final int UNTRACED = -2;

  private final DelayElements elements;
  private final Check check;
  private final Interconnect interconnect;
  private final BlockNetlist netlist;
  private final int[] beforeTerminal;
  private final BitSet holdsPad = new BitSet();

  /** By block, and by the place of a pin among those that it uses: the element that drives it. */
  private final int[][] beforePin;

  NetTracer(DelayElements elements, Check check, Interconnect interconnect) {
    this.elements = elements;
    this.check = check;
    this.interconnect = interconnect;
    netlist = interconnect.netlist();
    beforeTerminal = new int[netlist.terminalCount()];
    Arrays.fill(beforeTerminal, UNTRACED);
    beforePin = new int[netlist.blockCount()][];
    for (int block = 0; block < beforePin.length; block++) {
      beforePin[block] = new int[netlist.packing().cluster(block).pins().length];
      Arrays.fill(beforePin[block], UNTRACED);
    }
    Circuit circuit = netlist.packing().circuit();
    for (int atom = 0; atom < circuit.atomCount(); atom++) {
      if (circuit.model(atom).isPad()) {
        holdsPad.set(netlist.packing().blockOf(atom));
      }
    }
  }

  /** Writes the last element of the connection into each node that has one. */
  void traceAll(int[] intoNode) {
    TimingGraph graph = elements.delays().graph();
    Circuit circuit = graph.circuit();
    Packing packing = netlist.packing();
    for (int net = 0; net < circuit.netCount(); net++) {

      for (int index = 0; index < circuit.sinkCount(net); index++) {
        int pin = circuit.sink(net, index);
        int node = graph.nodeOf(pin);
        if (graph.firstArcInto(node) < graph.endArcInto(node)) {
          intoNode[node] = before(packing.blockOf(circuit.atomOf(pin)), packing.primitivePin(pin));
        }
      }
    }
  }

  private int before(int block, int pin) {
    Cluster cluster = netlist.packing().cluster(block);
    int at = Arrays.binarySearch(cluster.pins(), pin);
    if (at < 0) {
      return DelayElements.NONE;
    }
    if (beforePin[block][at] == UNTRACED) {
      beforePin[block][at] = trace(block, pin, cluster.pinEdges()[at]);
    }
    return beforePin[block][at];
  }

  private int trace(int block, int pin, int edge) {
    Cluster cluster = netlist.packing().cluster(block);
    if (edge < 0) {
      return cluster.type().isExternal(pin)
          ? beforeTerminal(netlist.terminalAt(block, pin))
          : DelayElements.NONE;
    }
    PbEdge wire = cluster.type().edge(edge);
    if (wire.maxDelayNs() == 0 && wire.minDelayNs() == 0) {
      return before(block, wire.from());
    }
    float ns = check == Check.SETUP ? wire.maxDelayNs() : wire.minDelayNs();
    return elements.add(before(block, wire.from()), kindIn(block), interconnect.tileOf(block), ns);
  }

  private int beforeTerminal(int terminal) {
    if (beforeTerminal[terminal] == UNTRACED) {
      int net = netlist.netOf(terminal);
      int driver = netlist.driver(net);
      interconnect.trace(
          net, before(netlist.blockOf(driver), netlist.pinOf(driver)), elements, beforeTerminal);
    }
    return beforeTerminal[terminal];
  }

  private ElementKind kindIn(int block) {
    return holdsPad.get(block) ? ElementKind.PAD : ElementKind.CLUSTER_WIRING;
  }
}
