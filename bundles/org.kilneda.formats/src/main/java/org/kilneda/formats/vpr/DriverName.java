package org.kilneda.formats.vpr;

import org.kilneda.core.collect.Rows;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.PbEdge;
import org.kilneda.core.fabric.PbNode;

/**
 * How a pin in a {@code .net} file names what drives it: {@code fle[3].out[0]->crossbar}.
 *
 * @param index of the node, or -1 where it is left out, as it is for a pin's parent
 */
record DriverName(String node, int index, String port, int bit, String interconnect) {
  /** Returns the parts of a name, or {@code null} if it does not have this form. */
  static DriverName parse(String text) {
    int arrow = text.indexOf("]->");
    int dot = text.lastIndexOf('.', arrow);
    int bracket = text.lastIndexOf('[', arrow);
    if (dot <= 0 || bracket < dot) {
      return null;
    }
    int nodeEnd = text.charAt(dot - 1) == ']' ? text.lastIndexOf('[', dot) : dot;
    if (nodeEnd < 0) {
      return null;
    }
    try {
      return new DriverName(
          text.substring(0, nodeEnd),
          nodeEnd == dot ? -1 : Integer.parseInt(text, nodeEnd + 1, dot - 1, 10),
          text.substring(dot + 1, bracket),
          Integer.parseInt(text, bracket + 1, arrow, 10),
          text.substring(arrow + 3));
    } catch (NumberFormatException e) {
      return null;
    }
  }

  /**
   * Returns the edge with this name, in either {@link Dialect}, that drives a pin, or -1.
   *
   * @param modes the mode of each node
   */
  int edgeInto(int pin, BlockType type, int[] modes) {
    Rows into = type.edgesInto();
    for (int i = into.start(pin); i < into.end(pin); i++) {
      PbEdge edge = type.edge(into.item(i));
      if (type.bitOf(edge.from()) == bit
          && modes[edge.owner()] == edge.mode()
          && names(edge, type)) {
        return into.item(i);
      }
    }
    return -1;
  }

  private boolean names(PbEdge edge, BlockType type) {
    PbNode from = type.nodeOf(edge.from());
    boolean sameInstance = index == from.index() || (index < 0 && from.id() == edge.owner());
    return sameInstance
        && from.type().name().equals(node)
        && type.portOf(edge.from()).name().equals(port)
        && (interconnect.equals(Dialect.VPR9.interconnectOf(edge, type))
            || interconnect.equals(Dialect.VPR_DEV.interconnectOf(edge, type)));
  }
}
