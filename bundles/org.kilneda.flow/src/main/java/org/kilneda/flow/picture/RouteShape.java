package org.kilneda.flow.picture;

import org.kilneda.core.graph.Direction;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.routing.RouteTree;

/**
 * Turns the steps of a route into lines: wires on their tracks, switches, and stubs to the pins.
 */
public final class RouteShape {
  /** Takes a line on the device. */
  @FunctionalInterface
  public interface Pen {
    void line(double fromX, double fromY, double toX, double toY);
  }

  private static final double HALF = TileShape.CHANNEL / 2;

  private final RoutingGraph graph;

  private final int tracks;

  public RouteShape(RoutingGraph graph) {
    this.graph = graph;
    tracks = graph.trackCount();
  }

  public void drawAll(RouteTree tree, Pen pen) {
    for (int step = 1; step < tree.size(); step++) {
      draw(tree, step, pen);
    }
  }

  /** Draws the way from a net's driver to one of its sinks, which are counted from 1. */
  public void drawBranch(RouteTree tree, int sinkIndex, Pen pen) {
    int step = tree.size() - 1;
    while (step > 0 && tree.sinkIndices()[step] != sinkIndex) {
      step--;
    }
    for (; step > 0; step = tree.parents()[step]) {
      draw(tree, step, pen);
    }
  }

  public void draw(RouteTree tree, int step, Pen pen) {
    int node = tree.nodes()[step];
    int parent = tree.nodes()[tree.parents()[step]];
    if (graph.isWire(node)) {
      Box wire = extentOf(node);
      pen.line(wire.left(), wire.bottom(), wire.right(), wire.top());
      if (graph.isWire(parent)) {
        drawSwitch(extentOf(parent), wire, graph.direction(node), pen);
      } else {
        drawStub(parent, node, pen);
      }
    } else if (graph.isWire(parent)) {
      drawStub(node, parent, pen);
    } else if (graph.kind(parent) == NodeKind.OPIN && graph.kind(node) == NodeKind.IPIN) {
      pen.line(
          graph.lowX(parent) + 0.5,
          graph.lowY(parent) + 0.5,
          graph.lowX(node) + 0.5,
          graph.lowY(node) + 0.5);
    }
  }

  /** A wire ends where its tiles do, which leaves the switch boxes to the switches. */
  private Box extentOf(int wire) {
    double track = 1 - HALF + TileShape.CHANNEL * (graph.number(wire) + 2.0) / (tracks + 3);
    return graph.kind(wire) == NodeKind.CHANX
        ? new Box(
            graph.lowX(wire) + HALF,
            graph.lowY(wire) + track,
            graph.highX(wire) + 1 - HALF,
            graph.lowY(wire) + track)
        : new Box(
            graph.lowX(wire) + track,
            graph.lowY(wire) + HALF,
            graph.lowX(wire) + track,
            graph.highY(wire) + 1 - HALF);
  }

  private static void drawSwitch(Box from, Box to, Direction direction, Pen pen) {
    double x = direction == Direction.DECREASING ? to.right() : to.left();
    double y = direction == Direction.DECREASING ? to.top() : to.bottom();
    if (direction == Direction.BOTH) {
      x = clamp(from.centreX(), to.left(), to.right());
      y = clamp(from.centreY(), to.bottom(), to.top());
    }
    pen.line(clamp(x, from.left(), from.right()), clamp(y, from.bottom(), from.top()), x, y);
  }

  /** Pins are spread along a tile's side in the order of their numbers. */
  private void drawStub(int pin, int wireNode, Pen pen) {
    Box wire = extentOf(wireNode);
    Box tile =
        new Box(graph.lowX(pin), graph.lowY(pin), graph.lowX(pin) + 1.0, graph.lowY(pin) + 1.0)
            .inset(HALF);
    int pins = graph.device().tileAt(graph.lowX(pin), graph.lowY(pin)).pins().size();
    double along = tile.width() * (graph.number(pin) + 1.0) / (pins + 1);
    if (graph.kind(wireNode) == NodeKind.CHANX) {
      pen.line(
          tile.left() + along,
          clamp(wire.top(), tile.bottom(), tile.top()),
          tile.left() + along,
          wire.top());
    } else {
      pen.line(
          clamp(wire.left(), tile.left(), tile.right()),
          tile.bottom() + along,
          wire.left(),
          tile.bottom() + along);
    }
  }

  private static double clamp(double value, double low, double high) {
    return Math.max(low, Math.min(high, value));
  }
}
