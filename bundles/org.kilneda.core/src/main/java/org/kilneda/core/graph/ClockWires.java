package org.kilneda.core.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.fabric.ClockTree;
import org.kilneda.core.fabric.Layout;
import org.kilneda.core.fabric.SwitchType;
import org.kilneda.core.fabric.TileType;

/** Adds a {@link ClockTree} to a graph, on tracks beyond those of general routing. */
final class ClockWires {
  private final Device device;
  private final ClockTree tree;
  private final RoutingGraph general;
  private final RoutingGraphBuilder graph;

  // By wire of the tree and position on the device: its nodes that are driven there, and those that
  // are tapped.
  private final List<Map<Integer, IntList>> drivers = new ArrayList<>();
  private final List<Map<Integer, IntList>> taps = new ArrayList<>();

  /** Takes a builder that holds all of general routing. */
  ClockWires(ClockTree tree, RoutingGraphBuilder graph) {
    this.tree = tree;
    this.graph = graph;
    general = graph.build();
    device = graph.device;
  }

  void add(ChannelWidths widths) {
    int[] nextTrack = {widths.widest(NodeKind.CHANX), widths.widest(NodeKind.CHANY)};
    for (ClockTree.Wire wire : tree.wires()) {
      drivers.add(new TreeMap<>());
      taps.add(new TreeMap<>());
      for (int i = 0; i < wire.instances(); i++) {
        addInstance(wire, nextTrack[wire.vertical() ? 1 : 0]++);
      }
    }
    for (ClockTree.Link link : tree.links()) {
      if (link.from() == ClockTree.OUTSIDE) {
        enter(link);
      } else if (link.to() == ClockTree.OUTSIDE) {
        feedPins(link);
      } else {
        feedWires(link);
      }
    }
  }

  private int valueOf(Layout.Formula formula, int least) {
    try {
      int value = formula.evaluate(device.width(), device.height(), 0, 0);
      if (value >= least) {
        return Math.min(value, 2 * Layout.MAX_SIDE);
      }
    } catch (ArithmeticException noValue) {
      // It is reported like a value out of range.
    }
    throw new InputException(
        "graph.bad-formula",
        tree.location(),
        "on a "
            + device.width()
            + "x"
            + device.height()
            + " device, a clock network has a negative position, or a step below 1",
        "Correct its expressions, or choose another size.");
  }

  private void addInstance(ClockTree.Wire wire, int track) {
    int across = wire.vertical() ? device.width() : device.height();
    int along = wire.vertical() ? device.height() : device.width();
    int first = valueOf(wire.along().start(), 0);
    int length = valueOf(wire.along().end(), 0) - first;
    int repeat = valueOf(wire.along().repeat(), 1);
    for (int channel = valueOf(wire.position(), 0);
        channel < across - 1;
        channel += valueOf(wire.pitch(), 1)) {
      for (int start = first; start < along - 1; start += repeat) {
        // A wire leaves out the rim, and the tile at which its copy before it ends.
        int low = start == 0 || repeat == length ? start + 1 : start;
        int high = Math.min(start + length, along - 2);
        int drive = start + valueOf(wire.driveOffset(), 0);
        if (low < drive && drive < high) {
          addCopy(wire, track, channel, low, drive, high);
        }
      }
    }
  }

  private void addCopy(ClockTree.Wire wire, int track, int channel, int low, int drive, int high) {
    NodeKind axis = wire.vertical() ? NodeKind.CHANY : NodeKind.CHANX;
    int middle =
        graph.addMetal(axis, channel, drive, drive, track, Direction.BOTH, wire.firstSegment());
    int falling =
        graph.addMetal(
            axis, channel, low, drive - 1, track, Direction.DECREASING, wire.firstSegment() + 2);
    int rising =
        graph.addMetal(
            axis, channel, drive + 1, high, track, Direction.INCREASING, wire.firstSegment() + 1);
    connect(middle, falling, wire.driveSwitch());
    connect(middle, rising, wire.driveSwitch());
    note(drivers, wire, channel, drive, middle);
    for (int at = low + valueOf(wire.tapOffset(), 0);
        at <= high;
        at += valueOf(wire.along().step(), 1)) {
      note(taps, wire, channel, at, at < drive ? falling : rising);
    }
  }

