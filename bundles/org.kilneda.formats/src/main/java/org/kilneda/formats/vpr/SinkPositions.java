package org.kilneda.formats.vpr;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;

/**
 * The coordinates that VPR gives to the sink nodes of large tiles. On loading a graph, it shrinks
 * each sink that covers several positions to the mean position of those of its pins that a wire
 * drives, and it refuses a routing that gives other coordinates. The first such sink of a tile type
 * and class settles the offset for all later ones.
 */
final class SinkPositions {
  /** A position on the device, or an offset in a tile. */
  record Position(int x, int y) {}

  private final RoutingGraph graph;
  private final Map<Integer, Position> positions = new HashMap<>();

  SinkPositions(RoutingGraph graph) {
    this.graph = graph;
    IntList large = new IntList();
    for (int node = 0; node < graph.nodeCount(); node++) {
      if (isLargeSink(node)) {
        large.add(node);
      }
    }
    if (!large.isEmpty()) {
      locate(large, pinsOfLargeSinks());
    }
  }

  /** Returns where VPR moves a sink to, or {@code null} if it stays as it is. */
  Position of(int sink) {
    return positions.isEmpty() ? null : positions.get(sink);
  }

  private boolean isLargeSink(int node) {
    return graph.kind(node) == NodeKind.SINK && graph.length(node) > 1;
  }

  private Rows pinsOfLargeSinks() {
    BitSet driven = new BitSet(graph.nodeCount());
    for (int node = 0; node < graph.nodeCount(); node++) {
      if (graph.isWire(node)) {
        int first = graph.firstEdge(node);
        for (int edge = graph.endEdge(node) - 1;
            edge >= first && !graph.isWire(graph.target(edge));
            edge--) {
          driven.set(graph.target(edge));
        }
      }
    }
    IntList sinks = new IntList();
    IntList pins = new IntList();
    for (int pin = driven.nextSetBit(0); pin >= 0; pin = driven.nextSetBit(pin + 1)) {
      for (int edge = graph.firstEdge(pin); edge < graph.endEdge(pin); edge++) {
        if (isLargeSink(graph.target(edge))) {
          sinks.add(graph.target(edge));
          pins.add(pin);
        }
      }
    }
    return Rows.of(sinks, pins, graph.nodeCount());
  }

  private void locate(IntList sinks, Rows pins) {
    Device device = graph.device();
    Position[][] offsets = new Position[device.fabric().tileTypes().size()][];
    for (TileType tile : device.fabric().tileTypes()) {
      offsets[tile.index()] = new Position[tile.classes().size()];
    }
    for (int i = 0; i < sinks.size(); i++) {
      int sink = sinks.get(i);
      int x = device.rootX(graph.lowX(sink), graph.lowY(sink));
      int y = device.rootY(graph.lowX(sink), graph.lowY(sink));
      Position[] byClass = offsets[device.tileAt(x, y).index()];
      if (byClass[graph.number(sink)] == null && pins.size(sink) > 0) {
        byClass[graph.number(sink)] = meanOffset(pins.row(sink), x, y);
      }
      Position offset = byClass[graph.number(sink)];
      if (offset != null) {
        positions.put(sink, new Position(x + offset.x(), y + offset.y()));
      }
    }
  }

  private Position meanOffset(int[] pins, int rootX, int rootY) {
    double x = 0;
    double y = 0;
    for (int pin : pins) {
      x += graph.lowX(pin) - rootX;
      y += graph.lowY(pin) - rootY;
    }
    return new Position((int) Math.round(x / pins.length), (int) Math.round(y / pins.length));
  }
}
