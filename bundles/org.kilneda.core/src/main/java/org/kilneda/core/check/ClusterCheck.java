package org.kilneda.core.check;

import static org.kilneda.core.check.CheckErrors.quote;

import java.util.Arrays;
import java.util.List;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.PbEdge;
import org.kilneda.core.fabric.PbNode;
import org.kilneda.core.fabric.PbPort;
import org.kilneda.core.fabric.PbType;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Packing;

/** Checks the insides of clusters, one after another: atoms, modes and the paths of nets. */
final class ClusterCheck {
  private static final int NONE = -1;
  private static final int ON_PATH = -2;
  private static final int BROKEN = -3;

  private final Packing packing;
  private final Circuit circuit;
  private final CheckErrors findings;
  private final IntList path = new IntList();

  // By node of the current cluster's type.
  private final int[] modes;
  private final int[] atoms;

  // By pin of the current cluster's type.
  private final int[] nets;
  private final int[] drivers;
  private final int[] origins;
  private final int[] circuitPins;

  private Cluster cluster;
  private BlockType type;

  ClusterCheck(Packing packing, CheckErrors findings) {
    this.packing = packing;
    this.findings = findings;
    circuit = packing.circuit();
    int nodeCount = 0;
    int pinCount = 0;
    for (BlockType blockType : packing.fabric().blockTypes()) {
      nodeCount = Math.max(nodeCount, blockType.nodeCount());
      pinCount = Math.max(pinCount, blockType.pinCount());
    }
    modes = new int[nodeCount];
    atoms = new int[nodeCount];
    nets = unset(pinCount);
    drivers = unset(pinCount);
    origins = unset(pinCount);
    circuitPins = unset(pinCount);
  }

  private static int[] unset(int length) {
    int[] values = new int[length];
    Arrays.fill(values, NONE);
    return values;
  }

  /** Checks a cluster whose {@link ClusterIndexCheck shape} is sound. */
  void check(Cluster next) {
    cluster = next;
    type = next.type();
    Arrays.fill(modes, 0, type.nodeCount(), NONE);
    Arrays.fill(atoms, 0, type.nodeCount(), NONE);
    int[] pins = cluster.pins();
    for (int i = 0; i < pins.length; i++) {
      nets[pins[i]] = cluster.pinNets()[i];
    }
    for (int i = 0; i < cluster.atoms().length; i++) {
      checkAtom(cluster.atoms()[i], type.node(cluster.atomNodes()[i]));
    }
    for (int i = 0; i < pins.length; i++) {
      checkUsedPin(pins[i], cluster.pinEdges()[i]);
    }
    for (int pin : pins) {
      checkOrigin(pin);
    }
    for (int pin : pins) {
      nets[pin] = NONE;
      drivers[pin] = NONE;
      origins[pin] = NONE;
      circuitPins[pin] = NONE;
    }
  }

