package org.kilneda.flow.internal.physical;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.device.Device;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.incremental.EarlierRun;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.timing.WireDelays;

/**
 * The delays of an earlier run's routes. Distance alone does not tell which path is the longest,
 * since one connection to the next tile may take twice as long as another.
 */
final class EarlierDelays {
  private EarlierDelays() {}

  /**
   * Returns, by sink pin of the circuit, how long its net took to the tile that its atom was on; 0
   * if it had no route there.
   */
  static float[] bySinkPin(EarlierRun earlier, Circuit circuit, Device device) {
    float[] delayNs = new float[circuit.pinCount()];
    if (earlier.channelWidth() == 0 || !device.fabric().irregularity().isNone()) {
      return delayNs;
    }
    RoutingGraph graph = GraphGenerator.generate(device, earlier.channelWidth());
    WireDelays wires = new WireDelays(graph);
    for (int net = 0; net < circuit.netCount(); net++) {
      Map<Integer, Float> byTile = byTile(earlier.routes().get(net), graph, wires);
      for (int i = 0; i < circuit.sinkCount(net); i++) {
        int pin = circuit.sink(net, i);
        delayNs[pin] =
            earlier
                .seatOf(circuit.atomOf(pin))
                .map(seat -> byTile.get(device.index(seat.site().x(), seat.site().y())))
                .orElse(0f);
      }
    }
    return delayNs;
  }

  private static Map<Integer, Float> byTile(RouteTree tree, RoutingGraph graph, WireDelays wires) {
    Map<Integer, Float> byTile = new HashMap<>();
    if (tree.size() > 0 && tree.isIn(graph)) {
      float[] sinkNs = new float[Arrays.stream(tree.sinkIndices()).max().orElseThrow() + 1];
      wires.measure(tree, sinkNs, 0);
      for (int step = 1; step < tree.size(); step++) {
        int node = tree.nodes()[step];
        if (tree.sinkIndices()[step] > 0) {
          byTile.merge(
              graph.device().index(graph.lowX(node), graph.lowY(node)),
              sinkNs[tree.sinkIndices()[step]],
              Math::max);
        }
      }
    }
    return byTile;
  }
}
