package org.kilneda.flow.internal.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.routing.Routing;
import org.kilneda.explore.power.Buffers;
import org.kilneda.formats.results.Csv;

/** Writes and reads {@code buffers.csv}: the mode of each buffer, by the wire that it drives. */
public final class BufferModesFile {
  private static final String CODE = "buffers.bad-file";
  private static final List<String> HEADING = List.of("node", "kind", "x", "y", "track", "mode");
  private static final int MODE = HEADING.size() - 1;

  private BufferModesFile() {}

  static void write(SortedMap<Integer, Integer> modes, RoutingGraph graph, OutputStream out)
      throws IOException {
    Csv table = new Csv().row(HEADING);
    modes.forEach(
        (wire, mode) ->
            table.row(Stream.concat(cellsOf(wire, graph).stream(), Stream.of(mode)).toList()));
    table.writeTo(out);
  }

  /**
   * Reads the modes of a routing's buffers.
   *
   * @throws InputException unless the file has each of them once, and no other
   */
  public static Buffers read(Path file, Routing routing) {
    List<Csv.Row> rows = Csv.read(file, CODE);
    if (rows.isEmpty() || !rows.get(0).cells().equals(HEADING)) {
      throw fault(Location.of(file).atLine(1), "the heading is not " + String.join(",", HEADING));
    }
    Map<List<String>, Integer> missing = new HashMap<>();
    for (int wire : new Buffers(routing).modesByWire().keySet()) {
      missing.put(cellsOf(wire, routing.graph()), wire);
    }
    Map<Integer, Integer> modes = new HashMap<>();
    for (Csv.Row row : rows.subList(1, rows.size())) {
      Integer wire = missing.remove(row.cells().subList(0, MODE));
      String mode = row.cells().get(MODE);
      if (wire == null) {
        throw fault(row.location(), "the routing has no buffer on this wire, or it is repeated");
      }
      if (!mode.matches("[0-" + (Buffers.MODES - 1) + "]")) {
        throw fault(row.location(), "\"" + mode + "\" is no mode from 0 to " + (Buffers.MODES - 1));
      }
      modes.put(wire, Integer.parseInt(mode));
    }
    if (!missing.isEmpty()) {
      throw fault(Location.of(file), missing.size() + " of the routing's buffers have no mode");
    }
    return Buffers.withModes(routing, modes::get);
  }

  private static List<String> cellsOf(int wire, RoutingGraph graph) {
    return Stream.of(wire, graph.kind(wire), graph.lowX(wire), graph.lowY(wire), graph.number(wire))
        .map(Object::toString)
        .toList();
  }

  private static InputException fault(Location where, String cause) {
    return new InputException(
        CODE, where, cause, "Use the file that was written with this routing, or run it again.");
  }
}
