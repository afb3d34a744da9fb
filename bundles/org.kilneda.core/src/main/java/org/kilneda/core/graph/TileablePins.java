package org.kilneda.core.graph;

import java.util.Optional;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.DirectWire;
import org.kilneda.core.fabric.Side;
import org.kilneda.core.fabric.TileType;

/**
 * Adds the pins and pin classes to a tileable graph, in which a pin has a node on each of its
 * sides.
 */
final class TileablePins {
  private static final int[] NONE = {};

  private final Device device;
  private final RoutingGraphBuilder graph;

  /** The pins' nodes by {@link #key}. */
  private final int[][] nodes;

  TileablePins(Device device, RoutingGraphBuilder graph) {
    this.device = device;
    this.graph = graph;
    nodes = new int[8 * device.width() * device.height()][];
    for (int y = 0; y < device.height(); y++) {
      for (int x = 0; x < device.width(); x++) {
        if (device.isRoot(x, y)) {
          addTile(x, y, device.tileAt(x, y));
        }
      }
    }
  }

  private int key(int x, int y, Side side, boolean outputs) {
    return 8 * device.index(x, y) + 2 * side.ordinal() + (outputs ? 1 : 0);
  }

  /**
   * Returns the nodes of the inputs or the outputs on one side of a cell, which may be off the
   * device.
   */
  int[] at(int x, int y, Side side, boolean outputs) {
    int[] found = device.contains(x, y) ? nodes[key(x, y, side, outputs)] : null;
    return found == null ? NONE : found;
  }

  private void addTile(int x, int y, TileType tile) {
    int[] classNodes = new int[tile.classes().size()];
    for (boolean outputs : new boolean[] {true, false}) {
      for (int number = 0; number < classNodes.length; number++) {
        if (tile.classes().get(number).output() == outputs) {
          classNodes[number] = graph.addClass(x, y, number);
        }
      }
    }
    for (boolean outputs : new boolean[] {true, false}) {
      for (int cell = 0; cell < tile.width() * tile.height(); cell++) {
        int dx = cell / tile.height();
        int dy = cell % tile.height();
        for (Side side : Side.values()) {
          if ((device.tileableSides(x, y) & side.mask()) != 0) {
            nodes[key(x + dx, y + dy, side, outputs)] =
                addPins(x, y, new TileType.PinLocation(dx, dy, side.mask()), outputs, classNodes);
          }
        }
      }
    }
  }

  private int[] addPins(
      int x, int y, TileType.PinLocation place, boolean outputs, int[] classNodes) {
    TileType tile = device.tileAt(x, y);
    IntList added = new IntList();
    for (int number = 0; number < tile.pins().size(); number++) {
      TileType.Pin pin = tile.pins().get(number);
      for (TileType.PinLocation at : pin.locations()) {
        if (pin.output() == outputs
            && at.dx() == place.dx()
            && at.dy() == place.dy()
            && (at.sides() & place.sides()) != 0) {
          added.add(
              graph.addPinOf(
                  classNodes[pin.pinClass()], x + at.dx(), y + at.dy(), number, place.sides()));
        }
      }
    }
    return added.toArray();
  }

  /**
   * Returns the node of a direct wire's end in the tile with a root, on the first side that suits.
   */
  int nodeOf(int x, int y, DirectWire.End end, Optional<Side> only) {
    TileType.PinLocation at = end.tilePin().locations().get(end.location());
    for (Side side : Side.values()) {
      for (int node : at(x + at.dx(), y + at.dy(), side, end.tilePin().output())) {
        if (graph.number[node] == end.pin() && only.orElse(side) == side) {
          return node;
        }
      }
    }
    throw new IllegalStateException("a direct wire ends on no side of " + end.tilePin().name());
  }
}
