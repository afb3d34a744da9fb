package org.kilneda.timing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.ClockRules;
import org.kilneda.core.constraint.GatingMargin;
import org.kilneda.core.constraint.PathEnd;
import org.kilneda.core.constraint.PortDelay;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.parallel.Workers;
import org.kilneda.timing.TimedTerminal.Role;

/** Finds the clock edges that time each startpoint and endpoint of a graph, for one check. */
final class TerminalClocking {
  private final TimingGraph graph;
  private final TimingConstraints constraints;
  private final ClockNetwork network;
  private final Check check;
  private final Map<Integer, List<Integer>> clocksBySource = new HashMap<>();
  private final Map<Integer, List<PortDelay>> delaysByPin = new HashMap<>();
  private final Supplier<boolean[]> leadsToEndpoint;

  TerminalClocking(
      TimingGraph graph, TimingConstraints constraints, ClockNetwork network, Check check) {
    this.graph = graph;
    this.constraints = constraints;
    this.network = network;
    this.check = check;
    leadsToEndpoint = Workers.lazily(graph::leadsToEndpoint);
    for (int clock = 0; clock < constraints.clocks().size(); clock++) {
      for (int pin : constraints.clocks().get(clock).sourcePins()) {
        clocksBySource.computeIfAbsent(pin, any -> new ArrayList<>(1)).add(clock);
      }
    }
    for (PortDelay delay : constraints.portDelays()) {
      if (delay.check() == check) {
        delaysByPin.computeIfAbsent(delay.pin(), any -> new ArrayList<>(1)).add(delay);
      }
    }
  }

  /** Lists each terminal once for each clock edge that times it, or once without a clock. */
  List<TimedTerminal> of(boolean starts) {
    TimingGraph.Terminals terminals = starts ? graph.startpoints() : graph.endpoints();
    List<TimedTerminal> found = new ArrayList<>(terminals.size());
    for (int index = 0; index < terminals.size(); index++) {
      int node = terminals.nodes()[index];
      int clockNode = terminals.clockNodes()[index];
      int pin = graph.pinOf(node);
      if (isClockSource(node, clockNode)) {
        if (starts && leadsToEndpoint.get()[node]) {
          addClockSource(index, node, found);
        }
      } else if (clockNode >= 0) {
        addClocked(index, pin, clockNode, found);
      } else if (delaysByPin.containsKey(pin)) {
        for (PortDelay delay : delaysByPin.get(pin)) {
          found.add(port(index, delay));
        }
      } else {
        found.add(unclocked(index, Role.PORT));
      }
    }
    return found;
  }

  /** The output of a register stops being one where a file creates a clock on it. */
  private boolean isClockSource(int node, int clockNode) {
    List<Integer> clocks = clocksBySource.get(graph.pinOf(node));
    return clocks != null
        && graph.nodeOf(graph.pinOf(node)) == node
        && (clockNode < 0 || isOfFile(clocks.get(0)));
  }

  private boolean isOfFile(int clock) {
    return ClockTerminals.applyTo(constraints.clocks().get(clock), constraints);
  }

  /**
   * A gate's enable must settle before the edge at which the clock leaves its controlling level,
   * and hold until the edge at which it returns.
   */
  private void addClocked(int index, int pin, int clockNode, List<TimedTerminal> found) {
    Circuit circuit = graph.circuit();
    Role role = circuit.modelPort(pin).isRegistered() ? Role.REGISTER : Role.GATE;
    int clockPin = graph.pinOf(clockNode);
    boolean activeFalls =
        role == Role.REGISTER
            ? circuit.details(circuit.atomOf(pin)).fallingEdge()
            : graph.cases().controllingLevel(clockPin).orElseThrow() == (check == Check.SETUP);
    int[] vertices = network.verticesAt(clockNode);
    for (int vertex : vertices) {
      int tag = network.ways().tagOf(vertex);
      if (ClockNetwork.fallsHere(tag) == activeFalls) {
        int clock = ClockNetwork.clockIn(tag);
        float marginNs = role == Role.GATE ? gatingMarginNs(pin, clockPin, clock) : 0;
        found.add(
            new TimedTerminal(
                index, role, clock, ClockNetwork.fallsAtSource(tag), vertex, 0, marginNs));
      }
    }
    boolean isSwitchedOff =
        graph.cases().holds(clockPin) && !circuit.isConstant(circuit.netOf(clockPin));
    if (vertices.length == 0 && !isSwitchedOff) {
      found.add(unclocked(index, role));
    }
  }

  private float gatingMarginNs(int enablePin, int clockPin, int clock) {
    double marginNs = 0;
    int greatestWeight = 0;
    for (GatingMargin given : constraints.gatingMargins()) {
      PathEnd gates = given.gates();
      boolean isNamed = gates.pins().contains(enablePin) || gates.pins().contains(clockPin);
      int weight = isNamed ? 2 : gates.isAnywhere() ? 0 : gates.covers(clock) ? 1 : -1;
      if (given.check() == check && weight >= greatestWeight) {
        greatestWeight = weight;
        marginNs = given.marginNs();
      }
    }
    return (float) marginNs;
  }

  /**
   * A clock that is also data launches it at both edges, and has no delay relative to itself. Among
   * several default clocks, whose paths to each other are cut, its pad is an input like any other.
   */
  private void addClockSource(int index, int node, List<TimedTerminal> found) {
    if (constraints.rules() == ClockRules.VPR) {
      found.add(unclocked(index, Role.PORT));
      return;
    }
    int pin = graph.pinOf(node);
    List<Integer> own = clocksBySource.get(pin);
    List<PortDelay> delays =
        delaysByPin.getOrDefault(pin, List.of()).stream()
            .filter(delay -> !own.contains(delay.clock()))
            .toList();
    delays.forEach(delay -> found.add(port(index, delay)));
    if (delays.isEmpty() || isOfFile(own.get(0))) {
      for (int vertex : network.verticesAt(node)) {
        int tag = network.ways().tagOf(vertex);
        int clock = ClockNetwork.clockIn(tag);
        found.add(
            new TimedTerminal(
                index, Role.CLOCK_SOURCE, clock, ClockNetwork.fallsHere(tag), vertex, 0, 0));
      }
    }
  }

  private TimedTerminal port(int index, PortDelay delay) {
    int origin = network.origin(delay.clock(), delay.fallingEdge());
    return new TimedTerminal(
        index, Role.PORT, delay.clock(), delay.fallingEdge(), origin, (float) delay.delayNs(), 0);
  }

  private TimedTerminal unclocked(int index, Role role) {
    return new TimedTerminal(
        index, role, constraints.clocks().size(), false, TaggedGraph.NONE, 0, 0);
  }
}
