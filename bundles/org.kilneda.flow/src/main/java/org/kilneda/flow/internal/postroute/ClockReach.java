package org.kilneda.flow.internal.postroute;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.kilneda.core.constraint.Clock;
import org.kilneda.timing.TimingGraph;
import org.kilneda.timing.signoff.ConstrainedGraph;

/** Where the clocks arrive on their way from their sources to clock pins. */
final class ClockReach {
  private final TimingGraph graph;
  private final int[] arcs;
  private final BitSet nodes = new BitSet();
  private final BitSet passedAtoms = new BitSet();

  ClockReach(ConstrainedGraph checks) {
    graph = checks.graph();
    arcs = checks.setup().clockArcs();
    for (Clock clock : checks.setup().constraints().clocks()) {
      clock.sourcePins().forEach(pin -> nodes.set(graph.nodeOf(pin)));
    }
    for (int arc : arcs) {
      if (nodes.get(graph.from(arc))) {
        nodes.set(graph.to(arc));
        if (!graph.isConnection(arc)) {
          passedAtoms.set(graph.atomOf(graph.to(arc)));
        }
      }
    }
  }

  /** Returns the sink pins on the way to a clock pin, whether or not a clock arrives there. */
  IntStream sinksTowardsClockPins() {
    return Arrays.stream(arcs).filter(graph::isConnection).map(arc -> graph.pinOf(graph.to(arc)));
  }

  boolean includes(int pin) {
    return nodes.get(graph.nodeOf(pin));
  }

  /** Returns whether a clock passes through an atom's logic. */
  boolean passes(int atom) {
    return passedAtoms.get(atom);
  }
}
