package org.kilneda.flow.internal.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.kilneda.core.check.PackingPinsCheck;
import org.kilneda.core.check.RoutingCheck;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.formats.vpr.RoutingReader;
import org.kilneda.formats.vpr.RoutingWriter;
import org.kilneda.formats.vpr.Stored;

/** Writes and reads {@code NAME.route}, which names the placement's file by its digest. */
public final class RoutingFile {
  private RoutingFile() {}

  static void write(RunResult result, SourceFile placement, OutputStream out) throws IOException {
    RoutingWriter.write(result.routing().orElseThrow(), placement, out);
  }

  /**
   * Reads and checks a request's routing.
   *
   * @param fixed the graph that the request gives, or that its channel width does
   * @throws InputException if the routing is illegal, or its graph is unknown
   */
  public static Routing read(
      RunRequest request,
      Placement placement,
      Optional<SourceFile> placementFile,
      Optional<Supplier<RoutingGraph>> fixed,
      DiagnosticSink diagnostics) {
    Path file = request.input(InputRole.ROUTING).orElseThrow();
    OptionalInt stated = RoutingReader.channelWidthOf(file);
    OptionalInt asked = FlowOptions.tracksIn(request.options());
    if (asked.isPresent() && stated.isPresent() && !stated.equals(asked)) {
      throw new InputException(
          "route.width-conflict",
          Location.of(file),
          "this routing has " + stated.getAsInt() + " tracks, not " + asked.getAsInt(),
          "Leave out the channel width, or the routing.");
    }
    RoutingGraph graph =
        stated.isPresent() && request.input(InputRole.ROUTING_GRAPH).isEmpty()
            ? ownGraph(file, placement, stated.getAsInt())
            : fixed.orElseThrow(() -> unknownGraph(file)).get();
    Stored<Routing> stored =
        RoutingReader.readStored(file, placement, graph, placementFile.orElse(null), diagnostics);
    Routing routing = StoredFaults.requireNone(file, stored, RoutingCheck::check).value();
    PackingPinsCheck.check(routing, Location.of(file)).ifPresent(diagnostics::report);
    return routing;
  }

  /** Makes again the graph that Kiln made for a routing, whichever release that was. */
  private static RoutingGraph ownGraph(Path file, Placement placement, int channelWidth) {
    RoutingGraph graph = GraphGenerator.generate(placement.device(), channelWidth);
    return GraphGenerator.ofFirstRelease(placement.device(), channelWidth)
        .filter(first -> !isLegal(file, placement, graph) && isLegal(file, placement, first))
        .orElse(graph);
  }

  private static boolean isLegal(Path file, Placement placement, RoutingGraph graph) {
    try {
      return RoutingCheck.check(
              RoutingReader.read(file, placement, graph, null, DiagnosticSink.IGNORE))
          .isEmpty();
    } catch (InputException foreignNodes) {
      return false;
    }
  }

  private static InputException unknownGraph(Path file) {
    return new InputException(
        "route.no-graph",
        Location.of(file),
        "the file does not say which routing graph its nodes belong to",
        "Have VPR write its graph with --write_rr_graph, and give that with --read-rr-graph.");
  }
}
