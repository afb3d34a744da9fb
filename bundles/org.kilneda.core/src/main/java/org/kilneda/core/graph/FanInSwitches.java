package org.kilneda.core.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.kilneda.core.fabric.FanInDelay;
import org.kilneda.core.fabric.SwitchType;

/** Gives each multiplexer whose delay depends on its size a type of switch for that size. */
final class FanInSwitches {
  private FanInSwitches() {}

  static RoutingGraph sized(RoutingGraph graph) {
    Map<Integer, FanInDelay> delays = graph.device().fabric().topology().fanInDelays();
    if (delays.isEmpty()) {
      return graph;
    }
    List<SwitchType> switches = new ArrayList<>(graph.switches());
    int[] types = new int[graph.edgeCount()];
    Arrays.setAll(types, graph::switchOf);
    for (int fabricSwitch : new TreeSet<>(delays.keySet())) {
      int general = GraphGenerator.graphSwitch(fabricSwitch);
      int[] inputs = new int[graph.nodeCount()];
      for (int edge = 0; edge < types.length; edge++) {
        inputs[graph.target(edge)] += types[edge] == general ? 1 : 0;
      }
      Map<Integer, Integer> bySize = new HashMap<>();
      for (int edge = 0; edge < types.length; edge++) {
        if (types[edge] == general) {
          types[edge] =
              bySize.computeIfAbsent(
                  inputs[graph.target(edge)],
                  size -> {
                    switches.add(
                        switches.get(general).withDelay(delays.get(fabricSwitch).delayNs(size)));
                    return switches.size() - 1;
                  });
        }
      }
    }
    EdgeSwitches edgeSwitches = new EdgeSwitches(types.length, switches.size());
    for (int edge = 0; edge < types.length; edge++) {
      edgeSwitches.set(edge, types[edge]);
    }
    return new RoutingGraph(graph, List.copyOf(switches), edgeSwitches, true);
  }
}
