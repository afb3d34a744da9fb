package org.kilneda.timing;

import static org.kilneda.timing.ClockNetwork.LINK;
import static org.kilneda.timing.ClockNetwork.clockIn;
import static org.kilneda.timing.ClockNetwork.fallsAtSource;
import static org.kilneda.timing.ClockNetwork.fallsHere;
import static org.kilneda.timing.ClockNetwork.tag;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.constraint.Clock;
import org.kilneda.core.constraint.ClockSense;
import org.kilneda.core.constraint.Derivation;
import org.kilneda.core.constraint.Transition;

/** Follows the edges of each clock through a timing graph, for a {@link ClockNetwork}. */
final class ClockNetworkBuilder {
  private static final boolean[] EDGES = {false, true};

  private final TimingGraph graph;
  private final Circuit circuit;
  private final List<Clock> clocks;
  private final BitSet sources = new BitSet();

  /** The sources of the clocks that are not generated, where the way from any master ends. */
  private final BitSet roots = new BitSet();

  private final int[] arcs;
  private final ClockSense[] senses;
  private final TaggedGraph.Builder ways;
  private final IntList origins = new IntList();
  private final List<Clock> detached = new ArrayList<>();

  /** By node: its position among the startpoints, for registers that a generated clock may pass. */
  private final Map<Integer, Integer> registerOutputs = new HashMap<>();

  ClockNetworkBuilder(TimingGraph graph, List<Clock> clocks) {
    this.graph = graph;
    this.clocks = clocks;
    circuit = graph.circuit();
    clocks.forEach(clock -> clock.sourcePins().forEach(pin -> sources.set(graph.nodeOf(pin))));
    clocks.stream()
        .filter(clock -> clock.derivation().isEmpty())
        .flatMap(clock -> clock.sourcePins().stream())
        .forEach(pin -> roots.set(graph.nodeOf(pin)));
    arcs = arcsTowardsClockPins();
    senses = Arrays.stream(arcs).mapToObj(graph::senseOf).toArray(ClockSense[]::new);
    ways = new TaggedGraph.Builder(graph.nodeCount(), arcs.length + 1, arcs.length + 1);
    if (clocks.stream().anyMatch(clock -> clock.derivation().isPresent())) {
      TimingGraph.Terminals starts = graph.startpoints();
      IntStream.range(0, starts.size())
          .filter(start -> starts.clockNodes()[start] >= 0)
          .forEach(start -> registerOutputs.put(starts.nodes()[start], start));
    }
  }

  private int[] arcsTowardsClockPins() {
    BitSet members = (BitSet) sources.clone();
    IntList found = new IntList();
    for (int node = graph.nodeCount() - 1; node >= 0; node--) {
      if (members.get(node) || circuit.kindOf(graph.pinOf(node)) == PortKind.CLOCK) {
        for (int arc = graph.firstArcInto(node); arc < graph.endArcInto(node); arc++) {
          if (graph.senseOf(arc) != ClockSense.NONE) {
            found.add(arc);
            members.set(graph.from(arc));
          }
        }
      }
    }
    int[] sorted = found.toArray();
    Arrays.sort(sorted);
    return sorted;
  }

  TaggedGraph build() {
    for (int clock = 0; clock < clocks.size(); clock++) {
      if (clocks.get(clock).derivation().isPresent()) {
        derive(clock, clocks.get(clock).derivation().get());
      } else {
        originate(clock);
      }
      for (int i = 0; i < arcs.length; i++) {
        if (!sources.get(graph.to(arcs[i]))) {
          follow(arcs[i], senses[i], clock);
        }
      }
    }
    return ways.build();
  }

  int[] arcs() {
    return arcs;
  }

  int[] origins() {
    return origins.toArray();
  }

  List<Clock> detached() {
    return detached;
  }

  private void originate(int clock) {
    for (boolean falls : EDGES) {
      int origin = ways.vertex(-1, tag(clock, falls, falls));
      origins.add(origin);
      for (int pin : clocks.get(clock).sourcePins()) {
        ways.addEdge(origin, ways.vertex(graph.nodeOf(pin), tag(clock, falls, falls)), LINK);
      }
    }
  }

  /** Carries the vertices of one clock over an arc. */
  private void follow(int arc, ClockSense sense, int clock) {
    for (int from = ways.lastAt(graph.from(arc)); from >= 0; from = ways.previous(from)) {
      int tag = ways.tagOf(from);
      for (boolean falls : EDGES) {
        if (clockIn(tag) == clock && (falls == fallsHere(tag) ? sense.keeps() : sense.inverts())) {
          ways.addEdge(
              from, ways.vertex(graph.to(arc), tag(clock, fallsAtSource(tag), falls)), arc);
        }
      }
    }
  }

