package org.kilneda.partition.internal;

import org.kilneda.core.hypergraph.Hypergraph;
import org.kilneda.core.hypergraph.HypergraphBuilder;

/**
 * A hypergraph with each cluster of another as one vertex. Nets within a cluster are gone, and
 * identical nets are one.
 *
 * @param coarseOf the vertex that each of the other's has become
 */
record Contraction(Hypergraph graph, int[] coarseOf) {

  /** Takes clusters that go by any numbers below the count of vertices. */
  static Contraction of(Hypergraph fine, int[] clusterOf) {
    int[] numbers = new int[clusterOf.length];
    int[] coarseOf = new int[clusterOf.length];
    int count = 0;
    for (int vertex = 0; vertex < clusterOf.length; vertex++) {
      if (numbers[clusterOf[vertex]] == 0) {
        numbers[clusterOf[vertex]] = ++count;
      }
      coarseOf[vertex] = numbers[clusterOf[vertex]] - 1;
    }
    HypergraphBuilder builder = new HypergraphBuilder(count, fine.resourceCount());
    for (int vertex = 0; vertex < clusterOf.length; vertex++) {
      for (int resource = 0; resource < fine.resourceCount(); resource++) {
        builder.addWeight(coarseOf[vertex], resource, fine.weight(vertex, resource));
      }
    }
    // An open-addressed table of the nets so far, counted from 1.
    int[] table = new int[Integer.highestOneBit(4 * fine.netCount() + 1)];
    for (int net = 0; net < fine.netCount(); net++) {
      for (int pin = fine.firstPin(net); pin < fine.endPin(net); pin++) {
        builder.addPin(coarseOf[fine.vertexOf(pin)]);
      }
      endNet(builder, fine.netWeight(net), table);
    }
    return new Contraction(builder.build(), coarseOf);
  }

  private static void endNet(HypergraphBuilder builder, int weight, int[] table) {
    if (builder.pendingPins() < 2) {
      builder.dropNet();
      return;
    }
    int slot = builder.pendingHash() & table.length - 1;
    for (; table[slot] != 0; slot = slot + 1 & table.length - 1) {
      if (builder.mergeInto(table[slot] - 1, weight)) {
        return;
      }
    }
    table[slot] = builder.endNet(weight) + 1;
  }

  /** Returns, by coarse vertex, what all of its fine ones have in common. */
  int[] down(int[] byFine) {
    int[] byCoarse = new int[graph.vertexCount()];
    for (int vertex = 0; vertex < coarseOf.length; vertex++) {
      byCoarse[coarseOf[vertex]] = byFine[vertex];
    }
    return byCoarse;
  }

  byte[] down(byte[] byFine) {
    byte[] byCoarse = new byte[graph.vertexCount()];
    for (int vertex = 0; vertex < coarseOf.length; vertex++) {
      byCoarse[coarseOf[vertex]] = byFine[vertex];
    }
    return byCoarse;
  }

  byte[] up(byte[] byCoarse) {
    byte[] byFine = new byte[coarseOf.length];
    for (int vertex = 0; vertex < coarseOf.length; vertex++) {
      byFine[vertex] = byCoarse[coarseOf[vertex]];
    }
    return byFine;
  }
}
