package org.kilneda.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.fabric.SegmentType;
import org.kilneda.core.graph.Direction;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.parallel.Workers;
import org.kilneda.timing.DelayFlood;

/**
 * The router's A* look-ahead: the estimated delay and wirelength from a wire to a tile, on an empty
 * device.
 *
 * <p>Wires are of one <em>kind</em> if they agree in segment type, axis and direction. For each
 * kind a few wires in the middle of the device are flooded, and the best result at each offset from
 * the wire's far end is kept. Offsets are signed, so a wire that points away from its target is
 * known to be worse. Beyond the flood, the table continues in a straight line.
 *
 * <p>An entry's index is the sum of a wire's {@link #keyOf key} and a {@link #targetKey target's}.
 */
final class Lookahead {
  private static final int KINDS_PER_SEGMENT = 6;
  private static final int MAX_SAMPLES = 4;

  // On a rich graph, measuring would outlast routing. From so many tracks on, the wires of a kind
  // share one flood.
  // Beyond so many kinds they do too, and it is smaller.
  private static final int MANY_TRACKS = 256;
  private static final int MANY_KINDS = 16;

  /**
   * A graph from a layout may have a segment type for each track. Beyond this many, only their
   * lengths count.
   */
  private static final int MAX_SEGMENTS = 32;

  private final RoutingGraph graph;
  private final int width;
  private final int height;
  private final int pitch;
  private final int tableSize;
  private final int[] classOfSegment;
  private final int[] tableOfKind;
  private final float nsPerTile;

  /** Pairs of a delay in nanoseconds and a wire length in tiles. */
  private final float[] entries;

  /** By entry: the capacitance that its fastest way hangs on the wire through pass gates. */
  private final float[] loadNanofarads;

  Lookahead(RoutingGraph graph, float nsPerTile, Workers workers) {
    this.graph = graph;
    this.nsPerTile = nsPerTile;
    width = graph.device().width();
    height = graph.device().height();
    pitch = 2 * height - 1;
    tableSize = (2 * width - 1) * pitch;
    classOfSegment = classesOf(graph.device().fabric().segments());
    List<List<Integer>> samples = samples();
    tableOfKind = new int[samples.size()];
    int tables = 0;
    for (int kind = 0; kind < tableOfKind.length; kind++) {
      tableOfKind[kind] = samples.get(kind).isEmpty() ? -1 : tables++;
    }
    entries = new float[2 * tables * tableSize];
    loadNanofarads = new float[tables * tableSize];
    Arrays.fill(entries, Float.POSITIVE_INFINITY);
    boolean isBrief = tables > MANY_KINDS;
    DelayFlood[] floods = new DelayFlood[workers.lanes()];
    workers.run(
        tableOfKind.length,
        (lane, kind) -> {
          if (tableOfKind[kind] >= 0) {
            floods[lane] = floods[lane] == null ? new DelayFlood(graph) : floods[lane];
            for (int[] wires :
                grouped(samples.get(kind), isBrief || graph.channelWidth() >= MANY_TRACKS)) {
              measure(
                  floods[lane], wires, 4 + 2 * Math.min(graph.length(wires[0]), isBrief ? 2 : 8));
            }
            extend(origin(kind));
          }
        });
  }

  private static int[] classesOf(List<SegmentType> segments) {
    List<Integer> lengths = segments.stream().map(SegmentType::length).distinct().toList();
    return IntStream.range(0, segments.size())
        .map(
            segment ->
                segments.size() > MAX_SEGMENTS
                    ? lengths.indexOf(segments.get(segment).length())
                    : segment)
        .toArray();
  }

  private int kindOf(int wire) {
    int axis = graph.kind(wire) == NodeKind.CHANX ? 0 : 3;
    return KINDS_PER_SEGMENT * classOfSegment[graph.segment(wire)]
        + axis
        + graph.direction(wire).ordinal();
  }

  private int origin(int kind) {
    return tableOfKind[kind] * tableSize + (width - 1) * pitch + height - 1;
  }

