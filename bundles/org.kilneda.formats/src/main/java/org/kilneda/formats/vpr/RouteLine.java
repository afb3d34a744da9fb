package org.kilneda.formats.vpr;

import org.kilneda.core.collect.IntList;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.formats.internal.LineTokenizer;

/**
 * A {@code Node:} line of a {@code .route} file.
 *
 * @param switchType the switch to the node on the next line, or -1 at the end of a branch
 * @param sinkIndex on a sink, which terminal of the net it is; otherwise -1
 */
record RouteLine(int node, int switchType, int sinkIndex) {
  static final String SYNTAX = "route.syntax";
  static final String GIVE_THE_GRAPH =
      "Give the graph that it was routed on with --read-rr-graph; VPR saves its own with"
          + " --write_rr_graph.";

  /** Reads the current line, which must describe its node as the graph has it. */
  static RouteLine read(LineTokenizer line, RoutingGraph graph) {
    int node = line.integer(1, SYNTAX, "the node's number");
    int[] low = position(line, 3);
    boolean spans = line.is(4, "to");
    int[] high = spans ? position(line, 5) : low;
    int numberAt = spans ? 7 : 5;
    int number = line.integer(numberAt, SYNTAX, "the track, pin or class");
    int switchAt = line.is(numberAt + 1, "Switch:") ? numberAt + 1 : numberAt + 2;
    if (!line.is(switchAt, "Switch:")) {
      throw line.error(SYNTAX, "the node has no switch", "Add \"Switch:\" and its number.");
    }
    int switchType = line.integer(switchAt + 1, SYNTAX, "the switch");
    if (node < 0 || node >= graph.nodeCount()) {
      throw otherGraph(line, "this one has no node " + node);
    }
    if (!line.is(2, graph.kind(node).name())
        || number != graph.number(node) && number != graph.trackAt(node, graph.length(node) - 1)
        || !isAt(graph, node, low, high)) {
      throw otherGraph(line, "in this one, node " + node + " is " + graph.describe(node));
    }
    return graph.kind(node) == NodeKind.SINK
        ? new RouteLine(node, -1, sinkIndex(line, switchAt + 2))
        : new RouteLine(node, switchType, -1);
  }

  private static int sinkIndex(LineTokenizer line, int at) {
    if (!line.is(at, "Net_pin_index:")) {
      throw line.error(
          SYNTAX,
          "the sink has no Net_pin_index",
          "Route again with Kiln or with VPR 9, which write it.");
    }
    return line.integer(at + 1, SYNTAX, "the Net_pin_index");
  }

  /** A sink may be anywhere in its tile, since VPR {@link SinkPositions moves} it. */
  private static boolean isAt(RoutingGraph graph, int node, int[] low, int[] high) {
    int x = graph.lowX(node);
    int y = graph.lowY(node);
    if (graph.kind(node) == NodeKind.SINK) {
      Device device = graph.device();
      return device.contains(low[0], low[1])
          && device.rootX(low[0], low[1]) == device.rootX(x, y)
          && device.rootY(low[0], low[1]) == device.rootY(x, y);
    }
    return low[0] == x
        && low[1] == y
        && high[0] == graph.highX(node)
        && high[1] == graph.highY(node);
  }

  private static int[] position(LineTokenizer line, int index) {
    String text = index < line.count() ? line.token(index) : "";
    int[] values = coordinates(text);
    if (values.length < 2 || values.length > 3) {
      throw line.error(
          SYNTAX, "\"" + text + "\" is not a position", "Write (X,Y) or (X,Y,0), without blanks.");
    }
    if (values.length == 3 && values[2] != 0) {
      throw line.error(
          "route.unsupported", "devices with several layers are not supported", "Use layer 0.");
    }
    return values;
  }

  /** Returns the numbers in a text such as {@code (3,4,0)}; none if it has another form. */
  private static int[] coordinates(String text) {
    if (!text.startsWith("(") || !text.endsWith(")")) {
      return new int[0];
    }
    IntList values = new IntList(3);
    try {
      int start = 1;
      while (start < text.length()) {
        int comma = text.indexOf(',', start);
        int end = comma < 0 ? text.length() - 1 : comma;
        values.add(Integer.parseInt(text, start, end, 10));
        start = end + 1;
      }
    } catch (NumberFormatException e) {
      return new int[0];
    }
    return values.toArray();
  }

  private static InputException otherGraph(LineTokenizer line, String difference) {
    return line.error(
        "route.other-graph",
        "the routing was made on another graph: " + difference,
        GIVE_THE_GRAPH);
  }
}
