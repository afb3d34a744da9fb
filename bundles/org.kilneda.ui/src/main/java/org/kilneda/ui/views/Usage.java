package org.kilneda.ui.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IAdaptable;
import org.kilneda.core.circuit.ScopeTree;
import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.SegmentType;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.routing.Routing;
import org.kilneda.launch.DesignState;
import org.kilneda.ui.Icons;
import org.kilneda.ui.selection.Counts;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.FabricElement;

/**
 * How much of one resource a design takes.
 *
 * @param available 0 if the device has no fixed number of it
 */
record Usage(FabricElement element, long used, long available) implements IAdaptable {
  static List<Usage> of(DesignState state) {
    List<Usage> rows = new ArrayList<>();
    state
        .result()
        .ifPresent(
            result -> {
              int[] used = result.packing().blocksByType();
              for (BlockType type : state.fabric().blockTypes()) {
                rows.add(
                    of(
                        state,
                        type.name(),
                        "blocks",
                        Icons.BLOCK,
                        List.of(type),
                        used[type.index()],
                        sitesFor(type, state.device())));
              }
            });
    state.routing().ifPresent(routing -> addWires(state, routing, rows));
    BitSet atoms = state.scopes().atomsIn(ScopeTree.TOP);
    Counts.byKind(state.circuit(), atoms)
        .forEach(
            (kind, count) ->
                rows.add(
                    of(state, kind, "atoms", Icons.CELL, List.of(), Long.parseLong(count), 0)));
    return rows;
  }

  private static Usage of(
      DesignState state,
      String name,
      String unit,
      Icons icon,
      List<BlockType> types,
      long used,
      long available) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Name", name);
    facts.put("Used", used + " " + unit);
    if (available > 0) {
      facts.put("Available", available + " " + unit);
    }
    return new Usage(
        new FabricElement(state, unit + "/" + name, name, unit, icon, facts, types),
        used,
        available);
  }

  private static long sitesFor(BlockType type, Device device) {
    long sites = 0;
    for (int x = 0; x < device.width(); x++) {
      for (int y = 0; y < device.height(); y++) {
        for (int slot = 0; slot < device.tileAt(x, y).capacity(); slot++) {
          sites += device.accepts(x, y, slot, type) ? 1 : 0;
        }
      }
    }
    return sites;
  }

  private static void addWires(DesignState state, Routing routing, List<Usage> rows) {
    RoutingGraph graph = routing.graph();
    List<SegmentType> segments = state.fabric().segments();
    long[] used = new long[segments.size()];
    long[] available = new long[segments.size()];
    IntStream.range(0, graph.nodeCount())
        .filter(graph::isWire)
        .forEach(wire -> available[graph.segment(wire)] += graph.length(wire));
    routing.trees().stream()
        .flatMapToInt(tree -> Arrays.stream(tree.nodes()))
        .filter(graph::isWire)
        .forEach(wire -> used[graph.segment(wire)] += graph.length(wire));
    for (int type = 0; type < segments.size(); type++) {
      rows.add(
          of(
              state,
              segments.get(type).name(),
              "tiles of wire",
              Icons.WIRE,
              List.of(),
              used[type],
              available[type]));
    }
  }

  double share() {
    return (double) used / available;
  }

  @Override
  public <T> T getAdapter(Class<T> adapter) {
    return adapter == Element.class ? adapter.cast(element) : element.getAdapter(adapter);
  }
}
