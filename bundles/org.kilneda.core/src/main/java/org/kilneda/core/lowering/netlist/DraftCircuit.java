package org.kilneda.core.lowering.netlist;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.kilneda.core.circuit.AtomDetails;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.CircuitBuilder;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;

/**
 * A flat circuit that is still being cleaned: nets may lack drivers or sinks, and can be merged or
 * removed; atoms can be removed. Nothing is renumbered until it is copied out.
 *
 * <p>Merged nets form a union-find forest, so that a merge touches no pin. The root of a tree is
 * the net whose name survives, and only roots are handed out.
 */
final class DraftCircuit {
  static final int NONE = -1;

  private final List<String> netNames = new ArrayList<>();
  private final IntList netParent = new IntList();
  private final IntList netDriver = new IntList();
  private final BitSet placeholderNets = new BitSet();
  private final BitSet removedNets = new BitSet();

  private final List<String> atomNames = new ArrayList<>();
  private final List<CellModel> atomModels = new ArrayList<>();
  private final List<AtomDetails> atomDetails = new ArrayList<>();
  private final IntList atomEndPin = new IntList();
  private final BitSet removedAtoms = new BitSet();

  private final IntList pinAtom = new IntList();
  private final IntList pinPort = new IntList();
  private final IntList pinBit = new IntList();
  private final IntList pinNet = new IntList();
  private final BitSet driverPins = new BitSet();

  /** Adds a net, which is a placeholder if its name says that its pins are really unconnected. */
  int addNet(String name, boolean placeholder) {
    int net = netNames.size();
    netNames.add(name);
    netParent.add(net);
    netDriver.add(NONE);
    placeholderNets.set(net, placeholder);
    return net;
  }

  int addAtom(String name, CellModel model, AtomDetails details) {
    atomNames.add(name);
    atomModels.add(model);
    atomDetails.add(details);
    atomEndPin.add(pinCount());
    return atomCount() - 1;
  }

  /** Connects a pin of the atom that was added last. */
  void addPin(int port, int bit, int net) {
    int atom = atomCount() - 1;
    if (model(atom).port(port).kind() == PortKind.OUTPUT) {
      driverPins.set(pinCount());
      netDriver.set(root(net), atom);
    }
    pinAtom.add(atom);
    pinPort.add(port);
    pinBit.add(bit);
    pinNet.add(net);
    atomEndPin.set(atom, pinCount());
  }

  /** Makes two nets one, with the name of the first. At most one of them may have a driver. */
  void merge(int kept, int absorbed) {
    int keptRoot = root(kept);
    int absorbedRoot = root(absorbed);
    if (driver(keptRoot) == NONE) {
      netDriver.set(keptRoot, driver(absorbedRoot));
    }
    netParent.set(absorbedRoot, keptRoot);
  }

  /** Leaves all the pins of a net open. */
  void removeNet(int net) {
    removedNets.set(net);
  }

  /** Takes an atom off all its nets. */
  void removeAtom(int atom) {
    removedAtoms.set(atom);
  }

  boolean isEmpty() {
    return removedAtoms.cardinality() == atomCount();
  }

  int netCount() {
    return netNames.size();
  }

  /** Returns whether a net has been neither removed nor merged into another. */
  boolean hasNet(int net) {
    return netParent.get(net) == net && !removedNets.get(net);
  }

  boolean isPlaceholder(int net) {
    return placeholderNets.get(net);
  }

  String netName(int net) {
    return netNames.get(net);
  }

  void renameNet(int net, String name) {
    netNames.set(net, name);
  }

  /** Returns the atom that drives a net, or {@link #NONE}. */
  int driver(int net) {
    int atom = netDriver.get(net);
    return atom == NONE || isRemoved(atom) ? NONE : atom;
  }

  int atomCount() {
    return atomNames.size();
  }

  boolean isRemoved(int atom) {
    return removedAtoms.get(atom);
  }

  String atomName(int atom) {
    return atomNames.get(atom);
  }

  void renameAtom(int atom, String name) {
    atomNames.set(atom, name);
  }

  CellModel model(int atom) {
    return atomModels.get(atom);
  }

  boolean is(int atom, CellModel.Kind kind) {
    return model(atom).kind() == kind;
  }

  List<String> cover(int atom) {
    return atomDetails.get(atom).cover();
  }

  int initialValue(int atom) {
    return atomDetails.get(atom).initialValue();
  }

  int line(int atom) {
    return atomDetails.get(atom).line();
  }

  int firstPin(int atom) {
    return atom == 0 ? 0 : atomEndPin.get(atom - 1);
  }

  int endPin(int atom) {
    return atomEndPin.get(atom);
  }

  int pinCount() {
    return pinAtom.size();
  }

  int atomOf(int pin) {
    return pinAtom.get(pin);
  }

  int portOf(int pin) {
    return pinPort.get(pin);
  }

  int bitOf(int pin) {
    return pinBit.get(pin);
  }

  boolean isDriver(int pin) {
    return driverPins.get(pin);
  }

  /** Returns the net on a pin, or {@link #NONE} if that net or the pin's atom was removed. */
  int netOf(int pin) {
    int net = root(pinNet.get(pin));
    return removedNets.get(net) || isRemoved(atomOf(pin)) ? NONE : net;
  }

  /** Returns the sink pins of each net as they are now. */
  Rows sinks() {
    int[] sinkNet = new int[pinCount()];
    for (int pin = 0; pin < sinkNet.length; pin++) {
      sinkNet[pin] = isDriver(pin) ? NONE : netOf(pin);
    }
    return Rows.groupBy(sinkNet, netCount());
  }

  /** Copies out what is left, in the same order. */
  void copyTo(CircuitBuilder builder, BitSet constantNets) {
    int[] renumbered = new int[netCount()];
    for (int net = 0; net < netCount(); net++) {
      if (hasNet(net)) {
        renumbered[net] = builder.addNet(netName(net));
        if (constantNets.get(net)) {
          builder.markConstant(renumbered[net]);
        }
      }
    }
    for (int net = 0; net < netCount(); net++) {
      if (root(net) != net && hasNet(root(net))) {
        builder.addAlias(netName(net), renumbered[root(net)]);
      }
    }
    for (int atom = 0; atom < atomCount(); atom++) {
      if (isRemoved(atom)) {
        if (is(atom, CellModel.Kind.INPUT_PAD) || is(atom, CellModel.Kind.OUTPUT_PAD)) {
          builder.addSweptPort(atomName(atom));
        }
        continue;
      }
      builder.addAtom(atomName(atom), model(atom), atomDetails.get(atom));
      for (int pin = firstPin(atom); pin < endPin(atom); pin++) {
        int net = netOf(pin);
        if (net != NONE) {
          builder.addPin(portOf(pin), pinBit.get(pin), renumbered[net]);
        }
      }
    }
  }

  private int root(int net) {
    int at = net;
    while (netParent.get(at) != at) {
      netParent.set(at, netParent.get(netParent.get(at)));
      at = netParent.get(at);
    }
    return at;
  }
}
