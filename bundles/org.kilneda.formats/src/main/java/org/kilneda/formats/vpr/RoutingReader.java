package org.kilneda.formats.vpr;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.SegmentType;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.core.routing.Routing;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.LineTokenizer;

/** Reads a VPR {@code .route} file. Nets are known by their names, not by their numbers. */
public final class RoutingReader {
  private static final int LISTED_SINKS = 5;

  private final BlockNetlist netlist;
  private final LineTokenizer line;
  private final RoutingGraph graph;
  private final RouteAssembler assembler;
  private final Map<String, Integer> nets = new HashMap<>();
  private final RouteTree[] trees;

  /** For each net, the line that introduces it, or 0. */
  private final int[] lines;

  private RoutingReader(InputFile file, BlockNetlist netlist, RoutingGraph graph) {
    this.netlist = netlist;
    this.graph = graph;
    line = new LineTokenizer(file, LineTokenizer.Syntax.COMMENTS);
    assembler = new RouteAssembler(graph);
    trees = new RouteTree[netlist.netCount()];
    lines = new int[netlist.netCount()];
    Arrays.fill(trees, RouteTree.EMPTY);
    for (int net = 0; net < netlist.netCount(); net++) {
      nets.put(netlist.netName(net), net);
    }
  }

  /**
   * Reads a routing, which need not be legal or complete. A net that is listed as global but needs
   * wires draws a warning, and gets the route {@link RouteTree#WAIVED}.
   *
   * @param placeFile the file of the placement, or {@code null} if it came from none
   * @throws InputException if the file is malformed, or its nets or nodes are not those given
   */
  public static Routing read(
      Path path,
      Placement placement,
      RoutingGraph graph,
      SourceFile placeFile,
      DiagnosticSink sink) {
    return readStored(path, placement, graph, placeFile, sink).value();
  }

  /** Reads a routing as {@link #read} does, and also returns the file and the line of each net. */
  public static Stored<Routing> readStored(
      Path path,
      Placement placement,
      RoutingGraph graph,
      SourceFile placeFile,
      DiagnosticSink sink) {
    InputFile file = InputFile.open(path);
    RoutingReader reader = new RoutingReader(file, placement.netlist(), graph);
    boolean more = reader.readHeader(placement.device(), placeFile, sink);
    while (more) {
      more = reader.readNet(sink);
    }
    Map<String, Integer> lines = new HashMap<>();
    reader.nets.forEach((name, net) -> lines.put(name, reader.lines[net]));
    return new Stored<>(
        new Routing(placement, graph, Arrays.asList(reader.trees)), file.source(), lines);
  }

  /** Returns the channel width that Kiln notes in its routings; those of VPR have none. */
  public static OptionalInt channelWidthOf(Path path) {
    LineTokenizer line = new LineTokenizer(InputFile.open(path));
    while (line.nextLine() && !line.is(0, "Net")) {
      if (line.is(0, "#") && line.is(1, "Channel") && line.is(2, "width:")) {
        int width = line.integer(3, RouteLine.SYNTAX, "the channel width");
        if (width < 1 || width > GraphGenerator.MAX_WIDTH) {
          throw line.error(
              RouteLine.SYNTAX,
              "the channel width is " + width,
              "Write a number from 1 to " + GraphGenerator.MAX_WIDTH + ".");
        }
        return OptionalInt.of(width);
      }
    }
    return OptionalInt.empty();
  }

  /** Reads up to the first net, and tells whether there is one. */
  private boolean readHeader(Device device, SourceFile placeFile, DiagnosticSink sink) {
    if (!line.nextLine()) {
      throw line.error(
          RouteLine.SYNTAX, "the file is empty", "Check that it is the file you meant.");
    }
    do {
      String id = ResultHeader.recordedId(line, "Placement");
      if (id != null) {
        Provenance.verify(id, placeFile, "placement", line.location(), sink);
      } else if (ResultHeader.isSize(line)) {
        requireSize(device);
      } else if (line.is(0, "Net")) {
        return true;
      } else if (!line.is(0, "Routing:")) {
        throw unexpectedLine();
      }
    } while (line.nextLine());
    return false;
  }

  private void requireSize(Device device) {
    ResultHeader.Size size = ResultHeader.size(line);
    if (size.width() != device.width() || size.height() != device.height()) {
      throw line.error(
          "route.other-device",
          "the routing is for a device of "
              + size
              + ", but the placement is on one of "
              + device.width()
              + " x "
              + device.height(),
          "Give the placement that was routed, with --place.");
    }
  }

