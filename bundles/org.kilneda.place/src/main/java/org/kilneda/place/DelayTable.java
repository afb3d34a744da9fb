package org.kilneda.place;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.SegmentType;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.packing.Connectivity;
import org.kilneda.core.placement.Placement;
import org.kilneda.timing.DelayFlood;

/**
 * The delay between two blocks by their distance in x and in y, on an empty device.
 *
 * <p>It is measured from the commonest tile, near a corner, as the mean over a few of its outputs.
 * Distances that the measurement does not reach continue at the mean delay for each tile.
 */
public final class DelayTable {
  /** The most tracks that are measured on. */
  public static final int WIDEST_PROBE = 200;

  private static final int RADIUS = 32;
  private static final int SAMPLED_OUTPUTS = 4;

  private final int height;
  private final float[] delayNs;

  private DelayTable(int height, float[] delayNs) {
    this.height = height;
    this.delayNs = delayNs;
  }

  /**
   * Returns a channel width at which to build the graph to be measured: enough for every stagger of
   * every wire. Measuring at a width of its own keeps a placement the same at every routed width.
   */
  public static int probeWidth(Fabric fabric) {
    int lengths = 0;
    for (SegmentType segment : fabric.segments()) {
      lengths +=
          segment.frequency() > 0 || segment.use() != SegmentType.Use.CLOCK
              ? Math.max(1, segment.length())
              : 0;
    }
    return Math.min(WIDEST_PROBE, Math.max(16, 12 * lengths));
  }

  public static DelayTable measure(RoutingGraph graph) {
    Device device = graph.device();
    float[] sumNs = new float[device.width() * device.height()];
    int[] samples = new int[sumNs.length];
    DelayFlood flood = new DelayFlood(graph);
    for (int source : sources(graph)) {
      int x = graph.lowX(source);
      int y = graph.lowY(source);
      BitSet seen = new BitSet();
      for (int sink : flood.run(source, RADIUS)) {
        int dx = graph.lowX(sink) - x;
        int dy = graph.lowY(sink) - y;
        boolean alike = device.tileAt(x + dx, y + dy) == device.tileAt(x, y);
        if (alike && dx >= 0 && dy >= 0 && !seen.get(device.index(dx, dy))) {
          seen.set(device.index(dx, dy));
          sumNs[device.index(dx, dy)] += flood.delayNs(sink);
          samples[device.index(dx, dy)]++;
        }
      }
    }
    return new DelayTable(device.height(), complete(device, sumNs, samples));
  }

  private static int[] sources(RoutingGraph graph) {
    Device device = graph.device();
    int[] counts = new int[device.fabric().tileTypes().size()];
    TileType commonest = null;
    for (int x = 1; x < device.width() - 1; x++) {
      for (int y = 1; y < device.height() - 1; y++) {
        TileType tile = device.tileAt(x, y);
        counts[tile.index()]++;
        if (!tile.isEmpty()
            && (commonest == null || counts[tile.index()] > counts[commonest.index()])) {
          commonest = tile;
        }
      }
    }
    // Beside the rim, every wire starts afresh, which flatters the delays.
    int margin = Math.min(device.width(), device.height()) > 8 ? 2 : 1;
    int best = -1;
    for (int node = 0; node < graph.nodeCount(); node++) {
      int x = graph.lowX(node);
      int y = graph.lowY(node);
      if (graph.kind(node) == NodeKind.SOURCE
          && Math.min(x, y) >= margin
          && device.tileAt(x, y) == commonest
          && (best < 0 || x + y < graph.lowX(best) + graph.lowY(best))) {
        best = node;
      }
    }
    IntList sources = new IntList();
    for (int i = 0; best >= 0 && i < commonest.classes().size(); i++) {
      if (commonest.classes().get(i).output()
          && meetsWires(commonest, i)
          && sources.size() < SAMPLED_OUTPUTS) {
        sources.add(graph.classNode(graph.lowX(best), graph.lowY(best), i));
      }
    }
    return Arrays.stream(sources.toArray()).filter(node -> node >= 0).toArray();
  }