  private void note(
      List<Map<Integer, IntList>> points, ClockTree.Wire wire, int channel, int at, int node) {
    int position = wire.vertical() ? device.index(channel, at) : device.index(at, channel);
    points.get(points.size() - 1).computeIfAbsent(position, any -> new IntList()).add(node);
  }

  private static int[] nodesAt(Map<Integer, IntList> points, int position) {
    return points.containsKey(position) ? points.get(position).toArray() : new int[0];
  }

  private void connect(int from, int to, int fabricSwitch) {
    SwitchType type = device.fabric().switches().get(fabricSwitch);
    graph.addEdge(from, to, GraphGenerator.graphSwitch(fabricSwitch));
    graph.addCapacitance(from, type.inputCapacitance());
    if (!type.isBuffered()) {
      graph.addEdge(to, from, GraphGenerator.graphSwitch(fabricSwitch));
    }
  }

  private void enter(ClockTree.Link link) {
    int x = Math.min(valueOf(link.x(), 0), device.width() - 1);
    int y = Math.min(valueOf(link.y(), 0), device.height() - 1);
    int root = graph.addClass(NodeKind.SINK, x, y, x, y, device.tileAt(x, y).classes().size(), 1);
    graph.nameClockRoot(root, ClockTree.NAME);
    for (int driver : nodesAt(drivers.get(link.to()), device.index(x, y))) {
      for (NodeKind axis : List.of(NodeKind.CHANX, NodeKind.CHANY)) {
        int[] wires =
            IntStream.range(0, general.nodeCount())
                .filter(node -> general.kind(node) == axis && covers(node, x, y))
                .toArray();
        int count = (int) (wires.length * link.fc());
        for (int i = 0; i < count; i++) {
          connect(
              wires[(i * wires.length / count + driver) % wires.length], driver, link.switchType());
        }
      }
      graph.addEdge(driver, root, GraphGenerator.NO_DELAY);
    }
  }

  private boolean covers(int node, int x, int y) {
    return general.lowX(node) <= x
        && x <= general.highX(node)
        && general.lowY(node) <= y
        && y <= general.highY(node);
  }

  /** A driver in the lowest or highest channel takes the taps one row further in. */
  private void feedWires(ClockTree.Link link) {
    drivers
        .get(link.to())
        .forEach(
            (position, targets) -> {
              int y = position % device.height();
              int row = Math.max(1, y == device.height() - 2 ? y - 1 : y);
              int[] sources = nodesAt(taps.get(link.from()), position - y + row);
              int each = (int) Math.ceil(sources.length * link.fc());
              for (int i = 0; i < each * targets.size(); i++) {
                connect(sources[i % sources.length], targets.get(i / each), link.switchType());
              }
            });
  }

  /** A clock pin takes the taps in the channel below its cell, or in the nearest at the rim. */
  private void feedPins(ClockTree.Link link) {
    int segment = tree.wires().get(link.from()).firstSegment();
    for (int pin = 0; pin < general.nodeCount(); pin++) {
      int x = general.lowX(pin);
      int y = general.lowY(pin);
      TileType tile = device.tileAt(x, y);
      if (general.kind(pin) == NodeKind.IPIN
          && tile.pins().get(general.number(pin)).flexibility().get(segment).value() > 0) {
        int[] sources =
            nodesAt(
                taps.get(link.from()),
                device.index(Math.max(1, Math.min(x, device.width() - 2)), Math.max(0, y - 1)));
        for (int i = 0; i < sources.length * link.fc(); i++) {
          connect(sources[i], pin, link.switchType());
        }
      }
    }
  }
}
