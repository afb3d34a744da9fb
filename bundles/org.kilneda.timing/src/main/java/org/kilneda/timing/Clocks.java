package org.kilneda.timing;

import java.util.Arrays;
import java.util.BitSet;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.collect.IntList;

/**
 * The clocks of a circuit, and which paths between them count when no constraints are given.
 *
 * <p>As in VPR, a clock is a net from which a clock pin is reached through LUTs alone. With one
 * clock, the pads belong to it. Otherwise they belong to a virtual clock, whose paths to and from
 * every other clock count, while paths between two real clocks do not.
 */
public final class Clocks {
  private static final String VIRTUAL_NAME = "virtual_io_clock";

  private final TimingGraph graph;
  private final int[] sourceNodes;
  private final int[] networkArcs;

  public Clocks(TimingGraph graph) {
    this.graph = graph;
    Circuit circuit = graph.circuit();
    BitSet inNetwork = new BitSet();
    IntList sources = new IntList();
    IntList arcs = new IntList();
    for (int node = graph.nodeCount() - 1; node >= 0; node--) {
      int pin = graph.pinOf(node);
      if (!inNetwork.get(node) && circuit.kindOf(pin) != PortKind.CLOCK) {
        continue;
      }
      boolean passesClock = circuit.model(circuit.atomOf(pin)).kind() == CellModel.Kind.LUT;
      if (circuit.isDriver(pin) && !passesClock) {
        sources.add(node);
        continue;
      }
      for (int arc = graph.endArcInto(node) - 1; arc >= graph.firstArcInto(node); arc--) {
        arcs.add(arc);
        inNetwork.set(graph.from(arc));
      }
    }
    sourceNodes = sources.toArray();
    Arrays.sort(sourceNodes);
    networkArcs = arcs.toArray();
    Arrays.sort(networkArcs);
  }

  /** Returns the number of clocks, the virtual one included. */
  public int count() {
    return sourceNodes.length == 1 ? 1 : sourceNodes.length + 1;
  }

  public String name(int clock) {
    Circuit circuit = graph.circuit();
    return clock == sourceNodes.length
        ? VIRTUAL_NAME
        : circuit.netName(circuit.netOf(graph.pinOf(sourceNodes[clock])));
  }

  int padClock() {
    return count() - 1;
  }

  boolean areRelated(int launch, int capture) {
    return launch == capture || launch == padClock() || capture == padClock();
  }

  boolean isSource(int node) {
    return Arrays.binarySearch(sourceNodes, node) >= 0;
  }

  /**
   * Writes a clock's latest arrival at the nodes of the clock network into {@code arrivalNs}, and
   * negative infinity at those that it does not reach.
   */
  void propagate(int clock, float[] arcDelayNs, float[] arrivalNs) {
    for (int arc : networkArcs) {
      arrivalNs[graph.from(arc)] = Float.NEGATIVE_INFINITY;
      arrivalNs[graph.to(arc)] = Float.NEGATIVE_INFINITY;
    }
    if (clock < sourceNodes.length) {
      arrivalNs[sourceNodes[clock]] = 0;
    }
    for (int arc : networkArcs) {
      int to = graph.to(arc);
      arrivalNs[to] = Math.max(arrivalNs[to], arrivalNs[graph.from(arc)] + arcDelayNs[arc]);
    }
  }
}
