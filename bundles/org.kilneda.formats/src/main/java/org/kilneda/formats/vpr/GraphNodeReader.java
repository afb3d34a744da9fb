package org.kilneda.formats.vpr;

import static org.kilneda.formats.vpr.GraphErrors.bounded;
import static org.kilneda.formats.vpr.GraphErrors.invalid;
import static org.kilneda.formats.vpr.GraphErrors.mismatch;
import static org.kilneda.formats.vpr.GraphErrors.quantity;
import static org.kilneda.formats.vpr.GraphErrors.unsupported;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.ClockTree;
import org.kilneda.core.fabric.SegmentType;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.graph.Direction;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.formats.internal.xml.XmlCursor;

/** Reads the nodes of a routing graph, and makes sure that each is something the device has. */
final class GraphNodeReader {
  private final XmlCursor xml;
  private final Device device;
  private final GraphTypesReader types;

  /** For each root of a tile, the classes that have a node. */
  private final BitSet[] classesMet;

  GraphNodeReader(XmlCursor xml, Device device, GraphTypesReader types) {
    this.xml = xml;
    this.device = device;
    this.types = types;

    classesMet = new BitSet[device.width() * device.height()];
  }

  /** Consumes {@code rr_nodes}, which may list its nodes in any order, and returns them by id. */
  GraphNode[] read() {
    List<GraphNode> listed = new ArrayList<>();
    while (xml.nextChild("node")) {
      GraphNode node = readNode();
      validate(node);
      listed.add(node);
    }
    GraphNode[] byId = new GraphNode[listed.size()];
    for (GraphNode node : listed) {
      if (node.id() >= byId.length) {
        throw invalid(
            at(node),
            "the id " + node.id() + " leaves a gap, as there are only " + byId.length + " nodes");
      }
      if (byId[node.id()] != null) {
        throw invalid(
            at(node),
            "the node on line " + byId[node.id()].line() + " has the id " + node.id() + " too");
      }
      byId[node.id()] = node;
    }
    return byId;
  }

