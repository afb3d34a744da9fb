package org.kilneda.ui.floorplan.fabric;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.FabricEdit;
import org.kilneda.core.fabric.Side;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;

/** The geometry of the fabric drawing: where a graph's blocks, pins, wires and switches are. */
final class Plan {
  private static final double BLOCK_SHARE = 0.55;
  private static final int PIN_PIXELS = 7;

  private final RoutingGraph graph;
  private final Device device;
  private final int pitch;
  private final int side;
  private final int tracks;
  private final Map<Spot, Rectangle> bounds = new LinkedHashMap<>();
  private final Map<Integer, Spot> spotOfPin = new HashMap<>();
  private final Map<Spot, Side> sideOfPin = new HashMap<>();
  private final Map<Spot, List<Point[]>> switches = new HashMap<>();

  Plan(RoutingGraph graph, int pitch) {
    this.graph = graph;
    this.pitch = pitch;
    tracks = graph.trackCount();
    device = graph.device();
    side = (int) (BLOCK_SHARE * pitch);
    for (int x = 0; x < device.width(); x++) {
      for (int y = 0; y < device.height(); y++) {
        addGaps(x, y);
      }
    }
    for (int x = 0; x < device.width(); x++) {
      for (int y = 0; y < device.height(); y++) {
        TileType tile = device.tileAt(x, y);
        if (device.isRoot(x, y) && !tile.isEmpty()) {
          bounds.put(
              new Spot(FabricEdit.Kind.BLOCK, x, y, ""),
              cell(x, y).union(cell(x + tile.width() - 1, y + tile.height() - 1)));
        }
      }
    }
    addPins();
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
        addSwitch(node, graph.target(edge));
      }
    }
  }

  RoutingGraph graph() {
    return graph;
  }

  Dimension size() {
    return new Dimension(pitch * device.width(), pitch * device.height());
  }

  /** Returns the spots, those that lie on top last. */
  Set<Spot> spots() {
    return bounds.keySet();
  }

  Rectangle boundsOf(Spot spot) {
    return bounds.get(spot).getCopy();
  }

  /** Returns the two ends of each switch of a box or a pin. */
  List<Point[]> switchesOf(Spot spot) {
    return switches.getOrDefault(spot, List.of());
  }

  private Rectangle cell(int x, int y) {
    int margin = (pitch - side) / 2;
    return new Rectangle(
        margin + pitch * x, margin + pitch * (device.height() - 1 - y), side, side);
  }

  private Rectangle box(int x, int y) {
    Rectangle cell = cell(x, y);
    return new Rectangle(cell.right(), cell.y - (pitch - side), pitch - side, pitch - side);
  }

  private void addGaps(int x, int y) {
    if (x < device.width() - 1 && y < device.height() - 1) {
      Rectangle box = box(x, y);
      bounds.put(new Spot(FabricEdit.Kind.SWITCH_BOX, x, y, ""), box);
      if (x > 0) {
        bounds.put(
            Spot.channel(FabricEdit.Axis.HORIZONTAL, x, y),
            new Rectangle(box.x - side, box.y, side, box.height));
      }
      if (y > 0) {
        bounds.put(
            Spot.channel(FabricEdit.Axis.VERTICAL, x, y),
            new Rectangle(box.x, box.bottom(), box.width, side));
      }
    }
  }

  /**
   * The pins of a side share it evenly. Those of several slots that have one name are drawn as one.
   */
  private void addPins() {
    Map<List<Integer>, Set<Spot>> bySide = new LinkedHashMap<>();
    for (int node = 0; node < graph.nodeCount(); node++) {
      int x = graph.lowX(node);
      int y = graph.lowY(node);
      TileType.Pin pin =
          graph.sides(node) == 0 ? null : device.tileAt(x, y).pins().get(graph.number(node));
      if (pin != null && !pin.global() && pin.meetsWires()) {
        Spot spot =
            new Spot(
                FabricEdit.Kind.PIN,
                device.rootX(x, y),
                device.rootY(x, y),
                FabricEdit.nameOf(pin));
        spotOfPin.put(node, spot);
        if (sideOfPin.putIfAbsent(
                spot, Side.values()[Integer.numberOfTrailingZeros(graph.sides(node))])
            == null) {
          bySide
              .computeIfAbsent(
                  List.of(x, y, sideOfPin.get(spot).ordinal()), any -> new LinkedHashSet<>())
              .add(spot);
        }
      }
    }
    bySide.forEach(
        (place, pins) -> {
          Rectangle cell = cell(place.get(0), place.get(1));
          int step = Math.max(1, (side - 2 * PIN_PIXELS) / pins.size());
          int breadth = Math.max(2, Math.min(PIN_PIXELS, step - 1));
          int along = (side - step * (pins.size() - 1) - breadth) / 2;
          for (Spot pin : pins) {
            bounds.put(
                pin,
                switch (sideOfPin.get(pin)) {
                  case TOP -> new Rectangle(cell.x + along, cell.y, breadth, PIN_PIXELS);
                  case BOTTOM ->
                      new Rectangle(
                          cell.x + along, cell.bottom() - PIN_PIXELS, breadth, PIN_PIXELS);
                  case LEFT -> new Rectangle(cell.x, cell.y + along, PIN_PIXELS, breadth);
                  case RIGHT ->
                      new Rectangle(cell.right() - PIN_PIXELS, cell.y + along, PIN_PIXELS, breadth);
                });
            along += step;
          }
        });
  }

  /** Returns the line of a wire, as a rectangle with no breadth. */
  Rectangle lineOf(int wire) {
    Rectangle tiles =
        cell(graph.lowX(wire), graph.lowY(wire)).union(cell(graph.highX(wire), graph.highY(wire)));
    int offset = 3 + (int) ((pitch - side - 6) * (graph.number(wire) + 0.5) / tracks);
    return graph.kind(wire) == NodeKind.CHANX
        ? new Rectangle(tiles.x, tiles.y - offset, tiles.width, 0)
        : new Rectangle(tiles.right() + offset, tiles.y, 0, tiles.height);
  }

  private Point nearestOn(int wire, Point point) {
    Rectangle line = lineOf(wire);
    return new Point(
        Math.max(line.x, Math.min(line.right(), point.x)),
        Math.max(line.y, Math.min(line.bottom(), point.y)));
  }

  private void addSwitch(int from, int to) {
    Spot pin = spotOfPin.get(graph.isWire(from) ? to : from);
    if (graph.isWire(from) && graph.isWire(to)) {
      int[] at = graph.boxBetween(from, to);
      Point centre = box(at[0], at[1]).getCenter();
      switches
          .computeIfAbsent(
              new Spot(FabricEdit.Kind.SWITCH_BOX, at[0], at[1], ""), any -> new ArrayList<>())
          .add(new Point[] {nearestOn(from, centre), nearestOn(to, centre)});
    } else if (pin != null && (graph.isWire(from) || graph.isWire(to))) {
      Point centre = bounds.get(pin).getCenter();
      switches
          .computeIfAbsent(pin, any -> new ArrayList<>())
          .add(new Point[] {centre, nearestOn(graph.isWire(from) ? from : to, centre)});
    }
  }
}
