package org.kilneda.timing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.constraint.Clock;
import org.kilneda.core.constraint.ClockRules;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.diagnostic.Location;

/**
 * Adds the startpoints and endpoints that follow from where a file puts its clocks: a source inside
 * the logic, which launches its clock as data, and the enable of a gate on a clock's way.
 */
final class ClockTerminals {
  private ClockTerminals() {}

  /** Returns whether a clock is one that the standard rules give such terminals. */
  static boolean applyTo(Clock clock, TimingConstraints constraints) {
    return constraints.rules() == ClockRules.STANDARD && !clock.location().equals(Location.NONE);
  }

  static TimingGraph addTo(TimingGraph graph, TimingConstraints constraints) {
    if (constraints.clocks().stream().noneMatch(clock -> applyTo(clock, constraints))) {
      return graph;
    }
    return graph.withTerminals(
        withSources(graph, constraints.clocks()), withEnables(graph, constraints.clocks()));
  }

  private static TimingGraph.Terminals withSources(TimingGraph graph, List<Clock> clocks) {
    BitSet known = new BitSet();
    Arrays.stream(graph.startpoints().nodes()).forEach(known::set);
    IntList sources = new IntList();
    IntList none = new IntList();
    for (Clock clock : clocks) {
      for (int pin : clock.sourcePins()) {
        if (graph.circuit().isDriver(pin) && !known.get(graph.nodeOf(pin))) {
          known.set(graph.nodeOf(pin));
          sources.add(graph.nodeOf(pin));
          none.add(-1);
        }
      }
    }
    return graph.startpoints().plus(sources, none);
  }

  /** A multiplexer has no level of the clock at which its select may change, and so no check. */
  private static TimingGraph.Terminals withEnables(TimingGraph graph, List<Clock> clocks) {
    IntList enables = new IntList();
    IntList clockInputs = new IntList();
    for (ClockNetwork.Gating gating : new ClockNetwork(graph, clocks).gatings()) {
      if (graph.cases().controllingLevel(graph.pinOf(gating.clockNode())).isPresent()) {
        enables.add(gating.enableNode());
        clockInputs.add(gating.clockNode());
      }
    }
    return graph.endpoints().plus(enables, clockInputs);
  }
}
