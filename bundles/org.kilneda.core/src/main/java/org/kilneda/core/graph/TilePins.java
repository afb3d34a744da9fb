package org.kilneda.core.graph;

import java.util.HashMap;
import java.util.Map;
import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.Irregularity;
import org.kilneda.core.fabric.Side;
import org.kilneda.core.fabric.TileType;

/** Adds the pins and pin classes of all tiles to a graph, and knows their nodes. */
final class TilePins {
  private final Device device;
  private final RoutingGraphBuilder graph;

  /** By root and pin: the node at the pin's first location. Those at its others follow. */
  private final int[][] firstNode;

  private final Map<Integer, Map<Integer, PinEdit>> edits = new HashMap<>();

  TilePins(Device device, Irregularity irregularity, RoutingGraphBuilder graph) {
    this.device = device;
    this.graph = graph;
    firstNode = new int[device.width() * device.height()][];
    for (int x = 0; x < device.width(); x++) {
      for (int y = 0; y < device.height(); y++) {
        if (device.isRoot(x, y)) {
          edits.put(device.index(x, y), PinEdit.of(irregularity, device, x, y));
          firstNode[device.index(x, y)] = addTile(x, y, device.tileAt(x, y));
        }
      }
    }
  }

  private int[] addTile(int x, int y, TileType tile) {
    Map<Integer, PinEdit> edited = editsAt(x, y);
    int firstClass = graph.nodeCount();
    for (int pinClass = 0; pinClass < tile.classes().size(); pinClass++) {
      graph.addClass(x, y, pinClass);
    }
    int[] nodes = new int[tile.pins().size()];
    for (int number = 0; number < nodes.length; number++) {
      TileType.Pin pin = tile.pins().get(number);
      nodes[number] = graph.nodeCount();
      for (TileType.PinLocation at : pin.locations()) {
        int pinX = x + at.dx();
        int pinY = y + at.dy();
        int sides = edited.containsKey(number) ? edited.get(number).moved(at.sides()) : at.sides();
        int inward = sides & inwardSides(pinX, pinY);
        graph.addPinOf(
            firstClass + pin.pinClass(), pinX, pinY, number, inward == 0 ? sides : inward);
      }
    }
    return nodes;
  }

  private int inwardSides(int x, int y) {
    boolean besideHorizontal = x > 0 && x < device.width() - 1;
    boolean besideVertical = y > 0 && y < device.height() - 1;
    return (besideHorizontal && y < device.height() - 1 ? Side.TOP.mask() : 0)
        | (besideHorizontal && y > 0 ? Side.BOTTOM.mask() : 0)
        | (besideVertical && x < device.width() - 1 ? Side.RIGHT.mask() : 0)
        | (besideVertical && x > 0 ? Side.LEFT.mask() : 0);
  }

  /** Returns the edits of a tile, by pin. */
  Map<Integer, PinEdit> editsAt(int rootX, int rootY) {
    return edits.get(device.index(rootX, rootY));
  }

  int node(int rootX, int rootY, int pin, int location) {
    return firstNode[device.index(rootX, rootY)][pin] + location;
  }
}
