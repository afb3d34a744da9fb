package org.kilneda.formats.blif;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.fabric.PbEdge;
import org.kilneda.core.fabric.PbType;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Packing;

/**
 * Names the signal on a pin by following it back, edge by edge and block by block, to the primitive
 * or the LUT used as a wire that drives it. The nets that the pins on the way claim to carry are
 * not consulted.
 */
final class SignalTracer {
  /** The signal on a pin that nothing drives. */
  static final String UNCONNECTED = "unconn";

  private static final String OUTPUT_PAD_PREFIX = "out:";
  private static final int WIRE_MODE = 0;

  private final BlockNetlist netlist;
  private final Packing packing;
  private final Circuit circuit;
  private final int[] terminalDrivers;
  private final Set<String> taken;

  /** By block and position among its used pins: the signal that starts there, or {@code null}. */
  private final String[][] origins;

  /**
   * Makes a tracer.
   *
   * @param terminalDrivers as {@link ChannelTracer} finds them
   */
  SignalTracer(BlockNetlist netlist, int[] terminalDrivers) {
    this.netlist = netlist;
    this.terminalDrivers = terminalDrivers;
    packing = netlist.packing();
    circuit = packing.circuit();
    taken = new HashSet<>(2 * circuit.netCount());
    origins = new String[packing.blockCount()][];
    for (int block = 0; block < origins.length; block++) {
      origins[block] = new String[packing.cluster(block).pins().length];
    }
    for (int net = 0; net < circuit.netCount(); net++) {
      taken.add(circuit.netName(net));
      nameDriver(net, circuit.netName(net));
    }
    for (int atom = 0; atom < circuit.atomCount(); atom++) {
      if (circuit.model(atom).kind() == CellModel.Kind.OUTPUT_PAD) {
        taken.add(outputName(atom));
      }
    }
    for (int block = 0; block < origins.length; block++) {
      nameWires(block);
    }
    yieldOutputNames();
  }

  private void nameDriver(int net, String name) {
    int pin = circuit.driver(net);
    int block = packing.blockOf(circuit.atomOf(pin));
    origins[block][positionOf(block, packing.primitivePin(pin))] = name;
  }

  private void nameWires(int block) {
    Cluster cluster = packing.cluster(block);
    for (int i = 0; i < cluster.pins().length; i++) {
      if (isWire(cluster, i)) {
        origins[block][i] = unique(circuit.netName(cluster.pinNets()[i]) + "$wire" + block);
      }
    }
  }

  /** An output keeps its name, so a net of that name that does not feed it directly gives way. */
  private void yieldOutputNames() {
    Set<String> buffered = new HashSet<>();
    for (int atom = 0; atom < circuit.atomCount(); atom++) {
      if (circuit.model(atom).kind() == CellModel.Kind.OUTPUT_PAD
          && !outputName(atom).equals(signalAt(atom, 0))) {
        buffered.add(outputName(atom));
      }
    }
    for (int net = 0; net < circuit.netCount(); net++) {
      if (buffered.contains(circuit.netName(net))) {
        nameDriver(net, unique(circuit.netName(net) + "$driver"));
      }
    }
  }

  private String unique(String wanted) {
    String name = wanted;
    for (int suffix = 2; !taken.add(name); suffix++) {
      name = wanted + "_" + suffix;
    }
    return name;
  }

  /** Returns whether the pin at a position among a cluster's is the output of a LUT as a wire. */
  static boolean isWire(Cluster cluster, int position) {
    if (cluster.pinEdges()[position] < 0) {
      return false;
    }
    PbEdge edge = cluster.type().edge(cluster.pinEdges()[position]);
    return edge.mode() == WIRE_MODE
        && cluster.type().node(edge.owner()).type().role() == PbType.Role.LUT;
  }

  /** Returns the name of the port that an output pad stands for. */
  String outputName(int atom) {
    String name = circuit.atomName(atom);
    return name.startsWith(OUTPUT_PAD_PREFIX) ? name.substring(OUTPUT_PAD_PREFIX.length()) : name;
  }

  /** Returns the signal on a port of one bit of an atom's primitive. */
  String signalAt(int atom, int port) {
    int pin = circuit.findPin(atom, port, 0);
    return pin < 0 ? UNCONNECTED : signalOn(packing.blockOf(atom), packing.primitivePin(pin));
  }

  /** Returns the signal on a pin of a block. */
  String signalOn(int firstBlock, int firstPin) {
    int block = firstBlock;
    int pin = firstPin;
    for (int at = positionOf(block, pin); at >= 0; at = positionOf(block, pin)) {
      Cluster cluster = packing.cluster(block);
      if (origins[block][at] != null) {
        return origins[block][at];
      }
      if (cluster.pinEdges()[at] >= 0) {
        pin = cluster.type().edge(cluster.pinEdges()[at]).from();
        continue;
      }
      int terminal = cluster.type().isOutput(pin) ? -1 : netlist.terminalAt(block, pin);
      if (terminal < 0 || terminalDrivers[terminal] == ChannelTracer.UNDRIVEN) {
        break;
      }
      block = netlist.blockOf(terminalDrivers[terminal]);
      pin = netlist.pinOf(terminalDrivers[terminal]);
    }
    return UNCONNECTED;
  }

  private int positionOf(int block, int pin) {
    return Arrays.binarySearch(packing.cluster(block).pins(), pin);
  }
}
