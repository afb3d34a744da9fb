package org.kilneda.core.circuit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.SourceFile;

/**
 * A flat netlist of atoms (pads, LUTs, latches and black boxes), pins and nets, each numbered from
 * 0.
 *
 * <p>Only connected pins exist, and an atom's pins are consecutive. Every net has one driver and at
 * least one sink, so a sink pin also names a <em>connection</em>.
 */
public final class Circuit {
  private final String name;
  private final SourceFile source;
  private final CellLibrary library;

  private final String[] atomName;
  private final CellModel[] atomModel;
  private final AtomDetails[] atomDetails;
  private final int[] atomFirstPin;

  private final int[] pinAtom;
  private final int[] pinPort;
  private final int[] pinBit;
  private final int[] pinNet;
  private final PortKind[] pinKind;

  private final String[] netName;
  private final int[] netDriver;
  private final Rows netSinks;
  private final BitSet constantNets;
  private final Map<String, Integer> netAliases;
  private final Map<Integer, List<String>> aliasesByNet;
  private final List<String> sweptPorts;
  private final float[] netWeight;

  Circuit(CircuitBuilder from) {
    name = from.name;
    source = from.source;
    library = from.library;
    atomName = from.atomNames.toArray(new String[0]);
    atomModel = from.atomModels.toArray(new CellModel[0]);
    atomDetails = from.atomDetails.toArray(new AtomDetails[0]);
    pinAtom = from.pinAtom.toArray();
    pinPort = from.pinPort.toArray();
    pinBit = from.pinBit.toArray();
    pinNet = from.pinNet.toArray();
    netName = from.netNames.toArray(new String[0]);
    constantNets = (BitSet) from.constantNets.clone();
    netAliases = Collections.unmodifiableMap(new LinkedHashMap<>(from.aliases));
    aliasesByNet =
        netAliases.keySet().stream()
            .collect(Collectors.groupingBy(netAliases::get, Collectors.toUnmodifiableList()));
    sweptPorts = List.copyOf(from.sweptPorts);
    netWeight = from.netWeights;
    atomFirstPin = Arrays.copyOf(from.atomFirstPin.toArray(), atomName.length + 1);
    atomFirstPin[atomName.length] = pinAtom.length;

    pinKind = new PortKind[pinAtom.length];
    netDriver = new int[netName.length];
    Arrays.fill(netDriver, -1);
    int[] sinkNet = pinNet.clone();
    for (int pin = 0; pin < pinAtom.length; pin++) {
      pinKind[pin] = modelPort(pin).kind();
      if (pinKind[pin] == PortKind.OUTPUT) {
        require(netDriver[pinNet[pin]] < 0, pinNet[pin]);
        netDriver[pinNet[pin]] = pin;
        sinkNet[pin] = -1;
      }
    }
    netSinks = Rows.groupBy(sinkNet, netName.length);
    for (int net = 0; net < netName.length; net++) {
      require(netDriver[net] >= 0 && netSinks.size(net) > 0, net);
    }
  }

  private void require(boolean wellFormed, int net) {
    if (!wellFormed) {
      throw new IllegalArgumentException("net " + netName[net] + " needs one driver and a sink");
    }
  }

  /** Returns the name of the top model. */
  public String name() {
    return name;
  }

  public SourceFile source() {
    return source;
  }

  /**
   * Returns whether synthesis made it, so that its names and locations are those of the Verilog.
   */
  public boolean isSynthesized() {
    return !source.origins().isEmpty();
  }

  public CellLibrary library() {
    return library;
  }

  public int atomCount() {
    return atomName.length;
  }

  public String atomName(int atom) {
    return atomName[atom];
  }

  public CellModel model(int atom) {
    return atomModel[atom];
  }

  public AtomDetails details(int atom) {
    return atomDetails[atom];
  }

  public Location location(int atom) {
    return source.at(atomDetails[atom].line());
  }

  public int firstPin(int atom) {
    return atomFirstPin[atom];
  }

  public int endPin(int atom) {
    return atomFirstPin[atom + 1];
  }

  /** Returns an atom's pin on one bit of a port of its model, or -1 if that bit is open. */
  public int findPin(int atom, int port, int bit) {
    for (int pin = firstPin(atom); pin < endPin(atom); pin++) {
      if (pinPort[pin] == port && pinBit[pin] == bit) {
        return pin;
      }
    }
    return -1;
  }

  public int pinCount() {
    return pinAtom.length;
  }

  public int atomOf(int pin) {
    return pinAtom[pin];
  }

  /** Returns the position of a pin's port in its atom's model. */
  public int portOf(int pin) {
    return pinPort[pin];
  }

  public CellModel.Port modelPort(int pin) {
    return atomModel[pinAtom[pin]].port(pinPort[pin]);
  }

  public int bitOf(int pin) {
    return pinBit[pin];
  }

  public int netOf(int pin) {
    return pinNet[pin];
  }

  public PortKind kindOf(int pin) {
    return pinKind[pin];
  }

  public boolean isDriver(int pin) {
    return pinKind[pin] == PortKind.OUTPUT;
  }

  /** Returns a name such as {@code sum.in[2]}. */
  public String pinName(int pin) {
    return atomName[pinAtom[pin]] + "." + modelPort(pin).name() + "[" + pinBit[pin] + "]";
  }

  public int netCount() {
    return netName.length;
  }

  public String netName(int net) {
    return netName[net];
  }

  /** Returns the names that were lost when nets were merged, each with the net that it is now. */
  public Map<String, Integer> netAliases() {
    return netAliases;
  }

  public List<String> aliasesOf(int net) {
    return aliasesByNet.getOrDefault(net, List.of());
  }

  /** Collects every name of a net, its own and its aliases, each with the net. */
  public Map<String, Integer> wires() {
    Map<String, Integer> wires = new LinkedHashMap<>();
    for (int net = 0; net < netCount(); net++) {
      wires.put(netName[net], net);
    }
    wires.putAll(netAliases);
    return wires;
  }

  /** Returns the names of the pads that were removed because nothing is connected to them. */
  public List<String> sweptPorts() {
    return sweptPorts;
  }

  /** Returns the pin that drives a net. */
  public int driver(int net) {
    return netDriver[net];
  }

  public int sinkCount(int net) {
    return netSinks.size(net);
  }

  /** Returns a sink pin of a net, with {@code index} below {@link #sinkCount}. */
  public int sink(int net, int index) {
    return netSinks.item(netSinks.start(net) + index);
  }

  /** Returns whether a net's value never changes; such a net is neither routed nor timed. */
  public boolean isConstant(int net) {
    return constantNets.get(net);
  }

  /** Returns by how much packing and placement multiply a net's wirelength. It is usually 1. */
  public float netWeight(int net) {
    return netWeight == null ? 1 : netWeight[net];
  }

  /** Returns this circuit with a {@link #netWeight} for each net. It keeps the array. */
  public Circuit weighted(float[] weights) {
    CircuitBuilder builder = CircuitBuilder.withNetsOf(this);
    builder.netWeights = weights;
    for (int atom = 0; atom < atomCount(); atom++) {
      builder.addAtom(atomName[atom], atomModel[atom], atomDetails[atom]);
      for (int pin = firstPin(atom); pin < endPin(atom); pin++) {
        builder.addPin(pinPort[pin], pinBit[pin], pinNet[pin]);
      }
    }
    return builder.build();
  }
}