  /** Returns, for each kind, the wires that are nearest to the middle of the device. */
  private List<List<Integer>> samples() {
    List<List<Integer>> samples = new ArrayList<>();
    for (int i = 0;
        i < KINDS_PER_SEGMENT * (Arrays.stream(classOfSegment).max().orElse(0) + 1);
        i++) {
      samples.add(new ArrayList<>());
    }
    int[] nearest = new int[samples.size()];
    Arrays.fill(nearest, Integer.MAX_VALUE);
    for (int wire = 0; wire < graph.nodeCount(); wire++) {
      if (!graph.isWire(wire)) {
        continue;
      }
      int kind = kindOf(wire);
      int distance = Math.abs(endX(wire) - width / 2) + Math.abs(endY(wire) - height / 2);
      if (distance < nearest[kind]) {
        nearest[kind] = distance;
        samples.get(kind).clear();
      }
      if (distance == nearest[kind] && samples.get(kind).size() < MAX_SAMPLES) {
        samples.get(kind).add(wire);
      }
    }
    return samples;
  }

  private int endX(int wire) {
    return end(graph.direction(wire), graph.lowX(wire), graph.highX(wire));
  }

  private int endY(int wire) {
    return end(graph.direction(wire), graph.lowY(wire), graph.highY(wire));
  }

  private static int end(Direction direction, int low, int high) {
    if (direction == Direction.BOTH) {
      return (low + high) / 2;
    }
    return direction == Direction.INCREASING ? high : low;
  }

  /** Returns the wires one by one, or else those together that end at one tile. */
  private List<int[]> grouped(List<Integer> wires, boolean byEnd) {
    return wires.stream()
        .collect(
            Collectors.groupingBy(
                wire -> byEnd ? keyOf(wire) : wire, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
        .toList();
  }

  private void measure(DelayFlood flood, int[] wires, int radius) {
    for (int sink : flood.run(wires, radius)) {
      int x = graph.lowX(sink);
      int y = graph.lowY(sink);
      // A large tile's sink is not where its pins are.
      if (x == graph.highX(sink) && y == graph.highY(sink)) {
        int at = 2 * (keyOf(wires[0]) + targetKey(x, y));
        if (flood.delayNs(sink) < entries[at]) {
          loadNanofarads[at / 2] = flood.loadNanofarads(sink);
        }
        entries[at] = Math.min(entries[at], flood.delayNs(sink));
        entries[at + 1] = Math.min(entries[at + 1], flood.wireTiles(sink));
      }
    }
  }

  /** Fills each gap from its neighbours that are nearer to the origin. */
  private void extend(int origin) {
    if (entries[2 * origin] == Float.POSITIVE_INFINITY) {
      entries[2 * origin] = 0;
      entries[2 * origin + 1] = 0;
    }
    for (int quadrant = 0; quadrant < 4; quadrant++) {
      int stepX = quadrant < 2 ? pitch : -pitch;
      int stepY = quadrant % 2 == 0 ? 1 : -1;
      for (int dx = 0; dx < width; dx++) {
        for (int dy = 0; dy < height; dy++) {
          int at = origin + dx * stepX + dy * stepY;
          if (delayNs(at) == Float.POSITIVE_INFINITY) {
            int besideX = dx > 0 ? at - stepX : at;
            int besideY = dy > 0 ? at - stepY : at;
            entries[2 * at] = Math.min(delayNs(besideX), delayNs(besideY)) + nsPerTile;
            entries[2 * at + 1] = Math.min(wireTiles(besideX), wireTiles(besideY)) + 1;
            loadNanofarads[at] = Math.max(loadNanofarads[besideX], loadNanofarads[besideY]);
          }
        }
      }
    }
  }

  int keyOf(int wire) {
    return origin(kindOf(wire)) - targetKey(endX(wire), endY(wire));
  }

  int targetKey(int x, int y) {
    return x * pitch + y;
  }

  float delayNs(int index) {
    return entries[2 * index];
  }

  float loadNanofarads(int index) {
    return loadNanofarads[index];
  }

  float wireTiles(int index) {
    return entries[2 * index + 1];
  }
}
