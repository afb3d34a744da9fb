package org.kilneda.ui.floorplan.scene;

import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.device.Device;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.picture.Box;
import org.kilneda.flow.picture.ChannelUse;
import org.kilneda.flow.picture.RouteShape;

/** The nets whose routes pass through each square of a few tiles, and how full each channel is. */
final class WireMap {
  private static final int SQUARE = 2;

  private final Routing routing;
  private final RouteShape shape;
  private final int squaresHigh;

  /** For each square, pairs of a net and a step of its tree. */
  private final Rows steps;

  private final ChannelUse use;

  WireMap(Routing routing) {
    this.routing = routing;
    RoutingGraph graph = routing.graph();
    Device device = graph.device();
    shape = new RouteShape(graph);
    squaresHigh = device.height() / SQUARE + 1;
    use = new ChannelUse(routing);
    IntList squares = new IntList();
    IntList items = new IntList();
    for (int net = 0; net < routing.trees().size(); net++) {
      int[] nodes = routing.trees().get(net).nodes();
      for (int step = 1; step < nodes.length; step++) {
        int node = nodes[step];

        for (int x = graph.lowX(node) / SQUARE; x <= graph.highX(node) / SQUARE; x++) {
          for (int y = graph.lowY(node) / SQUARE; y <= graph.highY(node) / SQUARE; y++) {
            squares.add(x * squaresHigh + y);
            items.add(net);
            squares.add(x * squaresHigh + y);
            items.add(step);
          }
        }
      }
    }
    steps = Rows.of(squares, items, (device.width() / SQUARE + 1) * squaresHigh);
  }

  Routing routing() {
    return routing;
  }

  RouteShape shape() {
    return shape;
  }

  int tracks() {
    return routing.graph().channelWidth();
  }

  /** Returns the number of wires in use in the channel above a tile, or to its right. */
  int use(int x, int y, boolean horizontal) {
    return use.at(x, y, horizontal);
  }

  /** Draws the routes in and around a box, each with the pen of its net. */
  void draw(Box box, IntFunction<RouteShape.Pen> penOfNet) {
    Device device = routing.graph().device();
    int lastX = (int) Math.min(device.width() - 1, box.right() + 1) / SQUARE;
    int lastY = (int) Math.min(device.height() - 1, box.top() + 1) / SQUARE;
    for (int x = (int) Math.max(0, box.left() - 2) / SQUARE; x <= lastX; x++) {
      for (int y = (int) Math.max(0, box.bottom() - 2) / SQUARE; y <= lastY; y++) {
        for (int at = steps.start(x * squaresHigh + y);
            at < steps.end(x * squaresHigh + y);
            at += 2) {
          int net = steps.item(at);
          shape.draw(routing.trees().get(net), steps.item(at + 1), penOfNet.apply(net));
        }
      }
    }
  }

  /** Returns the net of the block netlist that passes nearest to a point, within a distance. */
  OptionalInt netAt(double x, double y, double reach) {
    double[] least = {reach};
    int[] nearest = {-1};
    draw(
        new Box(x, y, x, y),
        net ->
            (fromX, fromY, toX, toY) -> {
              double dx = toX - fromX;
              double dy = toY - fromY;
              double along =
                  Math.max(
                      0, Math.min(1, ((x - fromX) * dx + (y - fromY) * dy) / (dx * dx + dy * dy)));
              double distance = Math.hypot(fromX + along * dx - x, fromY + along * dy - y);
              if (distance < least[0]) {
                least[0] = distance;
                nearest[0] = net;
              }
            });
    return nearest[0] < 0 ? OptionalInt.empty() : OptionalInt.of(nearest[0]);
  }
}
