package org.kilneda.flow;

import java.nio.file.Path;
import org.kilneda.core.check.RoutingCheck;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.placement.Placement;
import org.kilneda.formats.vpr.RoutingReader;

/** Makes again the graph that Kiln made for a stored routing, whichever release that was. */
final class StoredGraph {
  private StoredGraph() {}

  static RoutingGraph of(Path routeFile, Placement placement, int channelWidth) {
    RoutingGraph graph = GraphGenerator.generate(placement.device(), channelWidth);
    return GraphGenerator.ofFirstRelease(placement.device(), channelWidth)
        .filter(
            first -> !isLegal(routeFile, placement, graph) && isLegal(routeFile, placement, first))
        .orElse(graph);
  }

  private static boolean isLegal(Path routeFile, Placement placement, RoutingGraph graph) {
    try {
      return RoutingCheck.check(
              RoutingReader.read(routeFile, placement, graph, null, DiagnosticSink.IGNORE))
          .isEmpty();
    } catch (InputException foreignNodes) {
      return false;
    }
  }
}
