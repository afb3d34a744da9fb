package org.kilneda.timing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.constraint.Clock;

/** The part of a timing graph that carries clocks: nets and LUTs from a source to clock pins. */
final class ClockNetwork {
  private static final float NEVER = Float.NEGATIVE_INFINITY;

  private final TimingGraph graph;
  private final List<Clock> clocks;
  private final BitSet sources = new BitSet();
  private final int[] arcs;

  /** By node: its place in an array of arrivals. All nodes outside the network share place 0. */
  private final int[] slot;

  private int slotCount = 1;

  ClockNetwork(TimingGraph graph, List<Clock> clocks) {
    this.graph = graph;
    this.clocks = clocks;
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
      boolean isLut = circuit.model(circuit.atomOf(pin)).kind() == CellModel.Kind.LUT;
      if (!sources.get(node) && (isLut || !circuit.isDriver(pin))) {
        for (int arc = graph.firstArcInto(node); arc < graph.endArcInto(node); arc++) {
          found.add(arc);
          members.set(graph.from(arc));
        }
      }
    }
    arcs = found.toArray();
    Arrays.sort(arcs);
  }

  boolean isSource(int node) {
    return sources.get(node);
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
