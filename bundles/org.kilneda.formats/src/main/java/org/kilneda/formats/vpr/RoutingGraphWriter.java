package org.kilneda.formats.vpr;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.SegmentType;
import org.kilneda.core.fabric.SwitchType;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.graph.ChannelWidths;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.formats.internal.xml.XmlWriter;

/** Writes a routing graph as the XML that VPR takes with {@code --read_rr_graph}. */
public final class RoutingGraphWriter {
  private static final int NANOSECOND_DIGITS = 9;

  private final RoutingGraph graph;
  private final Device device;
  private final XmlWriter xml;

  private RoutingGraphWriter(RoutingGraph graph, XmlWriter xml) {
    this.graph = graph;
    this.xml = xml;
    device = graph.device();
  }

  public static void write(RoutingGraph graph, OutputStream stream) throws IOException {
    Writer text = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
    try {
      new RoutingGraphWriter(graph, new XmlWriter(text)).writeGraph();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    text.flush();
  }

  private void writeGraph() {
    String architecture = Provenance.baseName(device.fabric().source().name());
    xml.start("rr_graph").attribute("tool_name", "kiln");
    // VPR warns of any other comment.
    xml.attribute("tool_comment", "Generated from arch file " + architecture);
    writeChannels();
    writeSwitches();
    writeSegments();
    writeTileTypes();
    writeGrid();
    xml.start("rr_nodes");
    for (int node = 0; node < graph.nodeCount(); node++) {
      writeNode(node);
    }
    xml.end().start("rr_edges");
    for (int node = 0; node < graph.nodeCount(); node++) {
      writeEdges(node);
    }
    xml.end().end();
  }

  private void writeChannels() {
    ChannelWidths nominal = new ChannelWidths(device, graph.channelWidth());
    int[] rows = widthsOf(NodeKind.CHANX, device.height(), nominal);
    int[] columns = widthsOf(NodeKind.CHANY, device.width(), nominal);
    IntSummaryStatistics x = Arrays.stream(rows).summaryStatistics();
    IntSummaryStatistics y = Arrays.stream(columns).summaryStatistics();
    xml.start("channels")
        .start("channel")
        .attribute("chan_width_max", Math.max(x.getMax(), y.getMax()));
    xml.attribute("x_min", x.getMin())
        .attribute("y_min", y.getMin())
        .attribute("x_max", x.getMax())
        .attribute("y_max", y.getMax())
        .end();
    for (int row = 0; row < rows.length; row++) {
      xml.start("x_list").attribute("index", row).attribute("info", rows[row]).end();
    }
    for (int column = 0; column < columns.length; column++) {
      xml.start("y_list").attribute("index", column).attribute("info", columns[column]).end();
    }
    xml.end();
  }

  /** Returns the widths of an axis's channels, with the tracks of a clock network. */
  private int[] widthsOf(NodeKind axis, int count, ChannelWidths nominal) {
    int[] widths =
        IntStream.range(0, count)
            .map(channel -> graph.isGenerated() ? nominal.of(axis, channel) : graph.channelWidth())
            .toArray();
    for (int node = 0; node < graph.nodeCount(); node++) {
      if (graph.kind(node) == axis) {
        int channel = axis == NodeKind.CHANX ? graph.lowY(node) : graph.lowX(node);
        widths[channel] = Math.max(widths[channel], graph.number(node) + 1);
      }
    }
    return widths;
  }

  private void writeSwitches() {
    xml.start("switches");
    for (int id = 0; id < graph.switches().size(); id++) {
      SwitchType type = graph.switches().get(id);
      xml.start("switch").attribute("id", id).attribute("name", type.name());
      xml.attribute("type", GraphVocabulary.SWITCH_KINDS.get(type.kind().ordinal()));
      xml.start("timing").attribute("R", type.resistance());
      xml.attribute("Cin", type.inputCapacitance()).attribute("Cout", type.outputCapacitance());
      xml.attribute("Cinternal", type.internalCapacitance());
      xml.attribute("Tdel", seconds(type.delayNs())).end();
      xml.start("sizing").attribute("mux_trans_size", type.muxTransistorSize());
      xml.attribute("buf_size", type.bufferSize()).end().end();
    }
    xml.end();
  }

  /** Moves the decimal point, since multiplying would turn 0.058 into 5.7999998e-11. */
  private static double seconds(float nanoseconds) {
    return new BigDecimal(Float.toString(nanoseconds))
        .movePointLeft(NANOSECOND_DIGITS)
        .doubleValue();
  }

  private void writeSegments() {
    List<SegmentType> segments = device.fabric().segments();
    xml.start("segments");
    for (int id = 0; id < segments.size(); id++) {
      SegmentType segment = segments.get(id);
      xml.start("segment").attribute("id", id).attribute("name", segment.name());
      if (segment.length() != SegmentType.LONG_LINE) {
        xml.attribute("length", segment.length());
      }
      if (segment.use() == SegmentType.Use.CLOCK) {
        xml.attribute("res_type", "GCLK");
      }
      xml.start("timing").attribute("R_per_meter", segment.resistance());
      xml.attribute("C_per_meter", segment.capacitance()).end().end();
    }
    xml.end();
  }

  private void writeTileTypes() {
    xml.start("block_types");
    for (TileType tile : device.fabric().tileTypes()) {
      xml.start("block_type").attribute("id", tile.index()).attribute("name", tile.name());
      xml.attribute("width", tile.width()).attribute("height", tile.height());
      for (TileType.PinClass pinClass : tile.classes()) {
        xml.start("pin_class").attribute("type", GraphVocabulary.classType(pinClass));
        for (int pin : pinClass.pins()) {
          xml.start("pin").attribute("ptc", pin).text(tile.pins().get(pin).name()).end();
        }
        xml.end();
      }
      xml.end();
    }
    xml.end();
  }

  private void writeGrid() {
    xml.start("grid");
    for (int x = 0; x < device.width(); x++) {
      for (int y = 0; y < device.height(); y++) {
        xml.start("grid_loc").attribute("x", x).attribute("y", y);
        xml.attribute("block_type_id", device.tileAt(x, y).index());
        xml.attribute("width_offset", x - device.rootX(x, y));
        xml.attribute("height_offset", y - device.rootY(x, y)).end();
      }
    }
    xml.end();
  }

  private void writeNode(int node) {
    boolean wire = graph.isWire(node);
    xml.start("node").attribute("id", node).attribute("type", graph.kind(node).name());
    if (wire) {
      xml.attribute("direction", GraphVocabulary.DIRECTIONS.get(graph.direction(node).ordinal()));
    }
    xml.attribute("capacity", graph.capacity(node));
    if (graph.isClockRoot(node)) {
      xml.attribute("name", graph.metadata().clockRoots().get(node))
          .attribute("clk_res_type", "VIRTUAL_SINK");
    }
    xml.start("loc").attribute("xlow", graph.lowX(node)).attribute("ylow", graph.lowY(node));
    xml.attribute("xhigh", graph.highX(node)).attribute("yhigh", graph.highY(node));
    if (graph.sides(node) != 0) {
      xml.attribute("side", GraphVocabulary.SIDES.get(sidesOf(node)));
    }
    xml.attribute("ptc", numbersOf(node)).end();
    if (graph.resistance(node) != 0 || graph.capacitance(node) != 0) {
      xml.start("timing").attribute("R", graph.resistance(node));
      xml.attribute("C", graph.capacitance(node)).end();
    }
    if (wire) {
      xml.start("segment").attribute("segment_id", graph.segment(node)).end();
    }
    MetadataMarkup.write(graph.metadata().ofNode(node), xml);
    xml.end();
  }

  /** Returns a node's number or, if a wire changes tracks, its track at each tile. */
  private String numbersOf(int node) {
    return graph.trackAt(node, 1) == graph.number(node)
        ? Integer.toString(graph.number(node))
        : IntStream.range(0, graph.length(node))
            .mapToObj(tile -> Integer.toString(graph.trackAt(node, tile)))
            .collect(Collectors.joining(","));
  }

  private void writeEdges(int node) {
    for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
      xml.start("edge").attribute("src_node", node).attribute("sink_node", graph.target(edge));
      xml.attribute("switch_id", graph.switchOf(edge));
      MetadataMarkup.write(
          graph.metadata().ofEdge(node, graph.target(edge), graph.switchOf(edge)), xml);
      xml.end();
    }
  }

  /**
   * VPR looks a pin up on the side that the architecture gives it, so one that an edit has moved
   * keeps that too.
   */
  private int sidesOf(int pin) {
    int x = graph.lowX(pin);
    int y = graph.lowY(pin);
    int declared = 0;
    for (TileType.PinLocation at : device.tileAt(x, y).pins().get(graph.number(pin)).locations()) {
      declared |=
          device.rootX(x, y) + at.dx() == x && device.rootY(x, y) + at.dy() == y ? at.sides() : 0;
    }
    return graph.sides(pin) | ((graph.sides(pin) & declared) == 0 ? declared : 0);
  }
}
