package org.kilneda.route;

import java.util.Locale;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.graph.RoutingGraph;

/** Tells the user what ran short when routing fails, and where. */
final class CongestionReport {
  private CongestionReport() {}

  static Diagnostic of(Congestion congestion, RoutingGraph graph, int rounds, boolean outOfRounds) {
    Device device = graph.device();
    int[] byTile = new int[device.width() * device.height()];
    int wires = 0;
    int pins = 0;
    int worst = -1;
    int worstCount = 0;
    for (int node = 0; node < graph.nodeCount(); node++) {
      if (congestion.isOverused(node)) {
        wires += graph.isWire(node) ? 1 : 0;
        pins += graph.isWire(node) ? 0 : 1;
        int count = ++byTile[device.index(graph.lowX(node), graph.lowY(node))];
        if (count > worstCount) {
          worstCount = count;
          worst = node;
        }
      }
    }
    String cause =
        String.format(
            Locale.ROOT,
            "the design does not route with %d tracks: after round %d, nets still"
                + " share %s and %s, most of all at (%d,%d), and the nets need %.0f %% of all the"
                + " wire",
            graph.channelWidth(),
            rounds,
            wires + (wires == 1 ? " wire" : " wires"),
            pins + (pins == 1 ? " pin" : " pins"),
            graph.lowX(worst),
            graph.lowY(worst),
            100 * congestion.wireUtilization());
    return Diagnostic.error(
        "route.congested",
        Location.NONE,
        cause,
        "Give a larger --channel-width, or find one with --channel-width min."
            + (outOfRounds ? " A higher route.max-iterations may also do." : ""));
  }
}
