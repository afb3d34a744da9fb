package org.kilneda.formats.vpr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.PbNode;
import org.kilneda.core.fabric.PbPort;
import org.kilneda.core.packing.Cluster;
import org.kilneda.formats.internal.xml.XmlCursor;

/** Reads the top-level {@code block} elements of a {@code .net} file, one after another. */
final class ClusterReader {
  private static final String OPEN = "open";
  private static final int NONE = -1;
  private static final String USE_SAME_ARCHITECTURE =
      "Give the architecture that the file was packed for, with --arch and the run's arch options.";
  private static final String USE_SAME_CIRCUIT =
      "Use the circuit that the file was packed from, packed with VPR's default netlist cleaning.";

  private final XmlCursor xml;
  private final Circuit circuit;
  private final Fabric fabric;
  private final CircuitNames names;
  private final AtomProperties properties;
  private final int[] primitivePins;

  private BlockType type;
  private ClusterDraft draft;

  /** For each node of the current cluster, its mode, or NONE if it has not been met. */
  private int[] modes;

  /** The ports of the current cluster that have been met, by their first pins. */
  private final BitSet portsMet = new BitSet();

  ClusterReader(XmlCursor xml, Circuit circuit, Fabric fabric, DiagnosticSink sink) {
    this.xml = xml;
    this.circuit = circuit;
    this.fabric = fabric;
    names = new CircuitNames(circuit);
    properties = new AtomProperties(xml, circuit, sink);
    primitivePins = new int[circuit.pinCount()];
    Arrays.fill(primitivePins, NONE);
  }

  /** Returns where the circuit's pins are in the clusters read so far; -1 where that is nowhere. */
  int[] primitivePins() {
    return primitivePins;
  }

  /** Consumes the element that the cursor is at. */
  Cluster read() {
    String name = xml.string("name");
    type = blockType(xml.string("instance"));
    draft = new ClusterDraft(type, xml.file());
    modes = new int[type.nodeCount()];
    Arrays.fill(modes, NONE);
    portsMet.clear();
    readNode(type.root(), name);
    return draft.finish(name);
  }

  private BlockType blockType(String instance) {
    for (BlockType candidate : fabric.blockTypes()) {
      if (instance.startsWith(candidate.name() + "[")) {
        return candidate;
      }
    }
    throw xml.error(
        "net.unknown-instance",
        "the architecture has no block type for " + instance,
        USE_SAME_ARCHITECTURE);
  }

  /** Recurses once for each level of elements, whose depth the cursor limits. */
  private void readNode(PbNode node, String name) {
    boolean open = name.equals(OPEN);
    boolean primitive = node.type().isPrimitive();
    modes[node.id()] = primitive || (open && !xml.has("mode")) ? 0 : mode(node);
    int atom = primitive && !open ? placeAtom(name, node) : NONE;
    xml.ignore("mode", "pb_type_num_modes");
    while (xml.nextChild()) {
      readContent(node, atom);
    }
  }

  private int mode(PbNode node) {
    String name = xml.string("mode");
    int mode = node.type().modes().indexOf(name);
    if (mode < 0) {
      throw xml.error(
          "net.unknown-mode",
          node.type().name() + " has no mode \"" + name + "\", only " + node.type().modes(),
          USE_SAME_ARCHITECTURE);
    }
    return mode;
  }

  private void readContent(PbNode node, int atom) {
    switch (xml.name()) {
      case "inputs" -> readPorts(node, PortKind.INPUT, atom);
      case "outputs" -> readPorts(node, PortKind.OUTPUT, atom);
      case "clocks" -> readPorts(node, PortKind.CLOCK, atom);
      case "attributes", "parameters" -> properties.compare(atom);
      case "block" -> readNode(child(node, xml.string("instance")), xml.string("name"));
      default ->
          throw xml.unexpected("inputs", "outputs", "clocks", "attributes", "parameters", "block");
    }
  }

  private PbNode child(PbNode parent, String instance) {
    int[] children =
        parent.type().isPrimitive() ? new int[0] : parent.children()[modes[parent.id()]];
    for (int child : children) {
      PbNode node = type.node(child);
      if (instance.startsWith(node.type().name()) && instance.equals(node.instanceName())) {
        if (modes[child] != NONE) {
          throw xml.error(
              "net.instance-twice",
              instance + " appears twice in " + parent.instanceName(),
              "Remove one of them.");
        }
        return node;
      }
    }
    throw xml.error(
        "net.unknown-instance",
        parent.type().name() + " has no " + instance + " in this mode",
        USE_SAME_ARCHITECTURE);
  }

