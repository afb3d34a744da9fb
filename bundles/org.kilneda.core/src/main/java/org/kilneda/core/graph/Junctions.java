package org.kilneda.core.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.collect.DisjointSets;
import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.HardWiring;
import org.kilneda.core.fabric.Junction;
import org.kilneda.core.fabric.Side;

/**
 * Adds the fixed metal of a {@link HardWiring} to a graph, and knows where it displaces switches.
 */
final class Junctions {
  private final RoutingGraphBuilder graph;
  private final Channels channels;
  private final Device device;
  private final Map<Integer, BitSet> hardTracks = new HashMap<>();
  private DisjointSets groups;

  Junctions(Device device, Channels channels, RoutingGraphBuilder graph) {
    this.device = device;
    this.channels = channels;
    this.graph = graph;
  }

  void connect(HardWiring wiring) {
    List<HardWiring.Point> points = points();
    Junction[] chosen = wiring.choose(points);
    groups = new DisjointSets(graph.nodeCount());
    int joint = graph.switches.lastIndexOf(GraphGenerator.DELAYLESS);
    for (int i = 0; i < chosen.length; i++) {
      HardWiring.Point point = points.get(i);
      for (List<Side> group : chosen[i].groups()) {
        hardTracks
            .computeIfAbsent(device.index(point.x(), point.y()), any -> new BitSet())
            .set(point.track());
        for (Side from : group) {
          int wire = point.wires()[from.ordinal()];
          groups.union(wire, point.wires()[group.get(0).ordinal()]);
          group.stream()
              .filter(to -> to != from)
              .forEach(to -> graph.addEdge(wire, point.wires()[to.ordinal()], joint));
        }
      }
    }
  }

  private List<HardWiring.Point> points() {
    List<HardWiring.Point> points = new ArrayList<>();
    for (int y = 0; y < device.height() - 1; y++) {
      for (int x = 0; x < device.width() - 1; x++) {
        for (int track = 0; track < graph.channelWidth; track++) {
          pointAt(x, y, track).ifPresent(points::add);
        }
      }
    }
    return points;
  }

  private Optional<HardWiring.Point> pointAt(int x, int y, int track) {
    int[] wires = new int[4];
    Tracks tracks = channels.regularTracks();
    for (Side side : Side.values()) {
      Channels.Span span = channels.besideSwitchBox(x, y, side);
      if (span == null
          || span.tracks() != tracks
          || track >= span.width()
          || !span.stops(track, side == Side.LEFT || side == Side.BOTTOM)) {
        return Optional.empty();
      }
      wires[side.ordinal()] = span.wires()[track];
    }
    return Optional.of(new HardWiring.Point(x, y, track, tracks.length(track), wires));
  }

  /** Returns the tracks that have no switches in a box, or {@code null} if all have. */
  BitSet hardTracksAt(int x, int y) {
    return hardTracks.get(device.index(x, y));
  }

  /** Loads each leg with its whole group, once all switches are in. */
  void shareLoads() {
    float[] farads = graph.capacitance;
    for (int node = 0; groups != null && node < graph.nodeCount(); node++) {
      farads[groups.find(node)] += groups.find(node) == node ? 0 : farads[node];
    }
    for (int node = 0; groups != null && node < graph.nodeCount(); node++) {
      farads[node] = farads[groups.find(node)];
    }
  }
}
