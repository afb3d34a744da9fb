package org.kilneda.timing.retiming;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.constraint.PathException;
import org.kilneda.timing.CheckPlan;
import org.kilneda.timing.TerminalGroup;
import org.kilneda.timing.TimingGraph;

/**
 * The clock that is retimed, which is the one with the most flip-flops, and the logic that only it
 * times. Whatever meets another clock or edge, an untimed pad, a clock pin or a pin that an
 * exception names is <em>foreign</em>.
 */
final class RetimedDomain {

  private final TimingGraph graph;
  private final Circuit circuit;

  /** One of the clock's flip-flops, or -1 if there are none. */
  private final int example;

  // By node: whether a path from or to a terminal of the domain, or a foreign one, passes it.
  private final BitSet fromOwn = new BitSet();
  private final BitSet fromForeign = new BitSet();
  private final BitSet toOwn = new BitSet();
  private final BitSet toForeign = new BitSet();

  /** By node: the delay outside the device. */
  private final float[] portNs;

  RetimedDomain(TimingGraph graph, CheckPlan plan) {
    this.graph = graph;
    circuit = graph.circuit();
    portNs = new float[graph.nodeCount()];
    Map<Integer, List<Integer>> byClock = new TreeMap<>();
    IntStream.range(0, circuit.atomCount())
        .filter(atom -> isLatch(atom) && clockNetOf(atom) >= 0)
        .forEach(
            atom ->
                byClock
                    .computeIfAbsent(
                        2 * clockNetOf(atom) + (isFalling(atom) ? 1 : 0), key -> new ArrayList<>())
                    .add(atom));
    example =
        byClock.values().stream()
            .max(Comparator.comparingInt(List::size))
            .map(latches -> latches.get(0))
            .orElse(-1);
    TerminalGroup edge =
        plan.launches().stream()
            .map(CheckPlan.Launch::starts)
            .filter(
                group ->
                    Arrays.stream(group.terminals())
                        .anyMatch(
                            start -> isClockedLikeExample(graph.startpoints().clockNodes()[start])))
            .findFirst()
            .orElse(null);
    mark(
        graph.startpoints(),
        plan.launches().stream().map(CheckPlan.Launch::starts),
        edge,
        fromOwn,
        fromForeign);
    mark(
        graph.endpoints(),
        plan.launches().stream()
            .flatMap(launch -> launch.captures().stream())
            .map(CheckPlan.Capture::ends)
            .distinct(),
        edge,
        toOwn,
        toForeign);
    IntStream.range(0, circuit.pinCount())
        .filter(pin -> circuit.kindOf(pin) == PortKind.CLOCK)
        .forEach(pin -> toForeign.set(graph.nodeOf(pin)));
    markThroughPins(plan);
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      spread(graph.from(arc), graph.to(arc), fromOwn, fromForeign);
      int back = graph.arcCount() - 1 - arc;
      spread(graph.to(back), graph.from(back), toOwn, toForeign);
    }
  }

  private void markThroughPins(CheckPlan plan) {
    for (PathException exception : plan.constraints().exceptions()) {
      for (int pin :
          exception.through().stream().flatMap(point -> point.pins().stream()).toList()) {
        fromForeign.set(graph.nodeOf(pin));
        toForeign.set(graph.nodeOf(pin));
      }
    }
  }

  /** Takes a group on the clock edge that triggers the example, or {@code null} if none does. */
  private void mark(
      TimingGraph.Terminals terminals,
      Stream<TerminalGroup> groups,
      TerminalGroup edge,
      BitSet own,
      BitSet foreign) {
    groups.forEach(
        group -> {
          for (int member = 0; member < group.terminals().length; member++) {
            int node = terminals.nodes()[group.terminals()[member]];
            int clockNode = terminals.clockNodes()[group.terminals()[member]];
            boolean isOwn =
                edge != null
                    && group.clock() == edge.clock()
                    && group.fallingEdge() == edge.fallingEdge()
                    && group.namedBy().isEmpty()
                    && (clockNode < 0 || isClockedLikeExample(clockNode));
            (isOwn ? own : foreign).set(node);
            portNs[node] = Math.max(portNs[node], group.portDelayNs()[member]);
          }
        });
    Arrays.stream(terminals.nodes()).filter(node -> !own.get(node)).forEach(foreign::set);
  }

  private static void spread(int from, int to, BitSet own, BitSet foreign) {
    if (own.get(from)) {
      own.set(to);
    }
    if (foreign.get(from)) {
      foreign.set(to);
    }
  }

  private boolean isClockedLikeExample(int clockNode) {
    return example >= 0
        && clockNode >= 0
        && circuit.netOf(graph.pinOf(clockNode)) == clockNet()
        && isFalling(graph.atomOf(clockNode)) == isFalling(example);
  }

  boolean isLatch(int atom) {
    return circuit.model(atom).kind() == CellModel.Kind.LATCH;
  }

  private int clockNetOf(int latch) {
    int pin = circuit.findPin(latch, Registers.CLOCK_PORT, 0);
    return pin < 0 ? -1 : circuit.netOf(pin);
  }

  private boolean isFalling(int latch) {
    return circuit.details(latch).fallingEdge();
  }

  int clockNet() {
    return clockNetOf(example);
  }

  boolean isFallingEdge() {
    return isFalling(example);
  }

  /** Returns whether a node is on a path that both starts and ends in the domain. */
  boolean times(int node) {
    return fromOwn.get(node) && toOwn.get(node);
  }

  /** Returns whether a node is only on paths that both start and end in the domain. */
  boolean owns(int node) {
    return times(node) && !fromForeign.get(node) && !toForeign.get(node);
  }

  boolean isFedByForeign(int node) {
    return fromForeign.get(node);
  }

  float portNs(int node) {
    return portNs[node];
  }
}
