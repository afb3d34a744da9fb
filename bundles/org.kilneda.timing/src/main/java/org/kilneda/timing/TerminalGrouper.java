package org.kilneda.timing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.PathException;
import org.kilneda.core.constraint.PortDelay;
import org.kilneda.core.constraint.TimingConstraints;

/** Sorts a graph's startpoints, or its endpoints, into {@link TerminalGroup}s. */
final class TerminalGrouper {
  private static final BitSet UNNAMED = new BitSet();

  private final TimingGraph graph;
  private final TimingConstraints constraints;
  private final ClockNetwork network;
  private final float[][] clockReach;
  private final Map<Integer, List<PortDelay>> delaysByPin = new HashMap<>();

  private record Members(IntList terminals, IntList delayBits) {}

  TerminalGrouper(
      TimingGraph graph, TimingConstraints constraints, ClockNetwork network, Check check) {
    this.graph = graph;
    this.constraints = constraints;
    this.network = network;
    clockReach = network.newArrivals();
    network.propagate(new float[graph.arcCount()], clockReach);
    for (PortDelay delay : constraints.portDelays()) {
      if (delay.check() == check) {
        delaysByPin.putIfAbsent(delay.pin(), new ArrayList<>(1));
        delaysByPin.get(delay.pin()).add(delay);
      }
    }
  }

  /** A terminal is in one group for each clock that times it. */
  List<TerminalGroup> group(boolean starts) {
    Circuit circuit = graph.circuit();
    TimingGraph.Terminals terminals = starts ? graph.startpoints() : graph.endpoints();
    Map<Integer, BitSet> namesByPin = namesByPin(starts);
    Map<BitSet, Members[]> groups = new LinkedHashMap<>();
    for (int terminal = 0; terminal < terminals.size(); terminal++) {
      int node = terminals.nodes()[terminal];
      int clockNode = terminals.clockNodes()[terminal];
      int pin = graph.pinOf(node);
      BitSet names = namesByPin.getOrDefault(pin, UNNAMED);
      if (starts && clockNode >= 0 && namesByPin.containsKey(graph.pinOf(clockNode))) {
        names = (BitSet) names.clone();
        names.or(namesByPin.get(graph.pinOf(clockNode)));
      }
      if (!groups.containsKey(names)) {
        groups.put(names, new Members[2 * clockReach.length]);
      }
      Members[] byEdge = groups.get(names);
      if (clockNode >= 0) {
        boolean falling = circuit.details(circuit.atomOf(pin)).fallingEdge();
        for (int clock = 0; clock < clockReach.length; clock++) {
          if (clockReach[clock][network.slotOf(clockNode)] == 0) {
            add(byEdge, clock, falling, terminal, 0);
          }
        }
      } else if (!network.isSource(node)) {
        for (PortDelay delay : delaysByPin.getOrDefault(pin, List.of())) {
          add(byEdge, delay.clock(), delay.fallingEdge(), terminal, (float) delay.delayNs());
        }
      }
    }
    return freeze(groups);
  }

  private Map<Integer, BitSet> namesByPin(boolean starts) {
    Map<Integer, BitSet> names = new HashMap<>();
    for (int i = 0; i < constraints.exceptions().size(); i++) {
      PathException exception = constraints.exceptions().get(i);
      for (int pin : (starts ? exception.from() : exception.to()).pins()) {
        names.computeIfAbsent(pin, unused -> new BitSet()).set(i);
      }
    }
    return names;
  }

  private static void add(Members[] byEdge, int clock, boolean falling, int terminal, float ns) {
    int edge = 2 * clock + (falling ? 1 : 0);
    if (byEdge[edge] == null) {
      byEdge[edge] = new Members(new IntList(), new IntList());
    }
    byEdge[edge].terminals().add(terminal);
    byEdge[edge].delayBits().add(Float.floatToIntBits(ns));
  }

  private static List<TerminalGroup> freeze(Map<BitSet, Members[]> groups) {
    List<TerminalGroup> frozen = new ArrayList<>();
    for (Map.Entry<BitSet, Members[]> entry : groups.entrySet()) {
      for (int edge = 0; edge < entry.getValue().length; edge++) {
        Members members = entry.getValue()[edge];
        if (members != null) {
          float[] delayNs = new float[members.terminals().size()];
          for (int i = 0; i < delayNs.length; i++) {
            delayNs[i] = Float.intBitsToFloat(members.delayBits().get(i));
          }
          int[] terminals = members.terminals().toArray();
          frozen.add(
              new TerminalGroup(edge / 2, edge % 2 == 1, entry.getKey(), terminals, delayNs));
        }
      }
    }
    return frozen;
  }
}