  /** Puts each pin of an atom on the same bit of its primitive, until a rotation map moves it. */
  private int placeAtom(String name, PbNode node) {
    int atom = names.atom(name);
    if (atom < 0) {
      throw xml.error(
          "net.unknown-atom", "the circuit has no atom \"" + name + "\"", USE_SAME_CIRCUIT);
    }
    draft.addAtom(atom, node.id());
    for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
      PbPort port = node.type().portFor(circuit.portOf(pin));
      boolean fits = port != null && circuit.bitOf(pin) < port.width();
      primitivePins[pin] = fits ? node.pin(port, circuit.bitOf(pin)) : NONE;
    }
    return atom;
  }

  private void readPorts(PbNode node, PortKind kind, int atom) {
    while (xml.nextChild()) {
      if (xml.name().equals("port")) {
        readPort(node, port(node, kind));
      } else if (xml.name().equals("port_rotation_map") && atom != NONE) {
        readRotation(node, port(node, kind), atom);
      } else {
        throw xml.unexpected("port");
      }
    }
  }

  private PbPort port(PbNode node, PortKind kind) {
    String name = xml.string("name");
    for (PbPort port : node.type().ports()) {
      if (port.kind() == kind && port.name().equals(name)) {
        return port;
      }
    }
    String what = kind.name().toLowerCase(Locale.ROOT);
    throw xml.error(
        "net.unknown-port",
        node.type().name() + " has no " + what + " port \"" + name + "\"",
        USE_SAME_ARCHITECTURE);
  }

  private void readPort(PbNode node, PbPort port) {
    int first = node.pin(port, 0);
    if (portsMet.get(first)) {
      throw xml.error(
          "net.port-twice",
          "port " + port.name() + " of " + node.instanceName() + " appears twice",
          "Remove one of them.");
    }
    portsMet.set(first);
    Location where = xml.location();
    List<String> words = wordForEachPin(node, port, where);
    for (int bit = 0; bit < port.width(); bit++) {
      String word = words.get(bit);
      if (word.equals(OPEN)) {
        continue;
      }
      if (draft.isOrigin(first + bit)) {
        draft.startNet(first + bit, net(word, where));
      } else {
        draft.drive(first + bit, edge(word, first + bit, where), where.line());
      }
    }
  }

  private int net(String name, Location where) {
    int net = names.net(name);
    if (net < 0) {
      throw new InputException(
          "net.unknown-net", where, "the circuit has no net \"" + name + "\"", USE_SAME_CIRCUIT);
    }
    return net;
  }

  private int edge(String word, int pin, Location where) {
    DriverName driver = DriverName.parse(word);
    if (driver == null) {
      throw new InputException(
          "net.bad-driver",
          where,
          "\"" + word + "\" does not name a driver",
          "Write open, or BLOCK[i].PORT[j]->INTERCONNECT.");
    }
    int edge = driver.edgeInto(pin, type, modes);
    if (edge < 0) {
      throw new InputException(
          "net.unknown-edge",
          where,
          word + " cannot drive " + type.pinName(pin) + " in this mode",
          USE_SAME_ARCHITECTURE);
    }
    return edge;
  }

  private void readRotation(PbNode node, PbPort port, int atom) {
    Location where = xml.location();
    List<String> words = wordForEachPin(node, port, where);
    for (int bit = 0; bit < port.width(); bit++) {
      if (!words.get(bit).equals(OPEN)) {
        primitivePins[rotatedPin(atom, port, words.get(bit), where)] = node.pin(port, bit);
      }
    }
  }

  private int rotatedPin(int atom, PbPort port, String bit, Location where) {
    for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
      if (circuit.portOf(pin) == port.modelPort()
          && bit.equals(Integer.toString(circuit.bitOf(pin)))) {
        return pin;
      }
    }
    throw new InputException(
        "net.bad-rotation",
        where,
        "atom \"" + circuit.atomName(atom) + "\" has no pin " + port.name() + "[" + bit + "]",
        USE_SAME_CIRCUIT);
  }

  private List<String> wordForEachPin(PbNode node, PbPort port, Location where) {
    String text = xml.text();
    List<String> words = new ArrayList<>(port.width());
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || text.charAt(i) <= ' ') {
        if (i > start) {
          words.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    if (words.size() != port.width()) {
      String name = node.type().name() + "." + port.name();
      throw new InputException(
          "net.port-width",
          where,
          "port " + name + " has " + port.width() + " pins, but " + words.size() + " are listed",
          USE_SAME_ARCHITECTURE);
    }
    return words;
  }
}
