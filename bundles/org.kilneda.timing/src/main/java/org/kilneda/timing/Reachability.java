package org.kilneda.timing;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * Tells which of many sets of pins each node of a timing graph leads to, from one backward pass for
 * every 64 sets. Beyond {@value #CLASSES} sets, several share an answer, which then errs towards
 * yes.
 */
final class Reachability {
  private static final int CLASSES = 512;

  /** By word and node: a bit for each set. */
  private final long[][] leads;

  Reachability(TimingGraph graph, List<Collection<Integer>> targets) {
    leads = new long[(Math.min(CLASSES, targets.size()) + Long.SIZE - 1) / Long.SIZE][];
    for (int word = 0; word < leads.length; word++) {
      long[] byPin = new long[graph.circuit().pinCount()];
      for (int target = 0; target < targets.size(); target++) {
        if (wordOf(target) == word) {
          for (int pin : targets.get(target)) {
            byPin[pin] |= 1L << target;
          }
        }
      }
      long[] byNode = new long[graph.nodeCount()];
      Arrays.setAll(byNode, node -> byPin[graph.pinOf(node)]);
      for (int arc = graph.arcCount() - 1; arc >= 0; arc--) {
        byNode[graph.from(arc)] |= byNode[graph.to(arc)];
      }
      leads[word] = byNode;
    }
  }

  private static int wordOf(int target) {
    return target % CLASSES / Long.SIZE;
  }

  /** Returns whether a node is in a set, or on the way to it. */
  boolean leads(int node, int target) {
    return (leads[wordOf(target)][node] >>> target & 1) != 0;
  }
}
