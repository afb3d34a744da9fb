package org.kilneda.timing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.constraint.Clock;
import org.kilneda.core.constraint.ClockSense;

/**
 * The part of a timing graph that carries clocks: the nets, LUTs and combinational hard blocks from
 * a source to clock pins.
 */
final class ClockNetwork {
  private static final float NEVER = Float.NEGATIVE_INFINITY;

  private final TimingGraph graph;
  private final List<Clock> clocks;
  private final int[] arcs;

  /** By node: its place in an array of arrivals. All nodes outside the network share place 0. */
  private final int[] slot;

  private int slotCount = 1;

  /** By clock and slot: what has become of its edges there. */
  private final ClockSense[][] senses;

  ClockNetwork(TimingGraph graph, List<Clock> clocks) {
    this.graph = graph;
    this.clocks = clocks;
    BitSet sources = new BitSet();
    for (Clock clock : clocks) {
      for (int pin : clock.sourcePins()) {
        sources.set(graph.nodeOf(pin));
      }
    }
    slot = new int[graph.nodeCount()];
    Circuit circuit = graph.circuit();
    BitSet members = (BitSet) sources.clone();
    IntList found = new IntList();
    for (int node = graph.nodeCount() - 1; node >= 0; node--) {
      int pin = graph.pinOf(node);
      if (!members.get(node) && circuit.kindOf(pin) != PortKind.CLOCK) {
        continue;
      }
      slot[node] = slotCount++;
      if (!sources.get(node)) {
        for (int arc = graph.firstArcInto(node); arc < graph.endArcInto(node); arc++) {
          if (senseOf(arc) != ClockSense.NONE) {
            found.add(arc);
            members.set(graph.from(arc));
          }
        }
      }
    }
    arcs = found.toArray();
    Arrays.sort(arcs);
    ClockSense[] ofArcs = Arrays.stream(arcs).mapToObj(this::senseOf).toArray(ClockSense[]::new);
    senses = clocks.stream().map(clock -> sensesOf(clock, ofArcs)).toArray(ClockSense[][]::new);
  }

  private ClockSense senseOf(int arc) {
    return graph.isConnection(arc)
        ? ClockSense.NON_INVERTING
        : ClockSense.from(graph.circuit(), graph.pinOf(graph.from(arc)));
  }

  private ClockSense[] sensesOf(Clock clock, ClockSense[] ofArcs) {
    ClockSense[] bySlot = new ClockSense[slotCount];
    Arrays.fill(bySlot, ClockSense.NONE);
    clock.sourcePins().forEach(pin -> bySlot[slot[graph.nodeOf(pin)]] = ClockSense.NON_INVERTING);
    for (int i = 0; i < arcs.length; i++) {
      int to = slot[graph.to(arcs[i])];
      bySlot[to] = bySlot[to].or(bySlot[slot[graph.from(arcs[i])]].then(ofArcs[i]));
    }
    return bySlot;
  }

  /** Returns how a clock arrives at a node, over all its ways there. */
  ClockSense senseAt(int clock, int node) {
    return senses[clock][slot[node]];
  }

  /** Returns whether any clock arrives at a node. */
  boolean isClocked(int node) {
    for (ClockSense[] bySlot : senses) {
      if (bySlot[slot[node]] != ClockSense.NONE) {
        return true;
      }
    }
    return false;
  }

  /** Returns the pins by which signals other than clocks and constants enter a clock's gates. */
  IntStream gatingPins() {
    Circuit circuit = graph.circuit();
    return Arrays.stream(arcs)
        .filter(arc -> isClocked(graph.to(arc)) && !isClocked(graph.from(arc)))
        .map(arc -> graph.pinOf(graph.from(arc)))
        .filter(pin -> !circuit.isConstant(circuit.netOf(pin)))
        .distinct();
  }

  int[] arcs() {
    return arcs;
  }

  int slotOf(int node) {
    return slot[node];
  }

  /** Returns room for {@link #propagate}. */
  float[][] newArrivals() {
    return new float[clocks.size()][slotCount];
  }

  /**
   * Writes the longest way from each clock's sources to each slot, and negative infinity where the
   * clock does not reach.
   */
  void propagate(float[] arcNs, float[][] arrivalsNs) {
    for (int clock = 0; clock < clocks.size(); clock++) {
      float[] arrivalNs = arrivalsNs[clock];
      Arrays.fill(arrivalNs, NEVER);
      List<Integer> pins = clocks.get(clock).sourcePins();
      for (int pin : pins) {
        arrivalNs[slot[graph.nodeOf(pin)]] = 0;
      }
      for (int i = 0; i < arcs.length && !pins.isEmpty(); i++) {
        int to = slot[graph.to(arcs[i])];
        float viaArcNs = arrivalNs[slot[graph.from(arcs[i])]] + arcNs[arcs[i]];
        arrivalNs[to] = Math.max(arrivalNs[to], viaArcNs);
      }
    }
  }
}
