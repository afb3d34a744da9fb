package org.kilneda.flow.internal.postroute;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.kilneda.core.constraint.Clock;
import org.kilneda.timing.TimingGraph;
import org.kilneda.timing.signoff.ConstrainedGraph;

/** The pins and atoms that clocks reach on their way from their sources to clock pins. */
final class ClockReach {
  private final TimingGraph graph;
  private final int[] arcs;
  private final BitSet sources = new BitSet();
  private final BitSet nodes = new BitSet();
  private final BitSet passedAtoms = new BitSet();

  ClockReach(ConstrainedGraph checks) {
    graph = checks.graph();
    arcs = checks.setup().clockArcs();
    for (Clock clock : checks.setup().constraints().clocks()) {
      clock.sourcePins().forEach(pin -> sources.set(graph.nodeOf(pin)));
    }
    nodes.or(sources);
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

  /** Returns the nodes on which clocks are created. */
  BitSet sourceNodes() {
    return (BitSet) sources.clone();
  }

  /** Returns whether a clock reaches a pin. */
  boolean includes(int pin) {
    return nodes.get(graph.nodeOf(pin));
  }

  /** Returns whether a clock passes through an atom's logic. */
  boolean passes(int atom) {
    return passedAtoms.get(atom);
  }
}
