package org.kilneda.formats.vpr;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.kilneda.core.circuit.AtomDetails;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.PbEdge;
import org.kilneda.core.fabric.PbNode;
import org.kilneda.core.fabric.PbPort;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Packing;

/** Writes the clusters of one block type into a {@code .net} file. */
final class ClusterWriter {
  private static final int NONE = -1;
  private static final byte[] OPEN = ByteOutput.encode("open");
  private static final byte[] END_PORT = ByteOutput.encode("</port>\n");
  private static final byte[] END_ROTATION_MAP = ByteOutput.encode("</port_rotation_map>\n");

  private final Packing packing;
  private final Circuit circuit;
  private final BlockType type;
  private final BlockMarkup markup;
  private final ByteOutput out;
  private final byte[] rootInstance;

  /** For each node, its mode in the current cluster, or NONE if it is not used. */
  private final int[] modes;

  /** For each node, an atom on it or below it, or NONE. */
  private final int[] atoms;

  /** For each node, the name of its atom in {@link #atoms}. */
  private final byte[][] names;

  /** For each pin, what the file says about it. */
  private final byte[][] pinTexts;

  ClusterWriter(Packing packing, BlockType type, Dialect dialect, ByteOutput out) {
    this.packing = packing;
    this.type = type;
    this.out = out;
    circuit = packing.circuit();
    markup = new BlockMarkup(type, dialect);
    rootInstance = ByteOutput.encode("\" instance=\"" + BlockMarkup.escape(type.name()) + "[");
    modes = new int[type.nodeCount()];
    atoms = new int[type.nodeCount()];
    names = new byte[type.nodeCount()][];
    pinTexts = new byte[type.pinCount()][];
    Arrays.fill(pinTexts, OPEN);
  }

  void write(int block) throws IOException {
    Cluster cluster = packing.cluster(block);
    Arrays.fill(modes, NONE);
    Arrays.fill(atoms, NONE);
    spreadAtoms(cluster);
    spreadPins(cluster);
    modes[0] = Math.max(modes[0], 0);
    out.put(markup.element(type.root()).start()).put(encodeName(cluster.name()));
    out.put(rootInstance).number(block);
    writeAfterName(type.root());
    for (int pin : cluster.pins()) {
      pinTexts[pin] = OPEN;
    }
  }

  private void spreadAtoms(Cluster cluster) {
    for (int i = 0; i < cluster.atoms().length; i++) {
      int atom = cluster.atoms()[i];
      byte[] name = encodeName(circuit.atomName(atom));
      int node = cluster.atomNodes()[i];
      use(node, 0);
      for (; node >= 0 && atoms[node] == NONE; node = type.node(node).parent()) {
        atoms[node] = atom;
        names[node] = name;
      }
    }
  }

  private void spreadPins(Cluster cluster) {
    int[] pins = cluster.pins();
    int[] edges = cluster.pinEdges();
    for (int i = 0; i < pins.length; i++) {
      if (edges[i] < 0) {
        pinTexts[pins[i]] = encodeName(circuit.netName(cluster.pinNets()[i]));
      } else {
        pinTexts[pins[i]] = markup.driver(edges[i]);
        PbEdge edge = type.edge(edges[i]);
        use(edge.owner(), edge.mode());
      }
    }
  }

  /** Puts a node in a mode, and its ancestors in the modes in which it exists. */
  private void use(int first, int firstMode) {
    int mode = firstMode;
    for (int node = first; node >= 0 && modes[node] == NONE; node = type.node(node).parent()) {
      modes[node] = mode;
      mode = type.node(node).parentMode();
    }
  }

  /** Recurses once for each level of the block type, whose depth its reader has limited. */
  private void writeAfterName(PbNode node) throws IOException {
    BlockMarkup.Element element = markup.element(node);
    out.put(element.startTagEnds()[modes[node.id()]]);
    if (node.type().isPrimitive()) {
      AtomDetails details = circuit.details(atoms[node.id()]);
      writeProperties(node, "attribute", details.attributes());
      writeProperties(node, "parameter", details.parameters());
      writePorts(node, element);
    } else {
      writePorts(node, element);
      for (int child : node.children()[modes[node.id()]]) {
        writeChild(type.node(child));
      }
    }
    out.put(element.end());
  }

  private void writeChild(PbNode node) throws IOException {
    if (modes[node.id()] == NONE) {
      out.put(markup.unused(node));
    } else {
      // A node that only passes nets on keeps the name "open", but has a mode and ports.
      out.put(markup.element(node).start()).put(atoms[node.id()] == NONE ? OPEN : names[node.id()]);
      writeAfterName(node);
    }
  }

  private void writePorts(PbNode node, BlockMarkup.Element element) throws IOException {
    List<PbPort> ports = node.type().ports();
    boolean lut = node.type().isPrimitive() && node.type().model().kind() == CellModel.Kind.LUT;
    for (int i = 0; i < ports.size(); i++) {
      PbPort port = ports.get(i);
      int first = node.pin(port, 0);
      out.put(element.beforePorts()[i]);
      writePins(first, first + port.width());
      out.put(END_PORT);
      if (lut && port.kind() == PortKind.INPUT) {
        out.put(element.rotationMap());
        writeRotation(atoms[node.id()], first, first + port.width());
        out.put(END_ROTATION_MAP);
      }
    }
    out.put(element.beforePorts()[ports.size()]);
  }

  private void writePins(int first, int end) throws IOException {
    for (int pin = first; pin < end; pin++) {
      if (pin > first) {
        out.ascii(' ');
      }
      out.put(pinTexts[pin]);
    }
  }

  /** Writes, for each input of a LUT, which input of its atom is there. */
  private void writeRotation(int atom, int first, int end) throws IOException {
    int endPin = circuit.endPin(atom);
    for (int at = first; at < end; at++) {
      if (at > first) {
        out.ascii(' ');
      }
      int pin = circuit.firstPin(atom);
      while (pin < endPin && packing.primitivePin(pin) != at) {
        pin++;
      }
      if (pin < endPin) {
        out.number(circuit.bitOf(pin));
      } else {
        out.put(OPEN);
      }
    }
  }

  private void writeProperties(PbNode node, String element, Map<String, String> properties)
      throws IOException {
    if (properties.isEmpty()) {
      return;
    }
    String indent = BlockMarkup.indent(node) + "\t";
    out.text(indent + "<" + element + "s>\n");
    for (Map.Entry<String, String> property : properties.entrySet()) {
      out.text(indent + "\t<" + element + " name=\"").put(encodeName(property.getKey()));
      out.text("\">").put(encodeName(property.getValue())).text("</" + element + ">\n");
    }
    out.text(indent + "</" + element + "s>\n");
  }

  private static byte[] encodeName(String name) {
    return ByteOutput.encode(BlockMarkup.escape(name));
  }
}