  private GraphNode readNode() {
    int line = xml.line();
    int id = bounded(xml, "id", 0, Integer.MAX_VALUE);
    NodeKind kind = xml.choice("type", GraphVocabulary.NODE_KINDS);
    int capacity = bounded(xml, "capacity", 1, Short.MAX_VALUE);
    Direction direction = kind.isWire() ? readDirection() : null;
    boolean isVirtual =
        kind == NodeKind.SINK && xml.string("clk_res_type", "").equals("VIRTUAL_SINK");
    String network = isVirtual ? xml.string("name", ClockTree.NAME) : null;
    xml.ignore("name", "direction");
    GraphNode.Extent extent = null;
    int[] numbers = {0};
    int twist = 0;
    Map<String, String> metadata = Map.of();
    int sides = 0;
    int segment = -1;
    float resistance = 0;
    float capacitance = 0;
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "loc" -> {
          extent = readExtent();
          numbers = readNumbers();
          twist = readTwist(numbers, direction);
          sides = GraphVocabulary.SIDES.indexOf(xml.choice("side", GraphVocabulary.SIDES, ""));
          xml.end();
        }
        case "timing" -> {
          resistance = (float) quantity(xml, "R");
          capacitance = (float) quantity(xml, "C");
          xml.end();
        }
        case "segment" -> {
          segment = types.segment(xml.integer("segment_id"));
          xml.end();
        }
        case "metadata" -> metadata = MetadataMarkup.read(xml);
        default -> throw xml.unexpected("loc", "timing", "segment", "metadata");
      }
    }
    return new GraphNode(
        id,
        line,
        kind,
        direction,
        capacity,
        extent,
        numbers[0],
        sides,
        segment,
        resistance,
        capacitance,
        twist,
        network,
        metadata);
  }

  /**
   * Reads how many tracks a wire moves over at each tile: from its list of tracks, or as VPR 9
   * states it.
   */
  private int readTwist(int[] tracks, Direction direction) {
    int twist =
        tracks.length > 1
            ? tracks[1] - tracks[0]
            : xml.integer("twist", 0) * (direction == Direction.DECREASING ? -1 : 1);
    if (Math.abs(twist) > RoutingGraph.MAX_TWIST) {
      throw unsupported(
          xml.location(),
          "wires that move over by more than " + RoutingGraph.MAX_TWIST + " tracks");
    }
    return twist;
  }

  /** Reads a pin or a class, or a wire's track at each tile from its low end. */
  private int[] readNumbers() {
    if (xml.string("ptc").indexOf(',') < 0) {
      return new int[] {bounded(xml, "ptc", 0, Integer.MAX_VALUE)};
    }
    try {
      int[] tracks =
          Arrays.stream(xml.string("ptc").split(","))
              .mapToInt(track -> Short.parseShort(track.strip()))
              .toArray();
      if (tracks.length > 0
          && IntStream.range(0, tracks.length)
              .allMatch(
                  i ->
                      tracks[i] >= 0
                          && (i < 2 || tracks[i] - tracks[i - 1] == tracks[1] - tracks[0]))) {
        return tracks;
      }
    } catch (NumberFormatException notTracks) {
      // It is reported like an uneven list.
    }
    throw xml.invalid("ptc", "a number, or evenly spaced tracks with commas between them");
  }

  private Direction readDirection() {
    List<String> names = GraphVocabulary.DIRECTIONS;
    return Direction.values()[names.indexOf(xml.choice("direction", names))];
  }

  private GraphNode.Extent readExtent() {
    // VPR 9 gives a node one layer, and the development branch a range.
    GraphErrors.requireFirstLayer(xml, "layer");
    GraphErrors.requireFirstLayer(xml, "layer_low");
    GraphErrors.requireFirstLayer(xml, "layer_high");

    int lowX = bounded(xml, "xlow", 0, device.width() - 1);
    int lowY = bounded(xml, "ylow", 0, device.height() - 1);
    return new GraphNode.Extent(
        lowX,
        lowY,
        bounded(xml, "xhigh", lowX, device.width() - 1),
        bounded(xml, "yhigh", lowY, device.height() - 1));
  }

  private void validate(GraphNode node) {
    if (node.extent() == null) {
      throw invalid(at(node), "node " + node.id() + " lacks its <loc>");
    }
    if ((node.kind().isWire() || node.isPin()) && node.capacity() != 1) {
      throw unsupported(at(node), "wires and pins with a capacity other than 1");
    }
    if (node.kind().isWire()) {
      validateWire(node);
    } else if (node.resistance() != 0) {
      throw unsupported(at(node), "resistances outside wires and switches");
    } else if (node.isPin()) {
      validatePin(node);
    } else if (node.clockNetwork() != null) {
      if (node.number()
          < device.tileAt(node.extent().lowX(), node.extent().lowY()).classes().size()) {
        throw invalid(
            at(node), "virtual sink " + node.id() + " has the ptc of a class of its tile");
      }
    } else {
      validateClass(node);
    }
  }

  private void validateWire(GraphNode node) {
    GraphNode.Extent extent = node.extent();
    if (node.kind() == NodeKind.CHANX
        ? extent.lowY() != extent.highY()
        : extent.lowX() != extent.highX()) {
      throw invalid(at(node), "wire " + node.id() + " does not run along its channel");
    }
    // VPR does not count the tracks of a clock network in the width.
    if (node.number() >= types.channelWidth()
        && (node.segment() < 0
            || device.fabric().segments().get(node.segment()).use() != SegmentType.Use.CLOCK)) {
      throw invalid(
          at(node),
          "wire "
              + node.id()
              + " is on track "
              + node.number()
              + " of a channel "
              + types.channelWidth()
              + " wide");
    }
    if (node.segment() < 0) {
      throw invalid(at(node), "wire " + node.id() + " is of none of the types in <segments>");
    }
  }

  private void validatePin(GraphNode node) {
    GraphNode.Extent extent = node.extent();
    TileType tile = device.tileAt(extent.lowX(), extent.lowY());
    if (node.number() >= tile.pins().size()
        || tile.pins().get(node.number()).output() != (node.kind() == NodeKind.OPIN)) {
      throw lacking(tile, node);
    }
    if (extent.lowX() != extent.highX() || extent.lowY() != extent.highY()) {
      throw unsupported(at(node), "pins that cover several positions");
    }
    if (node.sides() == 0) {
      throw invalid(at(node), "pin " + node.id() + " has no side");
    }
  }

  private void validateClass(GraphNode node) {
    GraphNode.Extent extent = node.extent();
    TileType tile = device.tileAt(extent.lowX(), extent.lowY());
    if (node.number() >= tile.classes().size()
        || tile.classes().get(node.number()).output() != (node.kind() == NodeKind.SOURCE)) {
      throw lacking(tile, node);
    }
    int root = node.root(device);
    if (root
        != device.index(
            device.rootX(extent.highX(), extent.highY()),
            device.rootY(extent.highX(), extent.highY()))) {
      throw invalid(at(node), node.kind() + " " + node.id() + " covers several tiles");
    }
    if (classesMet[root] == null) {
      classesMet[root] = new BitSet();
    }
    if (classesMet[root].get(node.number())) {
      throw invalid(
          at(node),
          node.kind()
              + " "
              + node.id()
              + " is the second for class "
              + node.number()
              + " of its tile");
    }
    classesMet[root].set(node.number());
  }

  private InputException lacking(TileType tile, GraphNode node) {
    return mismatch(
        at(node), "tile " + tile.name() + " has no " + node.kind() + " with ptc " + node.number());
  }

  private Location at(GraphNode node) {
    return new Location(xml.file(), node.line());
  }
}
