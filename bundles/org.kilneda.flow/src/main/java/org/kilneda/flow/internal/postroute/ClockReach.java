package org.kilneda.flow.internal.postroute;

import java.util.BitSet;
import org.kilneda.core.constraint.Clock;
import org.kilneda.timing.TimingGraph;
import org.kilneda.timing.signoff.ConstrainedGraph;

/** Where the clocks arrive on their way from their sources to clock pins. */
final class ClockReach {
  private final TimingGraph graph;
  private final BitSet nodes = new BitSet();
  private final BitSet passedAtoms = new BitSet();

  ClockReach(ConstrainedGraph checks) {
    graph = checks.graph();
    for (Clock clock : checks.setup().constraints().clocks()) {
      clock.sourcePins().forEach(pin -> nodes.set(graph.nodeOf(pin)));
    }
    for (int arc : checks.setup().clockArcs()) {
      if (nodes.get(graph.from(arc))) {
        nodes.set(graph.to(arc));
        if (!graph.isConnection(arc)) {
          passedAtoms.set(graph.atomOf(graph.to(arc)));
        }
      }
    }
  }

  boolean includes(int pin) {
    return nodes.get(graph.nodeOf(pin));
  }

  /** Returns whether a clock passes through an atom's logic. */
  boolean passes(int atom) {
    return passedAtoms.get(atom);
  }
}
