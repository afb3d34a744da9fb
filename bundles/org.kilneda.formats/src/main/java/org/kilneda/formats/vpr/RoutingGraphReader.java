package org.kilneda.formats.vpr;

import static org.kilneda.formats.vpr.GraphErrors.bounded;
import static org.kilneda.formats.vpr.GraphErrors.invalid;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.graph.RoutingGraphBuilder;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.xml.XmlCursor;

/** Reads a routing graph in XML or in binary, as VPR saves it with {@code --write_rr_graph}. */
public final class RoutingGraphReader {
  private static final List<String> BEFORE_NODES =
      List.of("channels", "switches", "segments", "block_types", "grid");

  private final XmlCursor xml;
  private final DeviceSource devices;

  private final GraphTypesReader types;
  private final GraphGridReader grid;
  private final Set<String> sectionsMet = new HashSet<>();
  private Device device;
  private GraphNode[] nodes;
  private RoutingGraphBuilder builder;

  private RoutingGraphReader(XmlCursor xml, Fabric fabric, DeviceSource devices) {
    this.xml = xml;
    this.devices = devices;

    types = new GraphTypesReader(xml, fabric);
    grid = new GraphGridReader(xml, fabric);
  }

  /**
   * Reads a graph, whose nodes and switches keep their ids.
   *
   * @param devices is asked for a device of the size of the graph's grid
   * @throws InputException if the file is malformed, is for another architecture, or uses a feature
   *     that is not supported
   */
  public static RoutingGraph read(
      Path path, Fabric fabric, DeviceSource devices, DiagnosticSink sink) {
    InputFile file = InputFile.open(path);
    boolean isBinary =
        path.toString()
            .toLowerCase(Locale.ROOT)
            .replaceFirst("\\.gz$", "")
            .endsWith(BinaryGraph.EXTENSION);
    try (XmlCursor xml = XmlCursor.of(isBinary ? BinaryGraph.toXml(file) : file, sink)) {
      return new RoutingGraphReader(xml, fabric, devices).readGraph();
    }
  }

  private RoutingGraph readGraph() {
    xml.root("rr_graph");
    Location start = xml.location();
    xml.ignore("tool_name", "tool_version", "tool_comment", "schema_file_id");
    while (xml.nextChild()) {
      if (!sectionsMet.add(xml.name())) {
        throw invalid(xml.location(), "the graph has a second <" + xml.name() + ">");
      }
      switch (xml.name()) {
        case "channels" -> types.readChannels();
        case "switches" -> types.readSwitches();
        case "segments" -> types.readSegments();
        case "block_types" -> grid.readTileTypes();
        case "grid" -> grid.readGrid();
        case "rr_nodes" -> readNodes();
        case "rr_edges" -> readEdges();
        default -> throw xml.unexpected();
      }
    }
    if (!sectionsMet.contains("rr_edges")) {
      throw invalid(start, "the graph lacks its <rr_edges>");
    }
    return builder.build();
  }

  private void requireEarlier(List<String> sections) {
    for (String section : sections) {
      if (!sectionsMet.contains(section)) {
        throw invalid(xml.location(), "<" + section + "> must come before <" + xml.name() + ">");
      }
    }
  }

  private void readNodes() {
    requireEarlier(BEFORE_NODES);
    device = grid.device(devices);
    nodes = new GraphNodeReader(xml, device, types).read();
    builder = new RoutingGraphBuilder(device, types.channelWidth(), types.switches());
    for (GraphNode node : nodes) {
      node.addTo(builder);
    }
  }

  private void readEdges() {
    requireEarlier(List.of("rr_nodes"));
    int switchCount = types.switches().size();
    while (xml.nextChild("edge")) {
      GraphNode from = nodes[bounded(xml, "src_node", 0, nodes.length - 1)];
      GraphNode to = nodes[bounded(xml, "sink_node", 0, nodes.length - 1)];
      if (!from.mayDrive(to, device)) {
        throw invalid(
            xml.location(),
            from.kind() + " " + from.id() + " cannot drive " + to.kind() + " " + to.id());
      }
      int switchType = bounded(xml, "switch_id", 0, switchCount - 1);
      builder.addEdge(from.id(), to.id(), switchType);
      while (xml.nextChild("metadata")) {
        builder.annotateEdge(from.id(), to.id(), switchType, MetadataMarkup.read(xml));
      }
    }
  }
}
