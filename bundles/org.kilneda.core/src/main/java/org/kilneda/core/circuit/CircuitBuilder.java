package org.kilneda.core.circuit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.diagnostic.SourceFile;

/** Collects the nets, atoms and pins of a {@link Circuit}. */
public final class CircuitBuilder {
  final String name;
  final SourceFile source;
  final CellLibrary library;
  final List<String> netNames = new ArrayList<>();
  final BitSet constantNets = new BitSet();
  final Map<String, Integer> aliases = new LinkedHashMap<>();
  final List<String> sweptPorts = new ArrayList<>();
  final List<String> atomNames = new ArrayList<>();
  final List<CellModel> atomModels = new ArrayList<>();
  final List<AtomDetails> atomDetails = new ArrayList<>();
  final IntList atomFirstPin = new IntList();
  final IntList pinAtom = new IntList();
  final IntList pinPort = new IntList();
  final IntList pinBit = new IntList();
  final IntList pinNet = new IntList();

  /** The weight of each net, or {@code null} if all nets weigh 1. */
  float[] netWeights;

  public CircuitBuilder(String name, SourceFile source, CellLibrary library) {
    this.name = name;
    this.source = source;
    this.library = library;
  }

  /** Starts a circuit that has another's name, source, nets and aliases, and no atoms yet. */
  public static CircuitBuilder withNetsOf(Circuit circuit) {
    CircuitBuilder builder =
        new CircuitBuilder(circuit.name(), circuit.source(), circuit.library());
    for (int net = 0; net < circuit.netCount(); net++) {
      builder.addNet(circuit.netName(net));
      builder.constantNets.set(net, circuit.isConstant(net));
    }
    builder.aliases.putAll(circuit.netAliases());
    builder.sweptPorts.addAll(circuit.sweptPorts());
    return builder;
  }

  /** Adds a net and returns its number. */
  public int addNet(String netName) {
    netNames.add(netName);
    return netNames.size() - 1;
  }

  /** Records another name that a net has in the source. */
  public void addAlias(String alias, int net) {
    aliases.put(alias, net);
  }

  /** Records the name of a pad that was removed because nothing is connected to it. */
  public void addSweptPort(String padName) {
    sweptPorts.add(padName);
  }

  public void markConstant(int net) {
    constantNets.set(net);
  }

  /** Adds an atom and returns its number. */
  public int addAtom(String atomName, CellModel model, AtomDetails details) {
    atomNames.add(atomName);
    atomModels.add(model);
    atomDetails.add(details);
    atomFirstPin.add(pinAtom.size());
    return atomNames.size() - 1;
  }

  /** Connects one bit of a port of the atom that was added last. */
  public void addPin(int port, int bit, int net) {
    pinAtom.add(atomNames.size() - 1);
    pinPort.add(port);
    pinBit.add(bit);
    pinNet.add(net);
  }

  /** Returns the circuit. Every net must have exactly one driver and at least one sink. */
  public Circuit build() {
    return new Circuit(this);
  }
}
