package org.kilneda.formats.vpr;

import java.util.Map;
import org.kilneda.core.device.Device;
import org.kilneda.core.graph.Direction;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraphBuilder;

/**
 * A node as a routing graph's file describes it.
 *
 * @param number a wire's track, a pin's number in its tile, or a source's or sink's class
 * @param twist the tracks by which a wire moves over from one tile to the next
 * @param clockNetwork the name of the network if this is a virtual sink, and otherwise {@code null}
 * @param segment a wire's position in {@link Fabric#segments()}
 */
record GraphNode(
    int id,
    int line,
    NodeKind kind,
    Direction direction,
    int capacity,
    Extent extent,
    int number,
    int sides,
    int segment,
    float resistance,
    float capacitance,
    int twist,
    String clockNetwork,
    Map<String, String> metadata) {
  /** The positions that a node covers, both corners included. */
  record Extent(int lowX, int lowY, int highX, int highY) {}

  boolean isPin() {
    return kind == NodeKind.IPIN || kind == NodeKind.OPIN;
  }

  /** Returns the index on the device of the root of the tile that a pin or class is in. */
  int root(Device device) {
    return device.index(
        device.rootX(extent.lowX, extent.lowY), device.rootY(extent.lowX, extent.lowY));
  }

  /** Returns the class of a pin, or that which a source or sink stands for. */
  int pinClass(Device device) {
    return isPin() ? device.tileAt(extent.lowX, extent.lowY).pins().get(number).pinClass() : number;
  }

  /** Tells whether an edge may lead from this node to another. */
  boolean mayDrive(GraphNode to, Device device) {
    return switch (kind) {
      case SOURCE -> to.kind == NodeKind.OPIN && sharesClass(to, device);
      case IPIN -> to.kind == NodeKind.SINK && sharesClass(to, device);
      case OPIN, CHANX, CHANY ->
          to.kind.isWire() || to.kind == NodeKind.IPIN || to.clockNetwork != null;
      case SINK -> false;
    };
  }

  private boolean sharesClass(GraphNode other, Device device) {
    return root(device) == other.root(device) && pinClass(device) == other.pinClass(device);
  }

  void addTo(RoutingGraphBuilder builder) {
    if (kind.isWire()) {
      builder.addWire(kind, extent.lowX, extent.lowY, extent.highX, extent.highY, number);
      builder.describeWire(id, direction, segment, resistance);
      builder.twist(id, twist);
    } else if (isPin()) {
      builder.addPin(kind, extent.lowX, extent.lowY, number, sides);
    } else {
      builder.addClass(
          kind, extent.lowX, extent.lowY, extent.highX, extent.highY, number, capacity);
    }
    builder.addCapacitance(id, capacitance);
    if (clockNetwork != null) {
      builder.nameClockRoot(id, clockNetwork);
    }
    if (!metadata.isEmpty()) {
      builder.annotateNode(id, metadata);
    }
  }
}