  private static boolean meetsWires(TileType tile, int pinClass) {
    return tile.pins().stream().anyMatch(pin -> pin.pinClass() == pinClass && pin.meetsWires());
  }

  private static float[] complete(Device device, float[] sumNs, int[] samples) {
    float[] table = new float[sumNs.length];
    float nearestNs = Float.POSITIVE_INFINITY;
    float farthestNs = 0;
    int farthest = 0;
    for (int at = 0; at < table.length; at++) {
      if (samples[at] > 0) {
        table[at] = sumNs[at] / samples[at];
        nearestNs = Math.min(nearestNs, table[at]);
        int distance = at / device.height() + at % device.height();
        if (distance >= farthest) {
          farthest = distance;
          farthestNs = table[at];
        }
      }
    }
    if (samples[0] == 0) {
      table[0] = Math.min(nearestNs, farthestNs);
    }
    float perTileNs = farthest > 1 ? (farthestNs - nearestNs) / (farthest - 1) : 0;
    for (int at = 1; at < table.length; at++) {
      if (samples[at] == 0) {
        float leftNs = at >= device.height() ? table[at - device.height()] : Float.MAX_VALUE;
        float belowNs = at % device.height() > 0 ? table[at - 1] : Float.MAX_VALUE;
        table[at] = Math.min(leftNs, belowNs) + perTileNs;
      }
    }
    return table;
  }

  public float delayNs(int dx, int dy) {
    return delayNs[Math.abs(dx) * height + Math.abs(dy)];
  }

  /** Returns this table for a device of another size. It goes on in a straight line. */
  public DelayTable sizedFor(Device device) {
    int width = delayNs.length / height;
    float[] table = new float[device.width() * device.height()];
    for (int dx = 0; dx < device.width(); dx++) {
      for (int dy = 0; dy < device.height(); dy++) {
        int x = Math.min(dx, width - 1);
        int y = Math.min(dy, height - 1);
        table[device.index(dx, dy)] = delayNs(x, y) + nsPerTile() * (dx - x + dy - y);
      }
    }
    return new DelayTable(device.height(), table);
  }

  /** Returns this table for parts of blocks, which need no wire between them on one tile. */
  public DelayTable freeWithinTile() {
    float[] table = delayNs.clone();
    table[0] = 0;
    return new DelayTable(height, table);
  }

  /** Returns the estimated delay to each terminal; 0 on drivers and on ideal sinks. */
  public float[] terminalDelays(Placement placement) {
    return terminalDelays(placement.netlist(), placement::x, placement::y);
  }

  /**
   * Returns the estimated delay to each terminal of any netlist, with its blocks at given
   * positions.
   */
  public float[] terminalDelays(Connectivity nets, IntUnaryOperator x, IntUnaryOperator y) {
    int[] xs = IntStream.range(0, nets.blockCount()).map(x).toArray();
    int[] ys = IntStream.range(0, nets.blockCount()).map(y).toArray();
    float[] terminalNs = new float[nets.terminalCount()];
    for (int net = 0; net < nets.netCount(); net++) {
      int from = nets.blockOf(nets.driver(net));
      for (int sink = nets.driver(net) + 1; sink < nets.endTerminal(net); sink++) {
        int to = nets.blockOf(sink);
        terminalNs[sink] = nets.isIdeal(sink) ? 0 : delayNs(xs[to] - xs[from], ys[to] - ys[from]);
      }
    }
    return terminalNs;
  }

  /** Returns what one more tile adds to a long connection. */
  public float nsPerTile() {
    int far = delayNs.length / height + height - 2;
    return far < 2 ? 0 : (delayNs[delayNs.length - 1] - delayNs[1]) / (far - 1);
  }
}