  private void checkAtom(int atom, PbNode node) {
    CellModel model = circuit.model(atom);
    if (!node.type().isPrimitive() || node.type().model().index() != model.index()) {
      report(
          "wrong-primitive",
          atom(atom) + " is a " + model.name() + ", but " + node(node) + " is not");
      return;
    }
    if (atoms[node.id()] != NONE) {
      report(
          "primitive-shared",
          node(node) + " holds " + atom(atoms[node.id()]) + " and " + atom(atom));
      return;
    }
    atoms[node.id()] = atom;
    requireMode(node.parent(), node.parentMode());
    for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
      checkCircuitPin(pin, node);
    }
    if (node.parent() >= 0 && type.node(node.parent()).type().role() == PbType.Role.MEMORY) {
      checkSharedPins(atom, node);
    }
  }

  private void checkCircuitPin(int pin, PbNode node) {
    PbPort port = node.type().portFor(circuit.portOf(pin));
    boolean permutes = node.type().model().kind() == CellModel.Kind.LUT && !circuit.isDriver(pin);
    if (port == null || (!permutes && circuit.bitOf(pin) >= port.width())) {
      report("atom-too-wide", node(node) + " has no pin for " + circuit.pinName(pin));
      return;
    }
    int at = packing.primitivePin(pin);
    int bit = at - node.pin(port, 0);
    if (permutes ? bit < 0 || bit >= port.width() : bit != circuit.bitOf(pin)) {
      report("wrong-pin", circuit.pinName(pin) + " is not on a matching pin of " + node(node));
    } else if (nets[at] != circuit.netOf(pin)) {
      String needs = circuit.pinName(pin) + " needs " + net(circuit.netOf(pin));
      report("wrong-net", needs + ", but " + pin(at) + " carries " + net(nets[at]));
    } else if (circuitPins[at] != NONE) {
      String both = circuit.pinName(circuitPins[at]) + " and " + circuit.pinName(pin);
      report("wrong-pin", both + " are both on " + pin(at));
    } else {
      circuitPins[at] = pin;
    }
  }

  /** A slice cannot leave open an address or control pin that its memory uses. */
  private void checkSharedPins(int atom, PbNode slice) {
    Rows into = type.edgesInto();
    for (int pin = slice.firstPin(); pin < slice.endPin(); pin++) {
      if (nets[pin] == NONE && into.size(pin) == 1) {
        int shared = type.edge(into.item(into.start(pin))).from();
        if (nets[shared] != NONE && type.edgesFrom().size(shared) > 1) {
          report(
              "memory-slices",
              atom(atom)
                  + " lacks "
                  + net(nets[shared])
                  + ", which all slices share on "
                  + pin(shared));
        }
      }
    }
  }

  private void checkUsedPin(int pin, int edgeNumber) {
    if (type.nodeOf(pin).type().isPrimitive() && circuitPins[pin] == NONE) {
      report("stray-net", pin(pin) + " carries " + net(nets[pin]) + ", which no atom has there");
    }
    if (edgeNumber < 0) {
      if (!isOrigin(pin)) {
        report("pin-undriven", "nothing drives " + net(nets[pin]) + " on " + pin(pin));
      }
      return;
    }
    PbEdge edge = type.edge(edgeNumber);
    if (edge.to() != pin) {
      report(
          "no-such-edge",
          edge.interconnect() + " does not lead from " + pin(edge.from()) + " to " + pin(pin));
    } else if (nets[edge.from()] != nets[pin]) {
      String driver = pin(edge.from()) + ", which carries " + net(nets[edge.from()]);
      report("net-changes", net(nets[pin]) + " on " + pin(pin) + " comes from " + driver);
    } else {
      drivers[pin] = edge.from();
      requireMode(edge.owner(), edge.mode());
    }
  }

  private boolean isOrigin(int pin) {
    return type.isOutput(pin) ? type.nodeOf(pin).type().isPrimitive() : type.isExternal(pin);
  }

  /** Puts a node in a mode, and its ancestors in the modes in which it exists. */
  private void requireMode(int first, int firstMode) {
    int node = first;
    int mode = firstMode;
    while (node >= 0 && modes[node] == NONE) {
      modes[node] = mode;
      mode = type.node(node).parentMode();
      node = type.node(node).parent();
    }
    if (node >= 0 && modes[node] != mode && modes[node] != BROKEN) {
      List<String> names = type.node(node).type().modes();
      String both = quote(names.get(modes[node])) + " and " + quote(names.get(mode));
      report("mode-conflict", node(type.node(node)) + " is used in the modes " + both);
      modes[node] = BROKEN;
    }
  }

  /** Follows a pin's drivers back to where its net starts, and notes that on each pin passed. */
  private void checkOrigin(int pin) {
    path.clear();
    int at = pin;
    while (origins[at] == NONE && drivers[at] != NONE) {
      origins[at] = ON_PATH;
      path.add(at);
      at = drivers[at];
    }
    int origin = origins[at] == NONE ? at : origins[at];
    if (origin == ON_PATH) {
      report("cycle", net(nets[at]) + " runs in a circle through " + pin(at));
      origin = BROKEN;
    }
    for (int i = 0; i < path.size(); i++) {
      origins[path.get(i)] = origin;
    }
    boolean fromOutside = origin >= 0 && type.isExternal(origin) && !type.isOutput(origin);
    if (fromOutside && type.isExternal(pin) && type.isOutput(pin)) {
      report(
          "net-passes-through",
          net(nets[pin])
              + " leaves by "
              + pin(pin)
              + ", but comes from "
              + pin(origin)
              + " and not from its driver");
    }
  }

  private void report(String kind, String cause) {
    findings.add(kind, cluster.name(), "in block " + quote(cluster.name()) + ", " + cause);
  }

  private String atom(int atom) {
    return "atom " + quote(circuit.atomName(atom));
  }

  private String net(int net) {
    return net == NONE ? "no net" : "net " + quote(circuit.netName(net));
  }

  private String pin(int pin) {
    return node(type.nodeOf(pin)) + "." + type.portOf(pin).name() + "[" + type.bitOf(pin) + "]";
  }

  /** Returns a path such as {@code clb/fle[3]/ff[0]}. */
  private String node(PbNode node) {
    StringBuilder name = new StringBuilder();
    for (PbNode at = node; at.parent() >= 0; at = type.node(at.parent())) {
      name.insert(0, "/" + at.instanceName());
    }
    return type.name() + name;
  }
}
