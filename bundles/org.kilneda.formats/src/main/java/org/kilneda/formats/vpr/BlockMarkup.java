package org.kilneda.formats.vpr;

import java.util.List;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.PbEdge;
import org.kilneda.core.fabric.PbNode;
import org.kilneda.core.fabric.PbPort;

/**
 * The parts of a {@code .net} file that depend only on a block type, encoded once and when first
 * needed. Nearly all of such a file is made of them.
 */
final class BlockMarkup {
  private static final List<String> GROUPS = List.of("inputs", "outputs", "clocks");

  private final BlockType type;
  private final Dialect dialect;
  private final Element[] elements;
  private final byte[][] unusedBlocks;
  private final byte[][] edges;

  /**
   * The element of one node.
   *
   * @param start up to the value of its name
   * @param startTagEnds for each mode, the rest of the start tag; of the root, from its number on
   * @param beforePorts for each port the tags before its pins, then those after the last port
   * @param rotationMap the start tag of the rotation map of a LUT
   */
  record Element(
      byte[] start, byte[][] startTagEnds, byte[][] beforePorts, byte[] rotationMap, byte[] end) {}

  BlockMarkup(BlockType type, Dialect dialect) {
    this.dialect = dialect;
    this.type = type;
    elements = new Element[type.nodeCount()];
    unusedBlocks = new byte[type.nodeCount()][];
    edges = new byte[type.edgeCount()][];
  }

  Element element(PbNode node) {
    if (elements[node.id()] == null) {
      elements[node.id()] = makeElement(node);
    }
    return elements[node.id()];
  }

  /** Returns the whole element of a node that is not used. */
  byte[] unused(PbNode node) {
    if (unusedBlocks[node.id()] == null) {
      String instance = escape(node.instanceName());
      unusedBlocks[node.id()] =
          ByteOutput.encode(
              indent(node) + "<block name=\"open\" instance=\"" + instance + "\" />\n");
    }
    return unusedBlocks[node.id()];
  }

  /** Returns how a pin names the edge that drives it: {@code fle[3].out[0]->crossbar}. */
  byte[] driver(int edge) {
    if (edges[edge] == null) {
      edges[edge] = makeDriver(type.edge(edge));
    }
    return edges[edge];
  }

  private byte[] makeDriver(PbEdge edge) {
    PbNode from = type.nodeOf(edge.from());
    boolean fromParent = from.depth() < type.nodeOf(edge.to()).depth();
    StringBuilder text = new StringBuilder(from.type().name());
    if (!fromParent) {
      text.append('[').append(from.index()).append(']');
    }
    text.append('.').append(type.portOf(edge.from()).name());
    text.append('[').append(type.bitOf(edge.from())).append("]->");
    text.append(dialect.interconnectOf(edge, type));
    return ByteOutput.encode(escape(text.toString()));
  }

  private static Element makeElement(PbNode node) {
    String indent = indent(node);
    String instance = node.parent() < 0 ? "]" : "\" instance=\"" + escape(node.instanceName());
    List<String> modes = node.type().modes();
    byte[][] startTagEnds = new byte[Math.max(1, modes.size())][];
    for (int mode = 0; mode < startTagEnds.length; mode++) {
      String attribute = modes.isEmpty() ? "" : "\" mode=\"" + escape(modes.get(mode));
      startTagEnds[mode] = ByteOutput.encode(instance + attribute + "\">\n");
    }
    List<PbPort> ports = node.type().ports();
    String firstPort = ports.isEmpty() ? "" : escape(ports.get(0).name());
    return new Element(
        ByteOutput.encode(indent + "<block name=\""),
        startTagEnds,
        tagsBetweenPorts(ports, indent + "\t"),
        ByteOutput.encode(indent + "\t\t<port_rotation_map name=\"" + firstPort + "\">"),
        ByteOutput.encode(indent + "</block>\n"));
  }

  private static byte[][] tagsBetweenPorts(List<PbPort> ports, String indent) {
    byte[][] pieces = new byte[ports.size() + 1][];
    StringBuilder piece = new StringBuilder();
    int port = 0;
    for (PortKind kind : PortKind.values()) {
      String group = GROUPS.get(kind.ordinal());
      if (port == ports.size() || ports.get(port).kind() != kind) {
        piece.append(indent).append('<').append(group).append(" />\n");
        continue;
      }
      piece.append(indent).append('<').append(group).append(">\n");
      for (; port < ports.size() && ports.get(port).kind() == kind; port++) {
        piece.append(indent).append("\t<port name=\"").append(escape(ports.get(port).name()));
        pieces[port] = ByteOutput.encode(piece.append("\">").toString());
        piece.setLength(0);
      }
      piece.append(indent).append("</").append(group).append(">\n");
    }
    pieces[port] = ByteOutput.encode(piece.toString());
    return pieces;
  }

  static String indent(PbNode node) {
    return "\t".repeat(node.depth() + 1);
  }

  /** Returns a name as it must be spelled in an attribute or in text. */
  static String escape(String name) {
    return name.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
