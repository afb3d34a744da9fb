package org.kilneda.core.fabric;

import java.util.Arrays;
import java.util.List;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.collect.Rows;

/**
 * A top-level {@code pb_type}, unrolled into a tree of nodes and a graph of pins that cover all its
 * modes at once. Node 0 is the root, so the block's external pins are the first pins.
 */
public final class BlockType {
  private final int index;
  private final PbNode[] nodes;
  private final PbEdge[] edges;
  private final int[] pinNode;
  private final PbPort[] pinPort;
  private final Rows edgesInto;
  private final Rows edgesFrom;
  private final boolean holdsPads;

  /**
   * Makes a block type.
   *
   * @param index the position in {@link Fabric#blockTypes()}
   * @param nodes in preorder, with pins numbered in the same order
   */
  public BlockType(int index, List<PbNode> nodes, List<PbEdge> edges) {
    this.index = index;
    this.nodes = nodes.toArray(new PbNode[0]);
    this.edges = edges.toArray(new PbEdge[0]);
    int pinCount = nodes.get(nodes.size() - 1).endPin();
    pinNode = new int[pinCount];
    pinPort = new PbPort[pinCount];
    boolean pads = false;
    for (PbNode node : nodes) {
      Arrays.fill(pinNode, node.firstPin(), node.endPin(), node.id());
      for (PbPort port : node.type().ports()) {
        Arrays.fill(pinPort, node.pin(port, 0), node.pin(port, port.width()), port);
      }
      pads |= node.type().isPrimitive() && isPad(node.type().model().kind());
    }
    holdsPads = pads;
    int[] from = new int[this.edges.length];
    int[] to = new int[this.edges.length];
    for (int edge = 0; edge < from.length; edge++) {
      from[edge] = this.edges[edge].from();
      to[edge] = this.edges[edge].to();
    }
    edgesFrom = Rows.groupBy(from, pinCount);
    edgesInto = Rows.groupBy(to, pinCount);
  }

  private static boolean isPad(CellModel.Kind kind) {
    return kind == CellModel.Kind.INPUT_PAD || kind == CellModel.Kind.OUTPUT_PAD;
  }

  public int index() {
    return index;
  }

  public String name() {
    return root().type().name();
  }

  public boolean holdsPads() {
    return holdsPads;
  }

  public PbNode root() {
    return nodes[0];
  }

  public int nodeCount() {
    return nodes.length;
  }

  public PbNode node(int node) {
    return nodes[node];
  }

  public int pinCount() {
    return pinNode.length;
  }

  public int externalPinCount() {
    return root().endPin();
  }

  public boolean isExternal(int pin) {
    return pinNode[pin] == 0;
  }

  public PbNode nodeOf(int pin) {
    return nodes[pinNode[pin]];
  }

  public PbPort portOf(int pin) {
    return pinPort[pin];
  }

  public int bitOf(int pin) {
    return pin - nodeOf(pin).pin(pinPort[pin], 0);
  }

  public boolean isOutput(int pin) {
    return pinPort[pin].kind() == PortKind.OUTPUT;
  }

  /** Returns a name such as {@code fle[3].in[2]}. */
  public String pinName(int pin) {
    return nodeOf(pin).instanceName() + "." + pinPort[pin].name() + "[" + bitOf(pin) + "]";
  }

  public int edgeCount() {
    return edges.length;
  }

  public PbEdge edge(int edge) {
    return edges[edge];
  }

  /** Returns, for each pin, the edges that can drive it. */
  public Rows edgesInto() {
    return edgesInto;
  }

  /** Returns, for each pin, the edges that it can drive. */
  public Rows edgesFrom() {
    return edgesFrom;
  }

  @Override
  public String toString() {
    return name();
  }
}