  /** Reads up to the next net, and tells whether there is one. */
  private boolean readNet(DiagnosticSink sink) {
    int net = readNetName();
    boolean isWaived = line.is(3, "global") && netlist.routedSinkCount(net) > 0;
    Location start = line.location();
    boolean more = line.nextLine();
    for (; more && !line.is(0, "Net"); more = line.nextLine()) {
      if (line.is(0, "Node:")) {
        readNode();
      } else if (!isRemark()) {
        throw unexpectedLine();
      }
    }
    trees[net] = assembler.finish();
    if (graph.isGenerated()) {
      replacePinSwitches(trees[net]);
    }
    if (isWaived && trees[net].size() == 0) {
      trees[net] = RouteTree.WAIVED;
      sink.report(missingWires(net, start));
    }
    return more;
  }

  /**
   * Kiln's files may name a segment's {@code opin_switch} where an output pin drives a wire. The
   * graph has the wire's own switch there, as VPR's does.
   */
  private void replacePinSwitches(RouteTree tree) {
    Fabric fabric = graph.device().fabric();
    for (int step = 1; step < tree.size(); step++) {
      int wire = tree.nodes()[step];
      int pin = tree.nodes()[tree.parents()[step]];
      if (graph.kind(pin) != NodeKind.OPIN || !graph.isWire(wire)) {
        continue;
      }
      SegmentType segment = fabric.segments().get(graph.segment(wire));
      int declared = graph.switches().indexOf(fabric.switches().get(segment.pinSwitch()));
      if (segment.pinSwitch() != segment.wireSwitch() && tree.switches()[step] == declared) {
        tree.switches()[step] =
            graph.switches().indexOf(fabric.switches().get(segment.wireSwitch()));
      }
    }
  }

  private Diagnostic missingWires(int net, Location location) {
    String sinks =
        IntStream.range(netlist.driver(net) + 1, netlist.endTerminal(net))
            .filter(terminal -> !netlist.isIdeal(terminal))
            .limit(LISTED_SINKS)
            .mapToObj(this::describe)
            .collect(Collectors.joining(", "));
    int others = netlist.routedSinkCount(net) - LISTED_SINKS;
    return Diagnostic.warning(
            "route.missing-wires",
            location,
            "net \""
                + netlist.netName(net)
                + "\" is listed as global, so no wire takes it to "
                + sinks
                + (others > 0 ? " and " + others + " more" : ""),
            "The figures leave out these wires and their delays. Route again to get them.")
        .about(netlist.netName(net));
  }

  private String describe(int terminal) {
    int block = netlist.blockOf(terminal);
    String pin = netlist.typeOf(block).pinName(netlist.pinOf(terminal));
    return pin + " of block \"" + netlist.blockName(block) + "\"";
  }

  /** The blocks of a global net, and the note on a net without sinks, repeat the placement. */
  private boolean isRemark() {
    return line.is(0, "Block") || (line.is(0, "Used") && line.is(2, "local"));
  }

  private int readNetName() {
    String word = line.count() > 2 ? line.token(2) : "";
    String closing = line.is(3, "global") ? "):" : ")";
    if (!word.startsWith("(") || !word.endsWith(closing)) {
      throw line.error(RouteLine.SYNTAX, "the net has no name", "Write Net NUMBER (NAME).");
    }
    String name = word.substring(1, word.length() - closing.length());
    Integer net = nets.get(name);
    if (net == null) {
      throw line.error(
          "route.unknown-net",
          "the packing has no net \"" + name + "\" between its blocks",
          "Give the packing that was routed, with --net. Routings made with VPR's --flat_routing"
              + " are not read.");
    }
    if (lines[net] > 0) {
      throw line.error(
          "route.net-twice",
          "net \"" + name + "\" was listed on line " + lines[net],
          "Remove one of the two.");
    }
    lines[net] = line.line();
    return net;
  }

  private void readNode() {
    RouteLine node = RouteLine.read(line, graph);
    if (!assembler.add(node)) {
      throw line.error(
          "route.loose-branch",
          "a branch starts at " + graph.describe(node.node()) + ", which the net has not reached",
          "Start each branch by repeating a node of an earlier one.");
    }
  }

  private InputException unexpectedLine() {
    return line.error(
        RouteLine.SYNTAX,
        "a line of a routing cannot start with \"" + line.token(0) + "\" here",
        "Check that this is a .route file. Comments start with #.");
  }
}
