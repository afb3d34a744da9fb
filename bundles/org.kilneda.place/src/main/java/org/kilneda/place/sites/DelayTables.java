package org.kilneda.place.sites;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.fabric.Irregularity;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.place.DelayTable;

/**
 * The delay tables of one run. A large automatic device takes that of a smaller one, measured once.
 */
public final class DelayTables {

  private static final int PROBE_SIDE = 30;

  private final Optional<RoutingGraph> givenGraph;
  private final Map<List<Integer>, DelayTable> measured = new HashMap<>();

  public DelayTables(Optional<RoutingGraph> givenGraph) {
    this.givenGraph = givenGraph;
  }

  public DelayTable of(Device device) {
    // A fabric with very many kinds of wire takes so long to measure that one size must stand for
    // all.
    if (!measured.isEmpty() && DelayTable.probeWidth(device.fabric()) == DelayTable.WIDEST_PROBE) {
      return measured.values().iterator().next().sizedFor(device);
    }
    Device probe = givenGraph.map(RoutingGraph::device).orElseGet(() -> probeFor(device));
    return measured
        .computeIfAbsent(
            List.of(probe.width(), probe.height()),
            size ->
                DelayTable.measure(
                    givenGraph.orElseGet(
                        () ->
                            GraphGenerator.generate(
                                probe, DelayTable.probeWidth(probe.fabric()), Irregularity.NONE))))
        .sizedFor(device);
  }

  private static Device probeFor(Device device) {
    return Math.min(device.width(), device.height()) > PROBE_SIDE
        ? DeviceLayouts.automatic(device.fabric(), PROBE_SIDE).orElse(device)
        : device;
  }
}
