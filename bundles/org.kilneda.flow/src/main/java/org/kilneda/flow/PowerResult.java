package org.kilneda.flow;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.SortedMap;
import org.kilneda.core.device.Device;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.flow.internal.Csv;

/**
 * The power and the steady temperature of a routed design. The arrays are by {@link Device#index},
 * and are never written to.
 *
 * @param bufferModes by the wire that each drives, if the buffers were tuned
 */
public record PowerResult(
    double[] wattsByTile, double[] celsiusByTile, SortedMap<Integer, Integer> bufferModes) {
  /** Writes the mode of each buffer as CSV. */
  void writeModes(RoutingGraph graph, OutputStream out) throws IOException {
    Csv table = new Csv().row(List.of("node", "kind", "x", "y", "track", "mode"));
    bufferModes.forEach(
        (wire, mode) ->
            table.row(
                List.of(
                    wire,
                    graph.kind(wire),
                    graph.lowX(wire),
                    graph.lowY(wire),
                    graph.number(wire),
                    mode)));
    table.writeTo(out);
  }
}
