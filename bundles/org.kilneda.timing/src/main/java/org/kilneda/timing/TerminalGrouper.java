package org.kilneda.timing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.ClockRules;
import org.kilneda.core.constraint.ClockSense;
import org.kilneda.core.constraint.PathException;
import org.kilneda.core.constraint.PortDelay;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.diagnostic.Location;

/** Sorts a graph's startpoints, or its endpoints, into {@link TerminalGroup}s. */
final class TerminalGrouper {
  private static final BitSet UNNAMED = new BitSet();

  private final TimingGraph graph;
  private final TimingConstraints constraints;
  private final ClockNetwork network;
  private final Map<Integer, Integer> clockBySource = new HashMap<>();
  private final Map<Integer, List<PortDelay>> delaysByPin = new HashMap<>();

  /** By node; {@code null} until a clock's pad needs it. */
  private boolean[] leadsToEndpoint;

  private record Members(IntList terminals, IntList delayBits) {}

  TerminalGrouper(
      TimingGraph graph, TimingConstraints constraints, ClockNetwork network, Check check) {
    this.graph = graph;
    this.constraints = constraints;
    this.network = network;
    for (int clock = 0; clock < constraints.clocks().size(); clock++) {
      for (int pin : constraints.clocks().get(clock).sourcePins()) {
        clockBySource.put(pin, clock);
      }
    }
    for (PortDelay delay : constraints.portDelays()) {
      if (delay.check() == check) {
        delaysByPin.putIfAbsent(delay.pin(), new ArrayList<>(1));
        delaysByPin.get(delay.pin()).add(delay);
      }
    }
  }

  /** A terminal is in one group for each clock edge that times it, or in one without a clock. */
  List<TerminalGroup> group(boolean starts) {
    TimingGraph.Terminals terminals = starts ? graph.startpoints() : graph.endpoints();
    Map<Integer, BitSet> namesByPin = namesByPin(constraints, starts);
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
        groups.put(names, new Members[2 * constraints.clocks().size() + 1]);
      }
      Members[] byEdge = groups.get(names);
      if (clockNode >= 0) {
        addRegister(byEdge, terminal, clockNode);
      } else if (clockBySource.containsKey(pin)) {
        addClockPad(byEdge, terminal, pin);
      } else if (delaysByPin.containsKey(pin)) {
        for (PortDelay delay : delaysByPin.get(pin)) {
          add(byEdge, terminal, delay);
        }
      } else {
        addUnclocked(byEdge, terminal);
      }
    }
    return freeze(groups);
  }

  private void addRegister(Members[] byEdge, int terminal, int clockNode) {
    boolean falling = graph.circuit().details(graph.atomOf(clockNode)).fallingEdge();
    for (int clock = 0; clock < constraints.clocks().size(); clock++) {
      ClockSense sense = network.senseAt(clock, clockNode);
      if (sense.keeps()) {
        add(byEdge, clock, falling, terminal, 0);
      }
      if (sense.inverts()) {
        add(byEdge, clock, !falling, terminal, 0);
      }
    }
    if (!network.isClocked(clockNode)) {
      addUnclocked(byEdge, terminal);
    }
  }

  /**
   * A clock that is also data launches it at both edges, and has no delay relative to itself. Among
   * several default clocks, whose paths to each other are cut, its pad is an input like any other.
   */
  private void addClockPad(Members[] byEdge, int terminal, int pin) {
    if (!feedsData(graph.nodeOf(pin))) {
      return;
    }
    if (constraints.rules() == ClockRules.VPR) {
      addUnclocked(byEdge, terminal);
      return;
    }
    int clock = clockBySource.get(pin);
    List<PortDelay> delays =
        delaysByPin.getOrDefault(pin, List.of()).stream()
            .filter(delay -> delay.clock() != clock)
            .toList();
    delays.forEach(delay -> add(byEdge, terminal, delay));
    if (delays.isEmpty() || !constraints.clocks().get(clock).location().equals(Location.NONE)) {
      add(byEdge, clock, false, terminal, 0);
      add(byEdge, clock, true, terminal, 0);
    }
  }

  private boolean feedsData(int node) {
    if (leadsToEndpoint == null) {
      leadsToEndpoint = graph.leadsToEndpoint();
    }
    return leadsToEndpoint[node];
  }

  private void addUnclocked(Members[] byEdge, int terminal) {
    add(byEdge, constraints.clocks().size(), false, terminal, 0);
  }

  private static void add(Members[] byEdge, int terminal, PortDelay delay) {
    add(byEdge, delay.clock(), delay.fallingEdge(), terminal, (float) delay.delayNs());
  }

  /** Returns the exceptions, by position, that name each pin at their start, or at their end. */
  static Map<Integer, BitSet> namesByPin(TimingConstraints constraints, boolean starts) {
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