  /** The ways from the master count as a clock of their own, numbered after the real ones. */
  private void derive(int clock, Derivation derivation) {
    int wayClock = clocks.size() + clock;
    List<Integer> pins = clocks.get(clock).sourcePins();
    BitSet masterSources = new BitSet();
    clocks
        .get(derivation.master())
        .sourcePins()
        .forEach(pin -> masterSources.set(graph.nodeOf(pin)));
    for (int node : faninOf(pins, masterSources, derivation)) {
      if (masterSources.get(node)) {
        for (boolean falls : EDGES) {
          int source = ways.vertex(node, tag(derivation.master(), falls, falls));
          ways.addEdge(source, ways.vertex(node, tag(wayClock, falls, falls)), LINK);
        }
      } else if (passesRegister(node, derivation)) {
        trigger(node, wayClock);
      } else {
        for (int arc = graph.firstArcInto(node); arc < graph.endArcInto(node); arc++) {
          if (!verticesOf(wayClock, graph.from(arc)).isEmpty()) {
            follow(arc, graph.senseOf(arc), wayClock);
          }
        }
      }
    }
    for (boolean falls : EDGES) {
      IntList ends = new IntList();
      for (int pin : pins) {
        ends.add(addSource(clock, derivation, graph.nodeOf(pin), falls));
      }
      int origin = ways.vertex(-1, tag(clock, falls, falls));
      origins.add(origin);
      Arrays.stream(ends.toArray()).forEach(source -> ways.addEdge(source, origin, LINK));
    }
  }

  /** The ways that make the very edge count or, if the logic has none such, any from the master. */
  private int addSource(int clock, Derivation derivation, int node, boolean falls) {
    Transition cause = falls ? derivation.fallFrom() : derivation.riseFrom();
    List<Integer> all = verticesOf(clocks.size() + clock, node);
    List<Integer> fitting =
        all.stream()
            .filter(way -> fallsHere(ways.tagOf(way)) == falls)
            .filter(way -> cause.includes(fallsAtSource(ways.tagOf(way))))
            .toList();
    int source = ways.vertex(node, tag(clock, falls, falls));
    (fitting.isEmpty() ? all : fitting).forEach(way -> ways.addEdge(way, source, LINK));
    if (all.isEmpty()) {
      ways.addEdge(origins.get(2 * derivation.master()), source, LINK);
      if (!detached.contains(clocks.get(clock))) {
        detached.add(clocks.get(clock));
      }
    }
    return source;
  }

  /** A register's output rises and falls at its active edge. */
  private void trigger(int output, int wayClock) {
    int start = registerOutputs.get(output);
    int clockNode = graph.startpoints().clockNodes()[start];
    boolean activeFalls = circuit.details(graph.atomOf(clockNode)).fallingEdge();
    for (int from : verticesOf(wayClock, clockNode)) {
      int tag = ways.tagOf(from);
      for (boolean falls : EDGES) {
        if (fallsHere(tag) == activeFalls) {
          int to = ways.vertex(output, tag(wayClock, fallsAtSource(tag), falls));
          ways.addEdge(from, to, ClockNetwork.arcThrough(start));
        }
      }
    }
  }

  private List<Integer> verticesOf(int clock, int node) {
    List<Integer> found = new ArrayList<>();
    for (int vertex = ways.lastAt(node); vertex >= 0; vertex = ways.previous(vertex)) {
      if (clockIn(ways.tagOf(vertex)) == clock) {
        found.add(vertex);
      }
    }
    return found;
  }

  private boolean passesRegister(int node, Derivation derivation) {
    return !derivation.isCombinational() && registerOutputs.containsKey(node);
  }

  /** Returns the nodes that lead to some pins, each after those that lead to it, but for loops. */
  private int[] faninOf(List<Integer> pins, BitSet stops, Derivation derivation) {
    IntList order = new IntList();
    BitSet entered = new BitSet();
    // A node that is to be listed, rather than entered, is on the stack as its complement.
    IntList stack = new IntList();
    pins.forEach(pin -> stack.add(graph.nodeOf(pin)));
    while (!stack.isEmpty()) {
      int node = stack.removeLast();
      if (node < 0) {
        order.add(~node);
      } else if (!entered.get(node)
          && (!roots.get(node) || stops.get(node) || pins.contains(graph.pinOf(node)))) {
        entered.set(node);
        stack.add(~node);
        if (stops.get(node)) {
          continue;
        }
        if (passesRegister(node, derivation)) {
          stack.add(graph.startpoints().clockNodes()[registerOutputs.get(node)]);
        }
        for (int arc = graph.firstArcInto(node); arc < graph.endArcInto(node); arc++) {
          stack.add(graph.from(arc));
        }
      }
    }
    return order.toArray();
  }
}
