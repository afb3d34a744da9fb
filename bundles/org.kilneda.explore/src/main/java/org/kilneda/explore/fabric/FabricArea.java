package org.kilneda.explore.fabric;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.PbEdge;
import org.kilneda.core.fabric.PbNode;
import org.kilneda.core.fabric.PbType;
import org.kilneda.core.fabric.SwitchType;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.routing.Routing;

/**
 * The silicon of a routed design, counted from the switches and the blocks that its device has,
 * after Betz, Rose and Marquardt. Wires, pads and the cores of hard blocks count for nothing.
 *
 * @param logic of the blocks in use
 * @param routing of the tiles that those are on, at the device's mean
 * @param device of all tiles, in use or not
 */
public record FabricArea(Silicon logic, Silicon routing, Silicon device) {
  /** The resistance of a transistor of minimum width. */
  private static final double UNIT_OHMS = 6000;

  public static FabricArea of(Routing routing) {
    Device device = routing.graph().device();
    Silicon[] ofType =
        device.fabric().blockTypes().stream().map(FabricArea::of).toArray(Silicon[]::new);
    Silicon switches = of(routing.graph());
    Silicon whole = switches;
    int tiles = 0;
    for (int x = 0; x < device.width(); x++) {
      for (int y = 0; y < device.height(); y++) {
        TileType tile = device.tileAt(x, y);
        if (device.isRoot(x, y) && !tile.isEmpty() && !tile.holdsPads()) {
          tiles += tile.width() * tile.height();
          for (TileType.Slot slot : tile.slots()) {
            whole = whole.plus(ofType[slot.sites().get(0).blockType().index()]);
          }
        }
      }
    }
    Placement placement = routing.placement();
    Silicon logic = Silicon.NONE;
    double usedTiles = 0;
    for (int block = 0; block < placement.netlist().blockCount(); block++) {
      TileType tile = placement.tileOf(block);
      if (!tile.holdsPads()) {
        logic = logic.plus(ofType[placement.netlist().typeOf(block).index()]);
        usedTiles += (double) tile.width() * tile.height() / tile.capacity();
      }
    }
    return new FabricArea(logic, switches.times(usedTiles / Math.max(1, tiles)), whole);
  }

  /** Returns the silicon of all the switches of a graph. */
  public static Silicon of(RoutingGraph graph) {
    int[] edges = new int[graph.switches().size()];
    int[] inputs = new int[graph.nodeCount()];
    short[] driver = new short[inputs.length];
    boolean[] isMultiplexed = new boolean[edges.length];
    for (int type = 0; type < edges.length; type++) {
      isMultiplexed[type] =
          graph.switches().get(type).kind() == SwitchType.Kind.MUX && !graph.joints().isJoint(type);
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      edges[graph.switchOf(edge)]++;
      if (isMultiplexed[graph.switchOf(edge)]) {
        inputs[graph.target(edge)]++;
        driver[graph.target(edge)] = (short) graph.switchOf(edge);
      }
    }
    int[] multiplexers = new int[Arrays.stream(inputs).max().orElse(0) + 1];
    int[] drivers = new int[edges.length];
    for (int node = 0; node < inputs.length; node++) {
      multiplexers[graph.kind(node) == NodeKind.SINK ? 0 : inputs[node]]++;
      drivers[driver[node]] += graph.isWire(node) && inputs[node] > 0 ? 1 : 0;
    }
    Silicon sum = Silicon.NONE;
    for (int size = 0; size < multiplexers.length; size++) {
      sum = sum.plus(Silicon.multiplexer(size).times(multiplexers[size]));
    }
    for (int type = 0; type < edges.length; type++) {
      SwitchType via = graph.switches().get(type);
      Silicon buffer =
          via.bufferSize() > 0 ? Silicon.transistors(via.bufferSize()) : bufferOf(via.resistance());
      Silicon gate = Silicon.BIT.plus(Silicon.transistors(strengthOf(via.resistance())));
      sum =
          sum.plus(
              switch (via.kind()) {
                case MUX -> buffer.times(drivers[type]);
                case TRISTATE -> buffer.plus(gate).times(edges[type]);
                case PASS_GATE -> gate.times(edges[type] / 2.0);
                case BUFFER -> buffer.times(edges[type]);
                case SHORT -> Silicon.NONE;
              });
    }
    return sum;
  }

  /** A transistor that is s times as strong takes (1 + s) / 2 times the area. */
  private static double strengthOf(double ohms) {
    return (1 + (ohms > 0 ? Math.max(1, Math.min(64, UNIT_OHMS / ohms)) : 4)) / 2;
  }

  /**
   * Returns the silicon of a buffer: a small inverter, and one of a given resistance whose p side
   * is twice as wide.
   */
  static Silicon bufferOf(double ohms) {
    return Silicon.transistors(2.5 + strengthOf(ohms) + strengthOf(ohms / 2));
  }

  /**
   * Returns the silicon of a block. The modes of a part share their silicon, so the largest counts.
   */
  public static Silicon of(BlockType type) {
    Silicon[][] byMode = new Silicon[type.nodeCount()][];
    for (int node = 0; node < byMode.length; node++) {
      byMode[node] = new Silicon[Math.max(1, type.node(node).children().length)];
      Arrays.fill(byMode[node], primitive(type.node(node).type()));
    }
    Rows into = type.edgesInto();
    for (int pin = 0; pin < type.pinCount(); pin++) {
      for (int first = into.start(pin), end; first < into.end(pin); first = end) {
        PbEdge edge = type.edge(into.item(first));
        end = first + 1;
        while (end < into.end(pin) && type.edge(into.item(end)).mode() == edge.mode()) {
          end++;
        }
        byMode[edge.owner()][edge.mode()] =
            byMode[edge.owner()][edge.mode()].plus(Silicon.multiplexer(end - first));
      }
    }
    for (int node = byMode.length - 1; node > 0; node--) {
      PbNode part = type.node(node);
      byMode[part.parent()][part.parentMode()] =
          byMode[part.parent()][part.parentMode()].plus(largestOf(byMode[node]));
    }
    return largestOf(byMode[0]);
  }

  private static Silicon primitive(PbType part) {
    return !part.isPrimitive()
        ? Silicon.NONE
        : switch (part.model().kind()) {
          case LUT -> Silicon.lut(Math.min(20, part.portFor(0).width()));
          case LATCH -> Silicon.FLIP_FLOP;
          default -> Silicon.NONE;
        };
  }

  private static Silicon largestOf(Silicon[] modes) {
    Silicon largest = modes[0];
    for (Silicon mode : modes) {
      largest = mode.area() > largest.area() ? mode : largest;
    }
    return largest;
  }

  /** Returns the figures under their keys in a summary. */
  public Map<String, Double> figures() {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("logic", Math.rint(logic.area()));
    figures.put("routing", Math.rint(routing.area()));
    figures.put("total", Math.rint(logic.area() + routing.area()));
    figures.put("bits", Math.rint(logic.bits() + routing.bits()));
    figures.put("device", Math.rint(device.area()));
    return figures;
  }
}
