package org.kilneda.formats.vpr;

import java.io.IOException;
import java.util.List;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;

/** Writes the {@code Node:} lines of a {@code .route} file. */
final class RouteLineWriter {
  private static final int KIND_WIDTH = 6;
  private static final byte[] NODE = ByteOutput.encode("Node:\t");
  private static final byte[] TO = ByteOutput.encode("to ");
  private static final byte[] LAYER = ByteOutput.encode(",0) ");
  private static final byte[] TRACK = ByteOutput.encode(" Track: ");
  private static final byte[] PAD = ByteOutput.encode(" Pad: ");
  private static final byte[] PIN = ByteOutput.encode(" Pin: ");
  private static final byte[] CLASS = ByteOutput.encode(" Class: ");
  private static final byte[] GAP = ByteOutput.encode("  ");
  private static final byte[] SWITCH = ByteOutput.encode("Switch: ");
  private static final byte[] END_OF_BRANCH = ByteOutput.encode("Switch: -1 Net_pin_index: ");

  private final RoutingGraph graph;
  private final ByteOutput out;
  private final SinkPositions sinks;
  private final byte[][] kinds = new byte[NodeKind.values().length][];
  private final boolean[] holdsPads;

  /** By tile type and pin, the name that follows the pin's number, or null. */
  private final byte[][][] pinNames;

  RouteLineWriter(RoutingGraph graph, ByteOutput out) {
    this.graph = graph;
    this.out = out;
    sinks = new SinkPositions(graph);
    for (NodeKind kind : NodeKind.values()) {
      String padding = " ".repeat(KIND_WIDTH - kind.name().length());
      kinds[kind.ordinal()] = ByteOutput.encode("\t" + padding + kind.name() + " ");
    }
    List<TileType> tiles = graph.device().fabric().tileTypes();
    holdsPads = new boolean[tiles.size()];
    pinNames = new byte[tiles.size()][][];
    for (TileType tile : tiles) {
      holdsPads[tile.index()] = tile.holdsPads();
      pinNames[tile.index()] = pinNames(tile);
    }
  }

  /** The names are optional, and are left out where they depend on what is placed in the tile. */
  private static byte[][] pinNames(TileType tile) {
    byte[][] names = new byte[tile.pins().size()][];
    if (tile.capacity() == 1 && tile.slots().get(0).sites().size() == 1 && !tile.holdsPads()) {
      BlockType type = tile.slots().get(0).sites().get(0).blockType();
      for (int pin = 0; pin < type.externalPinCount(); pin++) {
        if (tile.pinOf(0, type, pin) == pin) {
          String port = type.portOf(pin).name();
          names[pin] =
              ByteOutput.encode(" " + type.name() + "." + port + "[" + type.bitOf(pin) + "] ");
        }
      }
    }
    return names;
  }

  /** Writes a node and the switch to the node on the next line. */
  void writeHop(int node, int switchType) throws IOException {
    writeNode(node);
    out.put(SWITCH).number(switchType).ascii('\n');
  }

  /** Writes the node that ends a branch. */
  void writeEnd(int node, int sinkIndex) throws IOException {
    if (graph.kind(node) == NodeKind.SINK) {
      writeNode(node);
      out.put(END_OF_BRANCH).number(sinkIndex).ascii('\n');
    } else {
      writeHop(node, -1);
    }
  }

  private void writeNode(int node) throws IOException {
    NodeKind kind = graph.kind(node);
    out.put(NODE).number(node).put(kinds[kind.ordinal()]);
    SinkPositions.Position moved = kind == NodeKind.SINK ? sinks.of(node) : null;
    if (moved != null) {
      writePosition(moved.x(), moved.y());
    } else {
      writePosition(graph.lowX(node), graph.lowY(node));
      if (graph.length(node) > 1) {
        out.put(TO);
        writePosition(graph.highX(node), graph.highY(node));
      }
    }
    int number = graph.number(node);
    if (kind.isWire()) {
      out.put(TRACK).number(number).put(GAP);
      return;
    }
    int tile = graph.device().tileAt(graph.lowX(node), graph.lowY(node)).index();
    boolean pin = kind == NodeKind.IPIN || kind == NodeKind.OPIN;
    out.put(holdsPads[tile] ? PAD : pin ? PIN : CLASS).number(number).put(GAP);
    if (pin && pinNames[tile][number] != null) {
      out.put(pinNames[tile][number]);
    }
  }

  private void writePosition(int x, int y) throws IOException {
    out.ascii('(').number(x).ascii(',').number(y).put(LAYER);
  }
}
